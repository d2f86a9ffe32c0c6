import type { BinaryOperator } from '../../language/tree.js';
import { refuse, type Place } from './fault.js';
import { mistakes } from './messages.js';

/** A Madeup expression, and how tightly it holds together, so that it gets brackets only where it needs them. */
export interface Code {
  readonly text: string;
  readonly binding: number;
  /** For a list of consecutive numbers: how a `for` loop says it without making the list. */
  readonly asRange?: string;
}

const OPERATORS = [
  ['or'],
  ['and'],
  ['not'],
  ['==', '!=', '≈', '!≈'],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '//', '%'],
  ['^'],
];
/** A call takes everything to its right. */
const OPEN = 0;
const NEGATED = OPERATORS.length + 1;
const ATOM = NEGATED + 1;

const bindingOf = (operator: string) => OPERATORS.findIndex((group) => group.includes(operator)) + 1;
const within = (code: Code, least: number) => (code.binding >= least ? code.text : `(${code.text})`);
const listed = (items: readonly Code[]) => items.map((item) => within(item, OPEN + 1)).join(', ');

export const atom = (text: string): Code => ({ text, binding: ATOM });
export const array = (items: readonly Code[]): Code => atom(`{${listed(items)}}`);
export const index = (target: Code, at: Code): Code => atom(`${within(target, ATOM)}[${at.text}]`);
export const negated = (operand: Code): Code => ({ text: `-${within(operand, ATOM)}`, binding: NEGATED });
export const not = (operand: Code): Code => ({
  text: `not ${within(operand, ATOM)}`,
  binding: bindingOf('not'),
});

export function call(name: string, ...args: readonly Code[]): Code {
  return args.length === 0 ? atom(name) : { text: `${name} ${listed(args)}`, binding: OPEN };
}

export function binary(left: Code, operator: BinaryOperator, right: Code): Code {
  const binding = bindingOf(operator);
  return { text: `${within(left, binding)} ${operator} ${within(right, binding + 1)}`, binding };
}

export function range(first: Code, last: Code): string {
  return `${within(first, OPEN + 1)}..${within(last, OPEN + 1)}`;
}

export function number(token: Place & { readonly text: string }): Code {
  return Number.isFinite(Number(token.text)) ? atom(token.text) : refuse(mistakes.numberTooLarge(), token);
}

/** Madeup has no escapes, so a quote within the text becomes a curly one. */
export function string(value: string): Code {
  return atom(`"${value.replaceAll('"', '”')}"`);
}
