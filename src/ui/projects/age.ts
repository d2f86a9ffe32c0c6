import { currentLocale } from '../../messages/format.js';

/** Each unit, and how many of it make the next. */
const UNITS = [
  ['minute', 60],
  ['hour', 24],
  ['day', 7],
] as const;

/** The arguments of a message that says how long ago something happened. After a week it gives the date. */
export function ageOf(time: number): { age: 'now' | 'recent' | 'old'; ago: string; time: number } {
  const { tag, transform } = currentLocale();
  let amount = (Date.now() - time) / 60_000;
  if (amount < 1) return { age: 'now', ago: '', time };
  for (const [unit, inNext] of UNITS) {
    if (amount < inNext) {
      const ago = new Intl.RelativeTimeFormat(tag, { numeric: 'auto' }).format(-Math.floor(amount), unit);
      return { age: 'recent', ago: transform?.(ago) ?? ago, time };
    }
    amount /= inNext;
  }
  return { age: 'old', ago: '', time };
}
