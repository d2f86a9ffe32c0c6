import { snapToWhole } from './rounding.js';

/**
 * A JavaScript number is an integer if it is whole and a real if it is not, so the common cases need no box.
 * Only a real that happens to be whole, such as `2.0`, is boxed. Numbers are always finite.
 */
export type Value = number | WholeReal | boolean | string | null | Value[] | FunctionValue | Handle;

export class WholeReal {
  constructor(readonly value: number) {}
}

/** A value that the language carries without looking inside. */
export class Handle<Content = unknown> {
  constructor(
    readonly kind: 'solid' | 'path' | 'view',
    readonly content: Content,
    /** The memory that it holds, in array elements, unless a limit of its own covers that. */
    readonly size = 0,
  ) {}
}

export abstract class FunctionValue {
  abstract readonly name: string;
  /** The fewest arguments that it can be called with. */
  abstract readonly required: number;
}

/** The real with this value, even if it is whole. */
export function real(x: number): number | WholeReal {
  return Math.floor(x) === x ? new WholeReal(x) : x;
}

/** The integer with this whole value, or a real where integers stop being exact. */
export function integer(x: number): number | WholeReal {
  return Math.abs(x) <= 2 ** 53 ? x + 0 : new WholeReal(x);
}

export function isInteger(value: Value): boolean {
  return Number.isInteger(value);
}

/** The number in an integer or a real; undefined for any other value. */
export function numberIn(value: Value | undefined): number | undefined {
  if (typeof value === 'number') return value;
  return value instanceof WholeReal ? value.value : undefined;
}

/** The number in a value that is whole but for rounding error; undefined for any other value. */
export function wholeNumberIn(value: Value | undefined): number | undefined {
  if (Number.isInteger(value)) return value as number;
  const snapped = snapToWhole(numberIn(value) ?? NaN);
  return Number.isInteger(snapped) ? snapped : undefined;
}
