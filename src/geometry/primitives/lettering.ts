import type { BuildContext } from '../csg/build-context.js';
import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import type { Vec3 } from '../math/vector.js';
import { uniformColours } from '../mesh/builder.js';
import { onDemand } from '../support/on-demand.js';

const font = onDemand(async () => (await import('./font.js')).loadFont());

/** Joins accents to their letters, and drops what is never drawn, such as a soft hyphen. */
function lettersOf(words: string): string[] {
  return [
    ...words
      .normalize('NFC')
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
      .replace(/\s/g, ' '),
  ];
}

/** The first character that the font lacks. Throws `NotLoaded` until the font has loaded. */
export function missingLetter(words: string): string | undefined {
  const loaded = font.now();
  return lettersOf(words).find((letter) => !loaded.has(letter));
}

/** Reads along x from the origin, on the baseline, with capitals `height` tall in y and `depth` thick in z. */
export function lettering(
  words: string,
  height: number,
  depth: number,
  colour: Vec3,
  { site, reserve }: BuildContext,
): Solid {
  const loaded = font.now();
  const letters = lettersOf(words);

  const solids: Solid[] = [];
  let pen = 0;
  letters.forEach((letter, index) => {
    const { positions: unit, triangles } = loaded.shapeOf(letter);
    reserve(triangles.length / 3);
    const positions = new Float64Array(unit.length);
    for (let i = 0; i < unit.length; i += 3) {
      positions[i] = (pen + unit[i]) * height;
      positions[i + 1] = unit[i + 1] * height;
      positions[i + 2] = unit[i + 2] * Math.abs(depth) + Math.min(depth, 0);
    }
    const mesh = { positions, triangles, colors: uniformColours(unit.length / 3, colour) };
    if (triangles.length > 0) solids.push({ kind: 'shell', mesh, site });
    pen += loaded.advance(letter, letters[index + 1]);
  });
  return unionOf(solids);
}
