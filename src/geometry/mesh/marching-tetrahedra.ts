import { mix, type Vec3 } from '../math/vector.js';
import type { Reserve } from '../support/limits.js';
import { MeshBuilder } from './builder.js';
import type { Mesh } from './mesh.js';

/** Samples of a field on a grid, with x counting fastest. Those on the outside of the grid are never above 0. */
export interface ScalarField {
  readonly counts: Vec3;
  readonly values: Float32Array;
  readonly pointOf: (sample: number) => Vec3;
  readonly colourOf: (sample: number) => Vec3;
}

/** Keeps the surface off the samples themselves, where its triangles would collapse. */
const MARGIN = 0.02;

/**
 * Six right-handed tetrahedra that fill a cell and agree with the next cell's, so that the surface cannot tear.
 * A corner's three bits say whether it is on the far side in x, y and z.
 */
const TETRAHEDRA = [
  [0, 1, 3, 7],
  [0, 3, 2, 7],
  [0, 2, 6, 7],
  [0, 6, 4, 7],
  [0, 4, 5, 7],
  [0, 5, 1, 7],
];

/** For each corner of a tetrahedron, the other three as they run anticlockwise seen from outside. */
const OPPOSITE = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
];

/** The edges of a tetrahedron that the surface cuts, in order round it, each from its inside corner. */
function cutEdges(inside: (corner: number) => boolean): number[][] {
  const within = [0, 1, 2, 3].filter(inside);
  if (within.length === 1) return OPPOSITE[within[0]].map((corner) => [within[0], corner]);
  if (within.length === 3) {
    const outside = 6 - within[0] - within[1] - within[2];
    return OPPOSITE[outside].map((corner) => [corner, outside]).reverse();
  }
  if (within.length !== 2) return [];
  const [a, b] = within;
  const [c, d] = [1, 2].map((step) => OPPOSITE[a][(OPPOSITE[a].indexOf(b) + step) % 3]);
  return [
    [a, c],
    [a, d],
    [b, d],
    [b, c],
  ];
}

/** The triangles in a cell, as edges between its corners, given a bit for each corner that is inside. */
function trianglesInCell(pattern: number): number[][][] {
  return TETRAHEDRA.flatMap((corners) => {
    const polygon = cutEdges((k) => Boolean(pattern & (1 << corners[k]))).map((edge) =>
      edge.map((k) => corners[k]),
    );
    return polygon.slice(2).map((edge, i) => [polygon[0], polygon[i + 1], edge]);
  });
}

/** The closed, outward-facing surface round the samples above 0, by marching tetrahedra. */
export function marchingTetrahedra(
  { counts: [nx, ny], values, pointOf, colourOf }: ScalarField,
  reserve: Reserve,
): Mesh {
  const table = Array.from({ length: 256 }, (_, pattern) => trianglesInCell(pattern));
  const offsets = Array.from({ length: 8 }, (_, k) => (k & 1) + (k & 2 ? nx : 0) + (k & 4 ? nx * ny : 0));
  // Cells that wrap round from one row to the next lie wholly on the outside of the grid, and so are empty.
  const patterns = new Uint8Array(values.length - offsets[7]);
  let count = 0;
  for (let cell = 0; cell < patterns.length; cell++) {
    for (let k = 0; k < 8; k++) if (values[cell + offsets[k]] > 0) patterns[cell] |= 1 << k;
    count += table[patterns[cell]].length;
  }
  reserve(count);

  const mesh = new MeshBuilder(Math.ceil(count / 2) + 2, count);
  const vertices = new Map<number, number>();
  const vertexOn = (cell: number, [inner, outer]: readonly number[]) => {
    const [from, to] = [cell + offsets[inner], cell + offsets[outer]];
    const key = 8 * Math.min(from, to) + (inner ^ outer);
    let vertex = vertices.get(key);
    if (vertex === undefined) {
      const share = Math.max(MARGIN, Math.min(values[from] / (values[from] - values[to]), 1 - MARGIN));
      vertex = mesh.vertex(mix(pointOf(from), pointOf(to), share), colourOf(from));
      vertices.set(key, vertex);
    }
    return vertex;
  };
  for (let cell = 0; cell < patterns.length; cell++) {
    for (const [a, b, c] of table[patterns[cell]])
      mesh.triangle(vertexOn(cell, a), vertexOn(cell, b), vertexOn(cell, c));
  }
  return mesh.finish();
}
