import type { Matrix } from '../solid.js';

type Coordinates = Float32Array | Float64Array;

/** `inner` first, then `outer`. Null stands for no transform. */
export function compose(outer: Matrix | null, inner: Matrix): Matrix {
  if (!outer) return inner;
  return inner.map((_, index) => {
    const row = index % 4;
    const column = index - row;
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += outer[4 * k + row] * inner[column + k];
    return sum;
  });
}

export function determinant(m: Matrix): number {
  return (
    m[0] * (m[5] * m[10] - m[6] * m[9]) -
    m[4] * (m[1] * m[10] - m[2] * m[9]) +
    m[8] * (m[1] * m[6] - m[2] * m[5])
  );
}

/** How much the transform stretches the axis that it stretches least. */
export function leastStretch(m: Matrix): number {
  return Math.min(...[0, 4, 8].map((at) => Math.hypot(m[at], m[at + 1], m[at + 2])));
}

/** Writes the transformed points into `target`, from `offset` on. */
export function placePoints<Target extends Coordinates>(
  points: Coordinates,
  m: Matrix | null,
  target: Target,
  offset = 0,
): Target {
  if (!m) {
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
  m: Matrix | null,
  target: Uint32Array,
  offset = 0,
  firstVertex = 0,
): Uint32Array {
  const second = m && determinant(m) < 0 ? 2 : 1;
  for (let i = 0; i < triangles.length; i += 3) {
    target[offset + i] = triangles[i] + firstVertex;
    target[offset + i + 1] = triangles[i + second] + firstVertex;
    target[offset + i + 2] = triangles[i + 3 - second] + firstVertex;
  }
  return target;
}
