import type { PlainMessageId } from '../messages/message.js';

const MOST = 255;

/** `#rrggbb` for red, green and blue from 0 to 1. */
export const toHex = (parts: readonly number[]): string =>
  `#${parts
    .map((part) =>
      Math.round(part * MOST)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

/** Madeup text for a colour, with the fewest digits that give the same colour back. */
export function colourText(hex: string): string {
  const parts = [1, 3, 5].map((at) => {
    const level = parseInt(hex.slice(at, at + 2), 16);
    const candidates = [1, 2, 3].map((digits) => Number((level / MOST).toFixed(digits)));
    return candidates.find((part) => Math.round(part * MOST) === level);
  });
  return `{${parts.join(', ')}}`;
}

/** The picker's colours. Each is a round mixture, so that its text is short. */
export const colourNames: Readonly<Record<string, PlainMessageId>> = {
  '#ff0000': 'swatch-red',
  '#ff8000': 'swatch-orange',
  '#ffcc00': 'swatch-yellow',
  '#99cc00': 'swatch-lime',
  '#1a9933': 'swatch-green',
  '#00b3b3': 'swatch-turquoise',
  '#4db3ff': 'swatch-sky-blue',
  '#1a4dff': 'swatch-blue',
  '#8033cc': 'swatch-purple',
  '#cc1a99': 'swatch-magenta',
  '#ff99cc': 'swatch-pink',
  '#ffcc99': 'swatch-peach',
  '#804d1a': 'swatch-brown',
  '#cc9933': 'swatch-gold',
  '#99e6b3': 'swatch-mint',
  '#1a1a80': 'swatch-navy',
  '#ffffff': 'swatch-white',
  '#cccccc': 'swatch-light-grey',
  '#808080': 'swatch-grey',
  '#1a1a1a': 'swatch-black',
};
