import { shorten, showValue } from '../describe.js';
import { isName } from '../lexer.js';
import type { BinaryOperator } from '../tree.js';
import { numberIn, type Value } from '../values.js';
import { wording, wordValue } from '../wording.js';
import { counted, listOf } from './phrases.js';

/** What to do about a value that should have been a number. */
export function adviceForNumber(value: Value): string {
  if (typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value))) {
    return 'Take away the quote marks.';
  }
  if (value === null) return 'Check that it was given a value.';
  return numberIn(value) === undefined ? 'Put a number there.' : 'Use round to make it whole.';
}

const VERBS: Readonly<Partial<Record<BinaryOperator, string>>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '//': 'divide',
  '%': 'divide',
  '^': 'work out a power with',
};

/** These are commands in other turtle languages, and only directions in Madeup. */
const TURTLE_ADVICE: ReadonlyMap<string, string> = new Map([
  ['forward', 'To go forward, use move.'],
  ['right', 'To turn right, use yaw.'],
  ['up', 'To turn upwards, use pitch with a negative angle.'],
]);

const usage = (name: string, parameters: readonly string[]) =>
  shorten(`${name} ${parameters.join(', ')}`.trim(), 80);

/** Mistakes that show while a program runs. */
export const running = wording({
  notAFunction: (name: string, value: Value) =>
    `${shorten(name)} is ${wordValue(value)}, so it can't take a value after it. Is a comma, or a sign like + or *, missing?`,
  missingArgument: (name: string, missing: readonly string[], example: readonly string[]) =>
    `${name} needs a value for ${listOf(missing)}. Write it like this: ${usage(name, example)}`,
  tooManyArguments: (name: string, most: number, given: number, example: readonly string[]) =>
    most === 0
      ? `${name} doesn't take any values, but it got ${given}. ${TURTLE_ADVICE.get(name) ?? `Write ${name} on its own.`}`
      : `${name} takes ${counted(most, 'value')}, but it got ${given}. Write it like this: ${usage(name, example)}`,
  minusAfterFunction: (name: string, operand: string) =>
    `This minus means “take away”, so ${name} gets no value. Put a space before it and none after: ${name} -${shorten(operand)}`,
  unknownLabel: (name: string, label: string, parameters: readonly string[], near: string | undefined) => {
    const others = parameters.length > 0 ? `It has ${listOf(parameters)}.` : `Write ${name} on its own.`;
    return `${name} has no value called ${shorten(label)}. ${near ? `Did you mean ${near}?` : others}`;
  },
  repeatedLabel: (name: string, label: string) => `${name} was given ${label} twice. Take one of them out.`,

  wrongOperands: (operator: BinaryOperator, left: Value, right: Value) => {
    if (operator === 'and' || operator === 'or') {
      const culprit = wordValue(typeof left === 'boolean' ? right : left);
      return `${operator} needs true or false on both sides, but it got ${culprit}. Put a whole question on each side, like x > 0.`;
    }
    const verb = VERBS[operator];
    const advice = !verb && typeof left === 'boolean' ? 'Join two comparisons with and.' : null;
    return `I can't ${verb ?? 'compare'} ${wordValue(left)} and ${wordValue(right)}. ${advice ?? adviceForNumber(numberIn(left) === undefined ? left : right)}`;
  },
  wrongOperand: (operator: '-' | 'not' | '|', value: Value) =>
    operator === 'not'
      ? `not needs true or false, but it got ${wordValue(value)}. Put a question after it, like x > 0.`
      : `${operator === '|' ? '|…|' : 'A minus'} needs a number, but it got ${wordValue(value)}. ${adviceForNumber(value)}`,
  divideByZero: (top: number) =>
    `I can't divide ${showValue(top)} by zero. Make sure the second number is never 0.`,
  negativeRoot: (base: number, power: number) =>
    `${showValue(base)} ^ ${showValue(power)} has no answer, because the first number is negative. Use abs to make it positive.`,
  overflow: (operator: string, a: number, b: number) =>
    `${showValue(a)} ${operator} ${showValue(b)} is too big for me. Try smaller numbers.`,
  unequalSizes: (left: Value[], right: Value[]) =>
    `${showValue(left)} has ${counted(left.length, 'item')} but ${showValue(right)} has ${right.length}, so I can't pair them up. Make them the same size.`,

  notACondition: (written: string, value: Value) =>
    /^[^=!<>~]*=[^=]/.test(written)
      ? `${shorten(written)} stores a value, but I need true or false here. To compare, use ==.`
      : `I need true or false here, but I got ${wordValue(value)}. Ask a question, like ${isName(written) ? shorten(written) : 'x'} > 0.`,
  repeatCount: (value: Value) =>
    `repeat needs a whole number, but it got ${wordValue(value)}. ${adviceForNumber(value)}`,
  loopBound: (value: Value) =>
    `This for counts with numbers, but it got ${wordValue(value)}. ${Array.isArray(value) ? 'To visit its items, use in.' : adviceForNumber(value)}`,
  zeroStep: () => 'This loop counts in steps of 0, so it would never finish. Use a step like 1 or -1.',

  notWhole: (what: string, value: Value) =>
    `${what} must be a whole number, but it is ${wordValue(value)}. ${adviceForNumber(value)}`,
  arraySize: (value: Value) =>
    `An array's size can't be ${wordValue(value)}. Use a whole number that is 0 or more.`,
  hasNoSize: (value: Value) => `I can't count the items in ${wordValue(value)}. Use an array or some text.`,
  hasNoItems: (written: string, value: Value) =>
    `${shorten(written)} is ${wordValue(value)}, so it has no items to pick with [ ]. Use an array or some text.`,
  noSuchItem: (written: string, index: number, size: number) =>
    size === 0
      ? `${shorten(written)} is empty, so it has no item ${index}. Add to it with append first.`
      : `${shorten(written)} has no item ${index}. Counting starts at 0, so pick from 0 to ${size - 1}.`,
  backwardRange: (from: Value, to: Value) =>
    `The range ${showValue(from)}..${showValue(to)} runs backwards. Put the earlier place first.`,
  textIsFixed: (written: string) =>
    `${shorten(written)} is text, and its letters can't be changed one by one. Make new text with + instead.`,

  limitTime: (seconds: number) =>
    `I stopped here after ${counted(seconds, 'second')}. Look for a loop that never finishes, or allow more time.`,
  limitCalls: (name: string, most: number) =>
    `${shorten(name)} went more than ${counted(most, 'call')} deep without finishing. Add an if that tells it when to stop.`,
  limitStack: () =>
    'These functions call one another too deeply for me. Add an if that tells them when to stop.',
  limitArray: (most: number) => `This array would have more than ${counted(most, 'item')}. Make it smaller.`,
  limitString: (most: number) =>
    `This text would have more than ${counted(most, 'letter')}. Make it shorter.`,
  limitMemory: () => 'This program is keeping more arrays and text than I have room for. Make them smaller.',
  limitArrayNesting: (most: number) =>
    `There are more than ${most} arrays inside one another here. Check that no array has been put inside itself.`,
});
