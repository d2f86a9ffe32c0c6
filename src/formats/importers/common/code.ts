import { OPERATOR_PRECEDENCE, Precedence } from '../../../language/precedence.js';
import type { BinaryOperator } from '../../../language/tree.js';
import { message } from '../../../messages/message.js';
import { refuse, type FilePosition } from './input.js';

/** A Madeup expression, and how tightly it holds together, so that it gets brackets only where it needs them. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** For a list of consecutive numbers: how a `for` loop says it without making the list. */
  readonly asRange?: string;
}

const within = (code: Code, least: number) => (code.precedence >= least ? code.text : `(${code.text})`);
const listed = (items: readonly Code[]) => items.map((item) => within(item, Precedence.or)).join(', ');

export const atom = (text: string): Code => ({ text, precedence: Precedence.atom });
export const array = (items: readonly Code[]): Code => atom(`{${listed(items)}}`);
export const index = (target: Code, at: Code): Code => atom(`${within(target, Precedence.atom)}[${at.text}]`);
export const negated = (operand: Code): Code => ({
  text: `-${within(operand, Precedence.atom)}`,
  precedence: Precedence.negation,
});
export const not = (operand: Code): Code => ({
  text: `not ${within(operand, Precedence.atom)}`,
  precedence: Precedence.not,
});

export function call(name: string, ...args: readonly Code[]): Code {
  return args.length === 0 ? atom(name) : { text: `${name} ${listed(args)}`, precedence: Precedence.open };
}

export function binary(left: Code, operator: BinaryOperator, right: Code): Code {
  const precedence = OPERATOR_PRECEDENCE[operator];
  return { text: `${within(left, precedence)} ${operator} ${within(right, precedence + 1)}`, precedence };
}

export function range(first: Code, last: Code): string {
  return `${within(first, Precedence.or)}..${within(last, Precedence.or)}`;
}

export function number(token: FilePosition & { readonly text: string }): Code {
  return Number.isFinite(Number(token.text))
    ? atom(token.text)
    : refuse(message('importer-number-too-large'), token);
}

/** Madeup has no escapes, so a quote within the text becomes a curly one. */
export function string(value: string): Code {
  return atom(`"${value.replaceAll('"', '”')}"`);
}
