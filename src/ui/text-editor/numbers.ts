import type { Span } from '../../language/source.js';
import { MOST_STEPPED_DIGITS, stepNumber } from '../../language/step-number.js';
import type { Token, Tree } from '../../language/tree.js';
import { walk } from '../../language/walk.js';
import { tokenTouching } from './syntax.js';

/** A number as it is written, with its own minus sign if it has one. */
export interface NumberLiteral extends Span {
  readonly text: string;
  /** The character before it. */
  readonly follows: string;
}

export function literalAt({ tokens, body, source }: Tree, offset: number): NumberLiteral | undefined {
  const numberAt = (at: number): Token | undefined =>
    tokens[tokenTouching(tokens, at, ({ kind }) => kind === 'number')];
  const token = numberAt(offset) ?? (source[offset] === '-' ? numberAt(offset + 1) : undefined);
  if (!token || /e/i.test(token.text) || token.text.length > MOST_STEPPED_DIGITS) return undefined;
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
  const text = (start < token.start ? '-' : '') + token.value;
  return { start, end: token.end, text, follows: source.charAt(start - 1) };
}

/** The text to put in the literal's place, after some steps of its last digit. */
export function stepped({ text: present, follows }: NumberLiteral, steps: number): string {
  const text = stepNumber(present, steps);
  // `n--1` would start a comment, and `repeat3` would be a name.
  const fuses = text.startsWith('-') ? follows === '-' || follows === '—' : /[\p{L}\p{N}_]/u.test(follows);
  return fuses ? ` ${text}` : text;
}
