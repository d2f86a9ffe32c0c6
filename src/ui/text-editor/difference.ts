import type { Span } from '../../language/source.js';

/** Replace `from` to `to` with `insert`. */
export interface TextChange {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const isLowSurrogate = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The shortest single change that turns one text into the other. It never splits a character. */
export function difference(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  if (from > 0 && (isLowSurrogate(before, from) || isLowSurrogate(after, from))) from--;
  let kept = 0;
  while (kept < shorter - from && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  if (kept > 0 && isLowSurrogate(before, before.length - kept)) kept--;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** Where a span of one text lies in a later or earlier one. Null if the change took one of its ends away. */
export function carrySpan(span: Span, before: string, after: string): Span | null {
  if (before === after) return span;
  const { from, to, insert } = difference(before, after);
  // What is typed on to the end of a span joins it, unless it starts a new word or line.
  if (span.end === from && from === to && /^\s/.test(insert)) return span;
  const shift = insert.length - (to - from);
  const start = span.start >= to ? span.start + shift : span.start <= from ? span.start : null;
  const end = span.end >= to ? span.end + shift : span.end <= from ? span.end : null;
  return start === null || end === null || end <= start ? null : { start, end };
}
