import cyrillic from '@fontsource/nunito/files/nunito-cyrillic-800-normal.woff?inline';
import moreCyrillic from '@fontsource/nunito/files/nunito-cyrillic-ext-800-normal.woff?inline';
import latin from '@fontsource/nunito/files/nunito-latin-800-normal.woff?inline';
import moreLatin from '@fontsource/nunito/files/nunito-latin-ext-800-normal.woff?inline';
import vietnamese from '@fontsource/nunito/files/nunito-vietnamese-800-normal.woff?inline';
import { parse, type PathCommand } from 'opentype.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import { kernel, loadKernel } from '../model/kernel.js';

// Nunito ExtraBold, whose licence is public/licences/Nunito-OFL.txt. Bold, rounded strokes print well.
// The files are inlined so that the page and Node load them the same way.

/** Lengths are in heights of a capital. */
interface Font {
  has(letter: string): boolean;
  /** The letter as a solid, from z = 0 to 1. */
  shapeOf(letter: string): TriangleMesh;
  advance(letter: string, next: string | undefined): number;
}

type Point = [x: number, y: number];

/** How far a flat side may stray from the curve that it stands for. */
const ROUGHNESS = 0.002;

export async function loadFont(): Promise<Font> {
  await loadKernel();
  const subsets = [latin, moreLatin, vietnamese, cyrillic, moreCyrillic].map((url) => parse(bytesIn(url)));
  const capital = subsets[0].charToGlyph('H').getBoundingBox().y2;
  const subsetFor = (letter: string) => subsets.find((subset) => subset.charToGlyphIndex(letter) > 0);
  const shapes = new Map<string, TriangleMesh>();
  return {
    // An accent that has not joined a letter would land in the wrong place.
    has: (letter) => !/[\p{M}\p{Cc}]/u.test(letter) && subsetFor(letter) !== undefined,
    shapeOf(letter) {
      if (!shapes.has(letter)) {
        const { commands } = subsetFor(letter)!.charToGlyph(letter).path;
        shapes.set(letter, kernel().prism(outlinesOf(commands, 1 / capital)));
      }
      return shapes.get(letter)!;
    },
    advance(letter, next) {
      const subset = subsetFor(letter)!;
      const glyph = subset.charToGlyph(letter);
      const kerning =
        next && subsetFor(next) === subset ? subset.getKerningValue(glyph, subset.charToGlyph(next)) : 0;
      return ((glyph.advanceWidth ?? 0) + kerning) / capital;
    },
  };
}

function bytesIn(dataUrl: string): ArrayBuffer {
  return Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0)).buffer;
}

/** A TrueType outline has only straight sides and quadratic curves. */
function outlinesOf(commands: readonly PathCommand[], scale: number): Point[][] {
  const outlines: Point[][] = [];
  for (const command of commands) {
    if (command.type === 'Z') continue;
    if (command.type === 'M') outlines.push([]);
    const outline = outlines.at(-1)!;
    const end: Point = [command.x * scale, command.y * scale];
    if (command.type === 'Q')
      outline.push(...curve(outline.at(-1)!, [command.x1 * scale, command.y1 * scale], end));
    outline.push(end);
  }
  return outlines.filter(({ length }) => length > 2);
}

/** The points between a curve's ends. */
function curve(start: Point, control: Point, end: Point): Point[] {
  const bulge = Math.hypot(...[0, 1].map((axis) => start[axis] - 2 * control[axis] + end[axis])) / 4;
  const steps = Math.ceil(Math.sqrt(bulge / ROUGHNESS));
  return Array.from({ length: Math.max(steps - 1, 0) }, (_, step) => {
    const t = (step + 1) / steps;
    const along = (axis: number) =>
      (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * end[axis];
    return [along(0), along(1)];
  });
}
