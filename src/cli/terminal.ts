import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Diagnostic } from '../language/diagnostic.js';
import { t } from '../messages/format.js';
import { message, type Phrase, type PlainMessageId } from '../messages/message.js';
import { fail } from '../messages/user-error.js';

const MOST_MEGABYTES = 20;
/** How much of a long line is shown on each side of the mistake. */
const CONTEXT_COLUMNS = 60;

const SYSTEM_CAUSES: Readonly<Partial<Record<string, PlainMessageId>>> = {
  ENOENT: 'cli-cause.missing',
  ENOTDIR: 'cli-cause.missing',
  EISDIR: 'cli-cause.folder',
  EACCES: 'cli-cause.forbidden',
  EPERM: 'cli-cause.forbidden',
  EROFS: 'cli-cause.read-only',
  ENOSPC: 'cli-cause.full',
  ENAMETOOLONG: 'cli-cause.long-name',
  EADDRINUSE: 'cli-cause.in-use',
};

/** Why a system call failed: in our words if it is a common cause, and otherwise in the system's. */
export function causeOf(error: unknown): Phrase {
  const { code = '', message: words } = error as NodeJS.ErrnoException;
  const id = SYSTEM_CAUSES[code];
  return id ? message(id) : words;
}

/** Like `parseArgs`, with plain messages, and with values that may start with a minus. */
export function readOptions<const Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
) {
  const parsed = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const option = token.rawName;
    if (!Object.hasOwn(options, token.name)) fail(message('cli-unknown-option', { option }));
    const given = token.value !== undefined && !token.value.startsWith('--');
    if (options[token.name].type === 'string' && !given) fail(message('cli-needs-value', { option }));
    if (options[token.name].type === 'boolean' && given) fail(message('cli-takes-no-value', { option }));
  }
  return parsed as ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;
}

/** Reads to just past the limit, so that a huge file or an endless pipe is refused quickly. */
export async function readStart(path: string, mostMegabytes = MOST_MEGABYTES): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: mostMegabytes * 2 ** 20 }));
  } catch (error) {
    fail(message('cli-cannot-read', { path, cause: causeOf(error) }));
  }
}

export function requireWithinLimit(path: string, bytes: number, mostMegabytes = MOST_MEGABYTES): void {
  if (bytes > mostMegabytes * 2 ** 20) fail(message('cli-too-large', { path, megabytes: mostMegabytes }));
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
  const { line, column, severity, message: reason, span } = problem;
  const text = source.split('\n')[line - 1] ?? '';
  const from = Math.max(0, column - 1 - CONTEXT_COLUMNS);
  const before = (from > 0 ? '…' : '') + text.slice(from, column - 1);
  const rest = text.slice(column - 1, column - 1 + CONTEXT_COLUMNS);
  const more = text.length > column - 1 + CONTEXT_COLUMNS ? '…' : '';
  const marks = '^'.repeat(Math.max(1, Math.min(span.end - span.start, rest.length)));
  return printable(
    [
      t('cli-diagnostic', { place: `${file}:${line}:${column}`, severity, reason }),
      `  ${line} | ${before}${rest}${more}`,
      `  ${' '.repeat(String(line).length)} | ${before.replace(/[^\t]/gu, ' ')}${marks}`,
    ].join('\n'),
  );
}
