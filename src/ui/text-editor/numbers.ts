import type { Span } from '../../language/source.js';
import type { Token, Tree } from '../../language/tree.js';
import { walk } from '../../language/walk.js';
import { tokenTouching } from './syntax.js';

/** A number as it is written, with its own minus sign if it has one. */
export interface Literal extends Span {
  readonly value: number;
  readonly decimals: number;
  /** The character before it. */
  readonly follows: string;
}

/** Beyond this many digits, adding one step would not be exact. */
const MOST_DIGITS = 15;

export function literalAt({ tokens, body, source }: Tree, offset: number): Literal | undefined {
  const numberAt = (at: number): Token | undefined =>
    tokens[tokenTouching(tokens, at, ({ kind }) => kind === 'number')];
  const token = numberAt(offset) ?? (source[offset] === '-' ? numberAt(offset + 1) : undefined);
  if (!token || /e/i.test(token.text) || token.text.length > MOST_DIGITS) return undefined;
  let { start } = token;
  walk(body.statements, (node) => {
    if (
      node.kind === 'unary' &&
      node.operator === '-' &&
      node.operand.start === token.start &&
      node.end === token.end
    ) {
      start = node.start;
    }
    return node.start <= token.start && token.end <= node.end;
  });
  const fraction: string | undefined = token.text.split('.')[1];
  return {
    start,
    end: token.end,
    value: Number(token.text) * (start < token.start ? -1 : 1),
    decimals: fraction === undefined ? 0 : Math.max(1, fraction.length),
    follows: source.charAt(start - 1),
  };
}

/** The text for the number after some steps of its last digit. `2.0` stays a real, and `2` an integer. */
export function stepped({ value, decimals, follows }: Literal, steps: number): string {
  const scale = 10 ** decimals;
  const text = ((Math.round(value * scale) + steps) / scale).toFixed(decimals);
  // `n--1` would start a comment, and `repeat3` would be a name.
  const fuses = text.startsWith('-') ? follows === '-' || follows === '—' : /[\p{L}\p{N}_]/u.test(follows);
  return fuses ? ` ${text}` : text;
}
