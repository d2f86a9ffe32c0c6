import { distance, mix, pointAt, type Vec3 } from '../../geometry/math/vector.js';
import { cornersOf } from '../../geometry/mesh/faces.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { nearestFilament } from './filaments.js';

// PrusaSlicer, OrcaSlicer and Bambu Studio share one code for a painted face, in hexadecimal digits. A face of one
// filament is 4, 8, 0C, 1C and so on. A face that is halved along all three sides is its four quarters and then a 3.

const QUARTERED = '3';
/** In millimetres: a face is quartered until its sides are this short. */
const FINEST = 0.8;
const DEEPEST = 7;
/** Each quartering doubles the patches along a border. This many in a mesh keep its file small. */
const MOST_BORDER_PATCHES = 100_000;

const codeOf = (filament: number) =>
  filament < 2 ? String(4 * (filament + 1)) : `${(filament - 2).toString(16).toUpperCase()}C`;

/** The code of each face. Where a gradient crosses a face, the border between filaments follows it. */
export function paintFaces(mesh: PartMesh, filaments: readonly Vec3[]): string[] {
  const faces = Array.from({ length: mesh.triangles.length / 3 }, (_, face) => face);
  const coloursOf = (face: number) =>
    [0, 1, 2].map((k) => pointAt(mesh.colors, mesh.triangles[3 * face + k]));
  /** Every blend of colours that are nearest to one filament is nearest to it too. */
  const isPlain = (colours: Vec3[]) =>
    new Set(colours.map((colour) => nearestFilament(filaments, colour))).size === 1;
  const paint = ([a, b, c]: Vec3[], depth: number): string => {
    if (depth <= 0 || isPlain([a, b, c]))
      return codeOf(nearestFilament(filaments, mix(mix(a, b, 1 / 2), c, 1 / 3)));
    const [ab, bc, ca] = [mix(a, b, 1 / 2), mix(b, c, 1 / 2), mix(c, a, 1 / 2)];
    const quarters = [
      [a, ab, ca],
      [ab, b, bc],
      [bc, c, ca],
      [ab, bc, ca],
    ];
    return quarters.map((quarter) => paint(quarter, depth - 1)).join('') + QUARTERED;
  };
  const ofVertex = Array.from({ length: mesh.colors.length / 3 }, (_, vertex) =>
    nearestFilament(filaments, pointAt(mesh.colors, vertex)),
  );
  const filamentAt = (face: number, corner: number) => ofVertex[mesh.triangles[3 * face + corner]];
  const codes = faces.map((face) => codeOf(filamentAt(face, 0)));
  const crossed = faces.filter(
    (face) => filamentAt(face, 0) !== filamentAt(face, 1) || filamentAt(face, 0) !== filamentAt(face, 2),
  );
  const deepest = Math.min(DEEPEST, Math.floor(Math.log2(MOST_BORDER_PATCHES / crossed.length)));
  for (const face of crossed) {
    const [a, b, c] = cornersOf(mesh, face);
    const longest = Math.max(distance(a, b), distance(b, c), distance(c, a));
    codes[face] = paint(coloursOf(face), Math.min(deepest, Math.ceil(Math.log2(longest / FINEST))));
  }
  return codes;
}
