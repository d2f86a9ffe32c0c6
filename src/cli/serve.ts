import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cliText } from './messages.js';
import { serveFolder } from './server.js';
import { readOptions, Refusal } from './terminal.js';

/** A browser keeps projects by address, so the address is the same on every start. */
const USUAL_PORT = 4747;
const LAST_PORT = 65535;

const appFolder = join(dirname(fileURLToPath(import.meta.url)), '../app');

async function listen(port: number, mayMove: boolean): Promise<string> {
  try {
    return (await serveFolder(appFolder, port)).address;
  } catch (error) {
    const busy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (!busy || !mayMove) throw new Refusal(cliText.cannotListen(port, error));
    if (port === USUAL_PORT) console.error(cliText.otherPort(port));
    return listen(port + 1, mayMove);
  }
}

/** `madeup [--port N]`. The server keeps the process alive after this returns. */
export async function serve(args: string[]): Promise<number> {
  const { values, positionals } = readOptions(args, { port: { type: 'string' } });
  if (positionals.length > 0) throw new Refusal(cliText.unknownCommand(positionals[0]));
  const port = values.port ?? String(USUAL_PORT);
  if (!/^\d+$/.test(port) || Number(port) > LAST_PORT) throw new Refusal(cliText.badPort(port));
  if (!existsSync(join(appFolder, 'index.html'))) throw new Refusal(cliText.notBuilt);
  console.log(cliText.serving(await listen(Number(port), values.port === undefined)));
  return 0;
}
