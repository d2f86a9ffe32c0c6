#!/usr/bin/env node
import { version } from '../../package.json';
import { formatMessage, t } from '../messages/format.js';
import { UserError } from '../messages/user-error.js';
import { printable } from './terminal.js';

function answer(text: string): number {
  console.log(text);
  return 0;
}

/** Each command loads only its own code, which keeps starting quick. */
async function main(args: string[]): Promise<number> {
  const [command, ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return answer(t('cli-help'));
  if (args.includes('--version') || args.includes('-v')) return answer(version);
  if (command === 'run') return (await import('./run.js')).run(rest);
  if (command === 'check') return (await import('./check.js')).check(rest);
  return (await import('./serve.js')).serve(args);
}

// A request that cannot be carried out exits with 2, and a mistake in a program or a lesson with 1.
try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(
    printable(
      error instanceof UserError ? formatMessage(error.reason) : t('cli-crashed', { error: String(error) }),
    ),
  );
  process.exitCode = 2;
}
