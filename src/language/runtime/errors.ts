import { message, type Message, type PlainMessageId } from '../../messages/message.js';
import { describeValue, formatReal, shorten, showValue } from '../describe.js';
import { isName } from '../lexer.js';
import type { BinaryOperator } from '../tree.js';
import { numberIn, type Value } from '../values.js';

// The run-time messages that take some working out. The plain ones are made where they are thrown.

/** What to do about a value that should have been a number, or a whole one. */
export function adviceForNumber(value: Value): Message {
  const isQuotedNumber = typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value));
  if (isQuotedNumber) return message('number-advice-quotes');
  if (value === null) return message('number-advice-nothing');
  return message(numberIn(value) === undefined ? 'number-advice-other' : 'number-advice-round');
}

/** These are commands in other turtle languages, and only directions in Madeup. */
const TURTLE_ADVICE: ReadonlyMap<string, PlainMessageId> = new Map([
  ['forward', 'call-advice-forward'],
  ['right', 'call-advice-right'],
  ['up', 'call-advice-up'],
]);

export const sampleCall = (name: string, args: readonly string[]) =>
  shorten(`${name} ${args.join(', ')}`.trim(), 80);

export function tooManyArguments(
  name: string,
  most: number,
  given: number,
  args: readonly string[],
): Message {
  if (most > 0) return message('too-many-arguments', { name, most, given, sample: sampleCall(name, args) });
  const turtleAdvice = TURTLE_ADVICE.get(name);
  const advice = turtleAdvice ? message(turtleAdvice) : message('call-advice-alone', { name });
  return message('too-many-arguments.none', { name, given, advice });
}

export function unknownLabel(
  name: string,
  label: string,
  labels: readonly string[],
  meant?: string,
): Message {
  const facts = { name, label: shorten(label) };
  if (meant) return message('unknown-label.near', { ...facts, meant });
  return labels.length > 0
    ? message('unknown-label', { ...facts, labels })
    : message('unknown-label.none', facts);
}

const OPERATIONS = new Map<BinaryOperator, 'add' | 'subtract' | 'multiply' | 'divide' | 'power'>([
  ['+', 'add'],
  ['-', 'subtract'],
  ['*', 'multiply'],
  ['/', 'divide'],
  ['//', 'divide'],
  ['%', 'divide'],
  ['^', 'power'],
]);

export function wrongOperands(operator: BinaryOperator, left: Value, right: Value): Message {
  if (operator === 'and' || operator === 'or') {
    return message('wrong-operands.logic', {
      operator,
      value: describeValue(typeof left === 'boolean' ? right : left),
    });
  }
  const operation = OPERATIONS.get(operator) ?? 'compare';
  const advice =
    operation === 'compare' && typeof left === 'boolean'
      ? message('comparison-advice')
      : adviceForNumber(numberIn(left) === undefined ? left : right);
  return message('wrong-operands', {
    operation,
    left: describeValue(left),
    right: describeValue(right),
    advice,
  });
}

export function wrongOperand(operator: '-' | 'not' | '|', operand: Value): Message {
  const value = describeValue(operand);
  if (operator === 'not') return message('wrong-operand.not', { value });
  const id = operator === '|' ? 'wrong-operand.absolute' : 'wrong-operand.minus';
  return message(id, { value, advice: adviceForNumber(operand) });
}

export function unequalSizes(left: Value[], right: Value[]): Message {
  const sizes = { leftSize: left.length, rightSize: right.length };
  return message('unequal-sizes', { left: showValue(left), right: showValue(right), ...sizes });
}

export function notACondition(written: string, value: Value): Message {
  if (/^[^=!<>~]*=[^=]/.test(written))
    return message('not-a-condition.assignment', { written: shorten(written) });
  const sample = `${isName(written) ? shorten(written) : 'x'} > 0`;
  return message('not-a-condition', { value: describeValue(value), sample });
}

export function noSuchItem(written: string, index: number, size: number): Message {
  const facts = { written: shorten(written), index: String(index) };
  return size === 0
    ? message('no-such-item.empty', facts)
    : message('no-such-item', { ...facts, last: size - 1 });
}

export function lostFraction(top: number, bottom: number): Message {
  const [whole, exact] = [String(Math.trunc(top / bottom)), formatReal(top / bottom)];
  return message('lost-fraction', { top: String(top), bottom: String(bottom), whole, exact });
}
