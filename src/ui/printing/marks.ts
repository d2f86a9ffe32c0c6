import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { transformInto, type Matrix } from '../../geometry/math/matrix.js';
import { length, mix } from '../../geometry/math/vector.js';
import { findShells } from '../../geometry/mesh/shells.js';
import { weldExact } from '../../geometry/mesh/weld-exact.js';
import type { PrintMarks } from '../state/workbench.js';

/** A place that is smaller than this share of the model could be overlooked, so it gets a pin. */
const SMALL_SHARE = 0.1;
const MOST_PINS = 100;

/** The triangles of each separate place in a patch. */
function placesIn(positions: Float32Array): Float32Array[][] {
  const corners = Uint32Array.from({ length: positions.length / 3 }, (_, corner) => corner);
  const { shells, shellOf } = findShells({
    positions,
    triangles: weldExact({ positions, triangles: corners }),
  });
  const places = new Map(shells.map((shell) => [shell, [] as Float32Array[]]));
  for (let at = 0; at < positions.length; at += 9)
    places.get(shellOf(at / 9))!.push(positions.subarray(at, at + 9));
  return [...places.values()];
}

/** What to paint for some findings' patches, on a model that `matrix` has moved and that is `span` across. */
export function marksFor(patches: readonly Float32Array[], matrix: Matrix, span: number): PrintMarks {
  const moved = patches.map((patch) => transformInto(patch.slice(), matrix, patch));
  const pins = moved
    .flatMap(placesIn)
    .map((place) => boundsOf(place)!)
    .filter((bounds) => length(sizeOf(bounds)) < SMALL_SHARE * span)
    .slice(0, MOST_PINS)
    .flatMap(({ min, max }) => mix(min, max, 0.5));
  return { patches: moved, pins: Float32Array.from(pins) };
}

/** The marks that the printer has reached at the level `z`. */
export function marksBelow({ patches, pins }: PrintMarks, z: number): PrintMarks {
  const below = (patch: Float32Array) =>
    patch.filter((_, at) => {
      const first = at - (at % 9);
      return Math.max(patch[first + 2], patch[first + 5], patch[first + 8]) <= z;
    });
  return { patches: patches.map(below), pins: pins.filter((_, at) => pins[at - (at % 3) + 2] <= z) };
}
