import { determinant, IDENTITY, type Matrix } from '../math/matrix.js';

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
