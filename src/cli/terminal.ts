import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Diagnostic } from '../language/diagnostic.js';
import { formatMessage } from '../messages/format.js';
import { cliText } from './messages.js';

const MOST_MEGABYTES = 20;
/** How much of a long line is shown on each side of the mistake. */
const CONTEXT_COLUMNS = 60;

/** A request that cannot be carried out. Its message is shown as it is, and the exit code is 2. */
export class Refusal extends Error {}

/** Like `parseArgs`, with plain messages, and with values that may start with a minus. */
export function readOptions<const Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
) {
  const parsed = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const refuse = (message: (option: string) => string) =>
      new Refusal(`${message(token.rawName)} ${cliText.seeHelp}`);
    if (!Object.hasOwn(options, token.name)) throw refuse(cliText.unknownOption);
    const given = token.value !== undefined && !token.value.startsWith('--');
    if (options[token.name].type === 'string' && !given) throw refuse(cliText.needsValue);
    if (options[token.name].type === 'boolean' && given) throw refuse(cliText.takesNoValue);
  }
  return parsed as ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;
}

/** Reads to just past the limit, so that a huge file or an endless pipe is refused quickly. */
export async function readStart(path: string, mostMegabytes = MOST_MEGABYTES): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: mostMegabytes * 2 ** 20 }));
  } catch (error) {
    throw new Refusal(cliText.cannotRead(path, error));
  }
}

export function requireWithinLimit(path: string, bytes: number, mostMegabytes = MOST_MEGABYTES): void {
  if (bytes > mostMegabytes * 2 ** 20) throw new Refusal(cliText.tooLarge(path, mostMegabytes));
}

export async function readBytes(path: string, mostMegabytes = MOST_MEGABYTES): Promise<Uint8Array> {
  const bytes = await readStart(path, mostMegabytes);
  requireWithinLimit(path, bytes.length, mostMegabytes);
  return bytes;
}

/** Text from a user's file, without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** `file:line:column: error: message`, then the line with the place marked. */
export function describeProblem(file: string, source: string, problem: Diagnostic): string {
  const { line, column, severity, message, span } = problem;
  const text = source.split('\n')[line - 1] ?? '';
  const from = Math.max(0, column - 1 - CONTEXT_COLUMNS);
  const before = (from > 0 ? '…' : '') + text.slice(from, column - 1);
  const rest = text.slice(column - 1, column - 1 + CONTEXT_COLUMNS);
  const more = text.length > column - 1 + CONTEXT_COLUMNS ? '…' : '';
  const marks = '^'.repeat(Math.max(1, Math.min(span.end - span.start, rest.length)));
  return printable(
    [
      `${file}:${line}:${column}: ${severity}: ${formatMessage(message)}`,
      `  ${line} | ${before}${rest}${more}`,
      `  ${' '.repeat(String(line).length)} | ${before.replace(/[^\t]/gu, ' ')}${marks}`,
    ].join('\n'),
  );
}
