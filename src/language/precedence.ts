import type { BinaryOperator } from './tree.js';

/** How tightly each kind of expression binds: higher is tighter. An operand of a lower level needs brackets. */
export const Precedence = {
  /** Takes everything to its right, as a call with arguments does. */
  open: 0,
  or: 1,
  and: 2,
  not: 3,
  equality: 4,
  comparison: 5,
  sum: 6,
  product: 7,
  power: 8,
  /** `3 by 4 of 0` */
  fill: 9,
  negation: 10,
  /** `a[0]` and `a.length` */
  postfix: 11,
  atom: 12,
} as const;

/** Every binary operator associates to the left. */
export const OPERATOR_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  or: Precedence.or,
  and: Precedence.and,
  '==': Precedence.equality,
  '!=': Precedence.equality,
  '≈': Precedence.equality,
  '!≈': Precedence.equality,
  '<': Precedence.comparison,
  '<=': Precedence.comparison,
  '>': Precedence.comparison,
  '>=': Precedence.comparison,
  '+': Precedence.sum,
  '-': Precedence.sum,
  '*': Precedence.product,
  '/': Precedence.product,
  '//': Precedence.product,
  '%': Precedence.product,
  '^': Precedence.power,
};

export function isBinaryOperator(text: string): text is BinaryOperator {
  return Object.hasOwn(OPERATOR_PRECEDENCE, text);
}
