import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { t } from '../messages/format.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import { serveFolder } from './server.js';
import { causeOf, readOptions } from './terminal.js';

/** A browser keeps projects by address, so the address is the same on every start. */
const USUAL_PORT = 4747;
const LAST_PORT = 65535;

const appFolder = join(dirname(fileURLToPath(import.meta.url)), '../app');

async function listen(port: number, mayMove: boolean): Promise<string> {
  try {
    return (await serveFolder(appFolder, port)).address;
  } catch (error) {
    const busy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (!busy || !mayMove) fail(message('cli-cannot-listen', { port, cause: causeOf(error) }));
    if (port === USUAL_PORT) console.error(t('cli-other-port', { port }));
    return listen(port + 1, mayMove);
  }
}

/** `madeup [--port N]`. The server keeps the process alive after this returns. */
export async function serve(args: string[]): Promise<number> {
  const { values, positionals } = readOptions(args, { port: { type: 'string' } });
  if (positionals.length > 0) fail(message('cli-unknown-command', { word: positionals[0] }));
  const port = values.port ?? String(USUAL_PORT);
  if (!/^\d+$/.test(port) || Number(port) > LAST_PORT) fail(message('cli-bad-port', { given: port }));
  if (!existsSync(join(appFolder, 'index.html'))) fail(message('cli-not-built'));
  console.log(t('cli-serving', { address: await listen(Number(port), values.port === undefined) }));
  return 0;
}
