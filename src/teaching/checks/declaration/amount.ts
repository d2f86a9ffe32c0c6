import * as v from 'valibot';
import { message, type Message } from '../../../messages/message.js';
import { NUMBER, writeNumber, type CheckGrammar } from './grammar.js';

export const amountSchema = v.object({ least: v.nullable(v.number()), most: v.nullable(v.number()) });

/** A range with both ends included. An end that is null is open; equal ends mean "about this much". */
export type Amount = v.InferOutput<typeof amountSchema>;

const RANGE = new RegExp(`^(?:(at least|at most) )?(${NUMBER})(?: ?(?:to|-) ?(${NUMBER}))?(?: ?mm[3³]?)?$`);
/** Measures pass through 32-bit numbers. */
const ROUNDING = 1e-5;

export const about = (value: number): Amount => ({ least: value, most: value });

/** `tolerance` applies to an amount that is a single number. */
export function isWithin(value: number, { least, most }: Amount, tolerance = 0): boolean {
  const slack = least === most ? tolerance : ROUNDING * Math.max(1, value);
  return value >= (least ?? -Infinity) - slack && value <= (most ?? Infinity) + slack;
}

export function readAmount(written: string): Amount | undefined {
  const text = written.trim().toLowerCase();
  if (text === 'any') return { least: null, most: null };
  const [, bound, first, second] = RANGE.exec(text) ?? [];
  if (!first || (bound && second)) return undefined;
  const [least, most] = [Number(first), Number(second ?? first)];
  if (least < 0 || most < least) return undefined;
  return { least: bound === 'at most' ? null : least, most: bound === 'at least' ? null : most };
}

export function writeAmount({ least, most }: Amount): string {
  if (least === null) return most === null ? 'any' : `at most ${writeNumber(most)}`;
  if (most === null) return `at least ${writeNumber(least)}`;
  return least === most ? writeNumber(least) : `${writeNumber(least)} to ${writeNumber(most)}`;
}

/** For a rule that is a word and an amount, such as `volume 900 to 1100`. */
export function amountGrammar(
  word: string,
  opening: RegExp,
  example: string,
): CheckGrammar<{ amount: Amount }> {
  return {
    opening,
    example,
    read(rest) {
      const amount = readAmount(rest);
      return amount && { amount };
    },
    write: ({ amount }) => `${word} ${writeAmount(amount)}`,
  };
}

/** A measure as a child is told it: to two decimals, or whole from 100 up. */
export function rounded(value: number): number {
  // Without `toPrecision`, 1.005 would be 100.49999… hundredths.
  return Math.abs(value) < 100 ? Math.round(Number((value * 100).toPrecision(15))) / 100 : Math.round(value);
}

/** `withUnit` puts the unit after a number. A range has it only after its second. */
export function describeAmount({ least, most }: Amount, withUnit: (value: number) => Message): Message {
  const measure = (value: number) => withUnit(rounded(value));
  if (least === null)
    return most === null ? message('amount-any') : message('amount-at-most', { most: measure(most) });
  if (most === null) return message('amount-at-least', { least: measure(least) });
  return least === most
    ? measure(most)
    : message('amount-between', { least: rounded(least), most: measure(most) });
}
