import { colourNames } from '../../src/builtins/colours.js';
import type { PlainMessageId } from '../../src/messages/message.js';

/** Each band of hues: the degree at which it ends, its name, and its names when pale and when dark. */
const HUES: readonly (readonly [number, PlainMessageId, PlainMessageId?, PlainMessageId?])[] = [
  [15, 'swatch-red', 'swatch-pink'],
  [45, 'swatch-orange', 'swatch-peach', 'swatch-brown'],
  [68, 'swatch-yellow', 'swatch-yellow', 'swatch-gold'],
  [90, 'swatch-lime', 'swatch-lime', 'swatch-green'],
  [165, 'swatch-green', 'swatch-mint'],
  [190, 'swatch-turquoise'],
  [212, 'swatch-sky-blue', 'swatch-sky-blue', 'swatch-blue'],
  [255, 'swatch-blue', 'swatch-sky-blue', 'swatch-navy'],
  [295, 'swatch-purple'],
  [340, 'swatch-magenta', 'swatch-pink', 'swatch-purple'],
  [360, 'swatch-red', 'swatch-pink'],
];

/** What someone would call the colour `#rrggbb`, among the picker's names. */
export function nameOfColour(hex: string): PlainMessageId {
  if (hex in colourNames) return colourNames[hex];
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  if (most < 0.2) return 'swatch-black';
  if (most - least < 0.12)
    return least > 0.9 ? 'swatch-white' : least > 0.65 ? 'swatch-light-grey' : 'swatch-grey';
  const radians = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const hue = ((radians * 180) / Math.PI + 360) % 360;
  const [, plain, pale = plain, dark = plain] = HUES.find(([end]) => hue < end)!;
  return most < 0.65 ? dark : least > 0.55 ? pale : plain;
}
