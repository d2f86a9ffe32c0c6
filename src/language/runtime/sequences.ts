import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { describeValue, shorten, showValue } from '../describe.js';
import { wholeNumberIn, type Value } from '../values.js';
import type { Budget } from './elementwise.js';
import { adviceForNumber, noSuchItem } from './errors.js';
import { ARRAY_OVERHEAD } from './meter.js';

/** The items of an array, or the characters of a string. */
export type Sequence = readonly Value[] | string;

// A loop reads one string again and again, so the last one split is kept.
let lastText = '';
let lastCharacters: Sequence = '';

/** Undefined unless the value is an array or a string. A character is a code point, so an emoji counts once. */
export function sequenceIn(budget: Budget, value: Value): Sequence | undefined {
  if (typeof value !== 'string') return Array.isArray(value) ? value : undefined;
  if (value !== lastText) {
    budget.allocate(value.length >> 2);
    lastCharacters = /[\ud800-\udbff]/.test(value) ? Array.from(value) : value;
    lastText = value;
  }
  return lastCharacters;
}

export function sizeOf(budget: Budget, value: Value): number {
  return (sequenceIn(budget, value) ?? fail(message('has-no-size', { value: describeValue(value) }))).length;
}

/** `written` gives the target's source text, for a message. */
type Written = () => string;

function itemsOf(budget: Budget, target: Value, written: Written): Sequence {
  return (
    sequenceIn(budget, target) ??
    fail(message('has-no-items', { written: shorten(written()), value: describeValue(target) }))
  );
}

function positionIn(items: Sequence, index: Value, written: Written): number {
  const wanted = wholeNumberIn(index);
  if (wanted === undefined)
    fail(message('not-whole', { value: describeValue(index), advice: adviceForNumber(index) }));
  const position = wanted < 0 ? wanted + items.length : wanted;
  if (position < 0 || position >= items.length) fail(noSuchItem(written(), wanted, items.length));
  return position;
}

export function itemAt(budget: Budget, target: Value, index: Value, written: Written): Value {
  const items = itemsOf(budget, target, written);
  return items[positionIn(items, index, written)];
}

export function setItem(budget: Budget, target: Value, index: Value, value: Value, written: Written): void {
  if (typeof target === 'string') fail(message('text-is-fixed', { written: shorten(written()) }));
  const items = itemsOf(budget, target, written) as Value[];
  items[positionIn(items, index, written)] = value;
}

/** Both ends are included. A range that stops just before it starts is empty, as the rest of a last item is. */
export function sliceOf(budget: Budget, target: Value, from: Value, to: Value, written: Written): Value {
  const items = itemsOf(budget, target, written);
  const atEnd = wholeNumberIn(from) === items.length;
  const first = atEnd ? items.length : positionIn(items, from, written);
  const last = items.length === 0 && wholeNumberIn(to) === -1 ? -1 : positionIn(items, to, written);
  if (last < first - 1) fail(message('backward-range', { from: showValue(from), to: showValue(to) }));
  budget.allocate(last - first + ARRAY_OVERHEAD);
  const slice = items.slice(first, last + 1);
  return typeof target === 'string' && typeof slice !== 'string' ? slice.join('') : slice;
}
