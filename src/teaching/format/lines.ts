import type { Fault } from '../lesson.js';
import { formatText } from '../messages/format.js';

export interface Line {
  readonly number: number;
  readonly text: string;
  /** A fence and what lies inside it are never headings or list items. */
  readonly role: 'text' | 'fence' | 'code';
}

/** Stops the reading of one part of a lesson. The reader collects these and carries on with the next. */
export class Misread extends Error implements Fault {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function attempt<Value>(faults: Fault[], read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Misread)) throw error;
    faults.push({ line: error.line, message: error.message });
    return undefined;
  }
}

/** A list marker, as typed or as a word processor replaces it. */
export const BULLET = /^\s*(?:[-*+–—]\s+|[•◦▪‣●·\uF0B7\uF0A7]\s*|\d{1,2}[.)]\s+)/;
const FENCE = /^\s*(`{3,}|~{3,}(?!~))([^`]*)$/;
const CURLED_FENCE = /^(\s*)['‘’´]{3}(?=[a-z]*$)/i;

/** Undoes a word processor's quotes and dashes. */
export function straighten(text: string): string {
  return text
    .replace(/[“”„‟]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[‐‑–−]/g, '-');
}

export function plainLines(text: string): string[] {
  return text
    .replace(/[\u00A0\u2007\u202F\u3000]/g, ' ')
    .replace(/[\uFEFF\u200B\u00AD]/g, '')
    .replaceAll('\u001A', '')
    .replaceAll('\0', '')
    .split(/\r\n|[\n\r\v\f\u2028\u2029]/)
    .map((line) => line.trimEnd());
}

/** Marks the fenced code. `open` is a fence that nothing closes. */
export function markFences(texts: readonly string[], first = 1): { lines: Line[]; open?: Line } {
  let open: { line: Line; marks: string } | undefined;
  const lines = texts.map((raw, index): Line => {
    const number = first + index;
    const text = raw.replace(CURLED_FENCE, '$1```');
    const [, marks, label] = FENCE.exec(text) ?? [];
    if (open) {
      if (!marks?.startsWith(open.marks) || label) return { number, text: raw, role: 'code' };
      open = undefined;
      return { number, text, role: 'fence' };
    }
    if (!marks) return { number, text, role: 'text' };
    open = { line: { number, text, role: 'fence' }, marks };
    return open.line;
  });
  return { lines, open: open?.line };
}

function trimBlank(lines: readonly Line[]): Line[] {
  const written = (line: Line) => line.text !== '';
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1);
}

function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

function outdent(text: string, by: number): string {
  return text.slice(Math.min(by, indentOf(text)));
}

export function readProse(lines: readonly Line[]): string {
  return trimBlank(lines)
    .map(({ text, role }) => (role === 'text' ? text.replace(/^(\s*)[•◦▪‣●\uF0B7\uF0A7]\s*/, '$1- ') : text))
    .join('\n')
    .trim();
}

/** The code of a part, with or without a fence, and the line on which it starts. */
export function readCode(part: readonly Line[], heading: number): { source: string; line: number } {
  const lines = trimBlank(part);
  const fences = lines.filter((line) => line.role === 'fence');
  const stray = fences.length > 0 && (lines.find((line) => line.role === 'text' && line.text) ?? fences[2]);
  if (stray) throw new Misread(stray.number, formatText.textBesideCode);
  const code = trimBlank(lines.filter((line) => line.role !== 'fence'));
  const margin = indentOf(fences[0]?.text ?? '');
  // No statement starts with a minus and a space, so that dash was once a comment's two hyphens.
  const texts = code.map(({ text }) => outdent(text, margin).replace(/^(\s*)[–—] /, '$1-- '));
  return { source: texts.map((text) => `${text}\n`).join(''), line: code[0]?.number ?? heading };
}

/** The items of a list. Lines before the first marker are an item too, so one item needs no marker. */
export function readItems(part: readonly Line[]): Line[][] {
  const items: Line[][] = [];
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
