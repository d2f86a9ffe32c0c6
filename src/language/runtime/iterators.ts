import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { describeValue } from '../describe.js';
import { ROUNDING_ERROR } from '../rounding.js';
import { integer, isInteger, numberIn, real, wholeNumberIn, type Value } from '../values.js';
import type { Budget } from './elementwise.js';
import { adviceForNumber } from './errors.js';
import { ARRAY_OVERHEAD, checkArraySize } from './meter.js';
import type { Sequence } from './sequences.js';

/** The state of a counted loop, which sits on the stack while the loop runs. */
export class LoopIterator {
  taken = 0;
  readonly #start: number;
  readonly #step: number;
  readonly #integers: boolean;

  constructor(
    readonly count: number,
    start = 0,
    step = 1,
    integers = true,
    /** If given, the values come from here. */
    readonly items: Sequence | null = null,
  ) {
    this.#start = start;
    this.#step = step;
    this.#integers = integers;
  }

  take(): Value {
    const turn = this.taken++;
    if (this.items !== null) return this.items[turn];
    const value = this.#start + turn * this.#step;
    return this.#integers ? integer(value) : real(value);
  }
}

export function repeatIterator(count: Value): LoopIterator {
  const times = wholeNumberIn(count);
  return times !== undefined
    ? new LoopIterator(times)
    : fail(message('repeat-count', { value: describeValue(count), advice: adviceForNumber(count) }));
}

export function itemIterator(items: Sequence): LoopIterator {
  return new LoopIterator(items.length, 0, 1, true, items);
}

export function boundIn(value: Value): number {
  return (
    numberIn(value) ??
    fail(
      message('loop-bound', {
        value: describeValue(value),
        advice: Array.isArray(value) ? message('loop-advice-items') : adviceForNumber(value),
      }),
    )
  );
}

export function rangeIterator(from: Value, limit: Value, by: Value, inclusive: boolean): LoopIterator {
  const start = boundIn(from);
  const step = boundIn(by);
  if (step === 0) fail(message('zero-step'));
  const integers = isInteger(from) && isInteger(by);
  const steps = (boundIn(limit) - start) / step;
  const slack = integers && isInteger(limit) ? 0 : ROUNDING_ERROR;
  const count = inclusive ? Math.floor(steps + slack) + 1 : Math.ceil(steps - slack);
  return new LoopIterator(count, start, step, integers);
}

/** Collects the elements of `a by b of value`, one on each turn, and then cuts them into rows. */
export class FillIterator extends LoopIterator {
  readonly elements: Value[] = [];
  readonly #sizes: readonly number[];

  constructor(budget: Budget, given: readonly Value[]) {
    let count = 1;
    let arrays = 0;
    const sizes = given.map((value) => {
      const size = wholeNumberIn(value);
      if (size === undefined || size < 0) fail(message('array-size', { value: describeValue(value) }));
      arrays += count;
      checkArraySize((count *= size));
      return size;
    });
    budget.allocate(count + arrays * ARRAY_OVERHEAD);
    super(count);
    this.#sizes = sizes;
  }

  finish(): Value[] {
    if (this.#sizes.length === 1) return this.elements;
    let next = 0;
    const build = (level: number): Value[] => {
      const size = this.#sizes[level];
      if (level === this.#sizes.length - 1) return this.elements.slice(next, (next += size));
      return Array.from({ length: size }, () => build(level + 1));
    };
    return build(0);
  }
}
