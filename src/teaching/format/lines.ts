import { message, type Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import type { LessonDiagnostic } from '../lesson.js';
import { unescape, unescapeCode } from './escapes.js';
import { labelOf, undisguise } from './labels.js';

export interface MarkdownLine {
  readonly number: number;
  readonly text: string;
  /** A fence and what lies inside it are never headings or list items. */
  readonly role: 'text' | 'fence' | 'code';
}

/** Stops the reading of one part of a lesson. The reader collects these and carries on with the next. */
export class LessonFileError extends UserError {
  constructor(
    readonly line: number,
    reason: Message,
  ) {
    super(reason);
  }
}

/** Gives what `read` does, or adds its error to `faults`. */
export function catchFault<Value>(faults: LessonDiagnostic[], read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LessonFileError)) throw error;
    faults.push({ line: error.line, message: error.reason });
    return undefined;
  }
}

/** A list marker, as typed or as a word processor replaces it. */
export const BULLET = /^\s*(?:\\?[-*+–—]\s+|[•◦▪‣●·\uF0B7\uF0A7]\s*|\d{1,2}\\?[.)]\s+)/;
const FENCE = /^\s*(`{3,}|~{3,}(?!~))([^`]*)$/;
const ESCAPED_FENCE = /^\s*\\`(?:\\?`){2,9}[a-z]*$/i;
const CURLED_FENCE = /^(\s*)['‘’´]{3}(?=[a-z]*$)/i;

export function plainLines(text: string): string[] {
  return text
    .replace(/[\u00A0\u2007\u202F\u3000]/g, ' ')
    .replace(/[\uFEFF\u200B\u00AD]/g, '')
    .replaceAll('\u001A', '')
    .replaceAll('\0', '')
    .split(/\r\n|[\n\r\v\f\u2028\u2029]/)
    .map((line) => line.trimEnd());
}

/** A label and the fence that opens after it on the same line, as two lines. */
function splitAtFence(text: string): string[] {
  const at = text.search(/(?:\\?`){3}|~~~/);
  const splits = at > 0 && FENCE.test(unescape(text.slice(at))) && labelOf(text.slice(0, at))?.rest === '';
  return splits ? [text.slice(0, at).trimEnd(), text.slice(at)] : [text];
}

/** Marks the fenced code. `open` is a fence that nothing closes. */
export function markFences(
  texts: readonly string[],
  first = 1,
): { lines: MarkdownLine[]; open?: MarkdownLine } {
  let open: { line: MarkdownLine; marks: string; escaped: boolean } | undefined;
  // An escaped fence with no partner is prose about backticks.
  const lastEscaped = texts.findLastIndex((text) => ESCAPED_FENCE.test(text));
  const mark = (written: string, index: number): MarkdownLine => {
    const number = first + index;
    const escaped = open ? open.escaped : index < lastEscaped && ESCAPED_FENCE.test(written);
    const raw = escaped ? unescape(written) : written;
    const text = raw.replace(CURLED_FENCE, '$1```');
    const [, marks, label] = FENCE.exec(text) ?? [];
    if (open) {
      if (!marks?.startsWith(open.marks) || label) return { number, text: raw, role: 'code' };
      open = undefined;
      return { number, text, role: 'fence' };
    }
    if (!marks) return { number, text, role: 'text' };
    open = { line: { number, text, role: 'fence' }, marks, escaped };
    return open.line;
  };
  const lines = texts.flatMap((text, index) =>
    (open ? [text] : splitAtFence(text)).map((each) => mark(each, index)),
  );
  return { lines, open: open?.line };
}

function trimBlank(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const written = (line: MarkdownLine) => line.text !== '';
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1);
}

function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

function outdent(text: string, by: number): string {
  return text.slice(Math.min(by, indentOf(text)));
}

export function readProse(lines: readonly MarkdownLine[]): string {
  return trimBlank(lines)
    .map(({ text, role }) =>
      role === 'text' ? undisguise(text).replace(/^(\s*)[•◦▪‣●\uF0B7\uF0A7]\s*/, '$1- ') : text,
    )
    .join('\n')
    .trim();
}

/** A line of nothing but HTML tags, such as `</details>`. */
export function isMarkup({ text, role }: MarkdownLine): boolean {
  return role === 'text' && text.length < 200 && /^(?:\s*<\/?[a-z][^<>]*>)+$/i.test(text);
}

/** A word processor marks each line in a typewriter font as a piece of code. */
export function withoutBackticks(text: string): string {
  return text.replace(/^(\s*)(`{1,3})([^`]+)\2$/, '$1$3');
}

/** The code of a part, with or without a fence, and the line on which it starts. */
export function readCode(part: readonly MarkdownLine[], heading: number): { source: string; line: number } {
  const lines = trimBlank(part.filter((line) => !isMarkup(line)));
  const fences = lines.filter((line) => line.role === 'fence');
  const stray = fences.length > 0 && (lines.find((line) => line.role === 'text' && line.text) ?? fences[2]);
  if (stray) throw new LessonFileError(stray.number, message('lesson-file-text-beside-code'));
  const code = trimBlank(lines.filter((line) => line.role !== 'fence'));
  const written = code.map(({ text }) => text);
  const typed = fences.length > 0 ? written : unescapeCode(written.map(withoutBackticks));
  const margin = (fences.length > 0 ? [fences[0].text] : typed.filter(Boolean))
    .map(indentOf)
    .reduce((least, indent) => Math.min(least, indent), Infinity);
  // No statement starts with a minus and a space, so that dash was once a comment's two hyphens.
  const texts = typed.map((text) => outdent(text, margin).replace(/^(\s*)[–—] /, '$1-- '));
  return { source: texts.map((text) => `${text}\n`).join(''), line: code[0]?.number ?? heading };
}

/** The items of a list. Lines before the first marker are an item too, so one item needs no marker. */
export function readItems(part: readonly MarkdownLine[]): MarkdownLine[][] {
  const items: MarkdownLine[][] = [];
  let margin = Infinity;
  let inset = 0;
  for (const line of trimBlank(part)) {
    const marker = line.role === 'text' && indentOf(line.text) < margin && BULLET.exec(line.text);
    if (marker) {
      margin = indentOf(line.text) + 2;
      inset = marker[0].length;
      items.push([{ ...line, text: line.text.slice(inset) }]);
    } else if (items.length === 0) items.push([line]);
    else items.at(-1)!.push({ ...line, text: outdent(line.text, inset) });
  }
  return items;
}
