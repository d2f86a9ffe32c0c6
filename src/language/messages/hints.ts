import { formatReal, shorten } from '../describe.js';
import { wording } from '../wording.js';

/** Advice about programs that run, but perhaps not as their writer meant. */
export const hints = wording({
  lostFraction: (top: number, bottom: number) =>
    `${top} / ${bottom} gives ${Math.trunc(top / bottom)}, because / drops the fraction when both numbers are whole. Use // to get ${formatReal(top / bottom)}.`,
  argumentTakesRest: (name: string, inner: string) =>
    `${name} takes everything to its right, not just the brackets. To stop it sooner, write (${name} ${shorten(inner)}).`,
  assignmentAsCondition: (name: string) => `A single = changes ${shorten(name)}. To compare, use ==.`,
  subtractsFromVariable: (name: string) =>
    `${name} is also a variable here, so this line only subtracts from it. Put the negative value in brackets, like (-1).`,
  misspeltSetting: (name: string, meant: string) => `Nothing ever uses ${name}. Did you mean ${meant}?`,
  loopNeverRuns: (from: string, to: string) =>
    `This loop never runs, because it counts up and ${from} is already past ${to}. Add by -1 to count down.`,
});
