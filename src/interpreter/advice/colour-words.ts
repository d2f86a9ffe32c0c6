import { BLOCK_LABELS } from '../../../locales/types/block-labels.js';
import { colourNames, colourText, toHex } from '../../builtins/colours.js';

const HEX_BY_NAME: ReadonlyMap<string, string> = new Map(
  Object.entries(colourNames).map(([hex, id]) => [BLOCK_LABELS[id]![0].replace(' ', ''), hex]),
);

/** Other names for the colour picker's colours. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['gray', 'grey'],
  ['lightgray', 'lightgrey'],
  ['silver', 'lightgrey'],
  ['cyan', 'turquoise'],
  ['aqua', 'turquoise'],
  ['teal', 'turquoise'],
  ['violet', 'purple'],
  ['indigo', 'navy'],
  ['beige', 'peach'],
]);

export const COLOUR_WORDS: readonly string[] = [...HEX_BY_NAME.keys(), ...SYNONYMS.keys()];

const hexOf = (name: string) => HEX_BY_NAME.get(SYNONYMS.get(name) ?? name);

/** Madeup text for a colour such as `red`, `"dark green"` or `#ff8000`. */
export function colourNamed(words: string): string | undefined {
  const name = words.toLowerCase().replace(/["“”\s_]/g, '');
  const exact = /^#[\da-f]{6}$/.test(name) ? name : hexOf(name);
  if (exact) return colourText(exact);
  const [, shade, base = ''] = /^(dark|light|pale|bright)(.+)$/.exec(name) ?? [];
  const hex = hexOf(base);
  if (!hex) return undefined;
  const parts = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const mixed = (part: number) => (shade === 'bright' ? part : (part + Number(shade !== 'dark')) / 2);
  return colourText(toHex(parts.map((part) => Math.round(mixed(part) * 20) / 20)));
}
