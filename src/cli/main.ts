#!/usr/bin/env node
import { version } from '../../package.json';
import { cliText } from './messages.js';
import { printable, Refusal } from './terminal.js';

function answer(text: string): number {
  console.log(text);
  return 0;
}

/** Each command loads only its own code, which keeps starting quick. */
async function main(args: string[]): Promise<number> {
  const [command, ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return answer(cliText.help);
  if (args.includes('--version') || args.includes('-v')) return answer(version);
  if (command === 'run') return (await import('./run.js')).run(rest);
  if (command === 'check') return (await import('./check.js')).check(rest);
  return (await import('./serve.js')).serve(args);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(printable(error instanceof Refusal ? error.message : cliText.crashed(error)));
  process.exitCode = 2;
}
