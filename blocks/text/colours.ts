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
