import { formatReal } from '../../language/describe.js';
import type { Value } from '../../language/values.js';
import { wording, wordValue } from '../../language/wording.js';

/** A character that cannot be seen is named by its number. */
function shown(letter: string): string {
  const number = letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return /[\p{C}\p{M}]/u.test(letter) ? `the hidden mark U+${number}` : `"${letter}"`;
}

export const mistakes = wording({
  negativeSize: (shape: string, size: string, value: number) =>
    `The ${size} of a ${shape} cannot be below 0, but it is ${formatReal(value)}. Try ${formatReal(-value)}.`,
  zeroSize: (shape: string, size: string) =>
    `This ${shape} makes nothing, because its ${size} is 0. Try a bigger number.`,
  notWords: (value: Value) =>
    `text needs words or a number, but it got ${wordValue(value)}. Try text "Ada", 10, 2.`,
  noLetters: () => 'This text makes nothing, because it has no letters. Try text "Ada", 10, 2.',
  missingLetter: (letter: string) =>
    `My font has no shape for ${shown(letter)}, so I cannot make this text. Try leaving it out.`,
  emptyBounds: () =>
    'This solid is empty, so it has no bounds. Check that you have not carved all of it away.',
});
