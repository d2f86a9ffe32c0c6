import { determinant, IDENTITY } from '../matrix.js';
import type { Matrix } from '../solid.js';

type Coordinates = Float32Array | Float64Array;

/** How much the transform stretches the axis that it stretches least. */
export function leastStretch(m: Matrix): number {
  return Math.min(...[0, 4, 8].map((at) => Math.hypot(m[at], m[at + 1], m[at + 2])));
}

/** Writes the transformed points into `target`, from `offset` on. */
export function placePoints<Target extends Coordinates>(
  points: Coordinates,
  m: Matrix,
  target: Target,
  offset = 0,
): Target {
  if (m === IDENTITY) {
    target.set(points, offset);
    return target;
  }
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + 2];
    target[offset + i] = m[0] * x + m[4] * y + m[8] * z + m[12];
    target[offset + i + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    target[offset + i + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
  return target;
}

/** Faces keep pointing outward: a transform that mirrors them also reverses their corners. */
export function placeTriangles(
  triangles: Uint32Array,
  m: Matrix,
  target: Uint32Array,
  offset = 0,
  firstVertex = 0,
): Uint32Array {
  if (m === IDENTITY && firstVertex === 0) {
    target.set(triangles, offset);
    return target;
  }
  const second = determinant(m) < 0 ? 2 : 1;
  for (let i = 0; i < triangles.length; i += 3) {
    target[offset + i] = triangles[i] + firstVertex;
    target[offset + i + 1] = triangles[i + second] + firstVertex;
    target[offset + i + 2] = triangles[i + 3 - second] + firstVertex;
  }
  return target;
}
