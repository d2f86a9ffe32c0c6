import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { limits } from '../limits.js';
import type { Value } from '../values.js';
import { unequalSizes } from './errors.js';
import { ARRAY_OVERHEAD, checkArraySize, type Meter } from './meter.js';

export type Budget = Pick<Meter, 'spend' | 'allocate'>;

export function checkDepth(depth: number): void {
  if (depth > limits.nesting) fail(message('limit-array-nesting', { most: limits.nesting }));
}

/** Applies `leaf` element by element, through arrays of any depth. A plain value pairs with every element. */
export function elementwise(
  budget: Budget,
  left: Value,
  right: Value,
  leaf: (a: Value, b: Value) => Value,
): Value {
  let made = 0;
  const visit = (a: Value, b: Value, depth: number): Value => {
    const as = Array.isArray(a) ? a : null;
    const bs = Array.isArray(b) ? b : null;
    const size = (as ?? bs)?.length;
    if (size === undefined) return leaf(a, b);
    if (as && bs && as.length !== bs.length) fail(unequalSizes(as, bs));
    checkDepth(depth);
    checkArraySize((made += size + (depth > 1 ? ARRAY_OVERHEAD / 2 : 0)));
    budget.allocate(size + ARRAY_OVERHEAD);
    const results: Value[] = [];
    for (let i = 0; i < size; i++) results.push(visit(as ? as[i] : a, bs ? bs[i] : b, depth + 1));
    return results;
  };
  return visit(left, right, 1);
}
