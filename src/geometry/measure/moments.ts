import { add, along, cross, dot, ORIGIN, pointAt, subtract, times, type Vec3 } from '../math/vector.js';
import type { TriangleMesh } from '../mesh/mesh.js';

/** Three directions, at right angles to each other and right-handed. */
export type Basis = readonly [Vec3, Vec3, Vec3];

export const WORLD_AXES: Basis = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

interface Moments {
  readonly volume: number;
  /** Where the solid would balance. */
  readonly centre: Vec3;
  /** Its principal axes, in no order. */
  readonly axes: Basis;
}

export function momentsOf({ positions, triangles }: TriangleMesh<Float64Array>): Moments {
  const eachTetrahedron = (apex: Vec3, visit: (corners: Vec3[], volume: number) => void) => {
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => subtract(pointAt(positions, triangles[i + k]), apex));
      visit([a, b, c, add(add(a, b), c)], dot(a, cross(b, c)) / 6);
    }
  };
  const start = pointAt(positions, 0);
  let volume = 0;
  let weighted = ORIGIN;
  eachTetrahedron(start, (corners, own) => {
    volume += own;
    weighted = along(weighted, corners[3], own / 4);
  });
  const centre = along(start, weighted, 1 / volume);
  const covariance = [ORIGIN, ORIGIN, ORIGIN];
  eachTetrahedron(centre, (corners, own) => {
    for (const corner of corners)
      for (let row = 0; row < 3; row++) covariance[row] = along(covariance[row], corner, own * corner[row]);
  });
  return { volume, centre, axes: eigenvectors(covariance) };
}

/** Jacobi's method: turns each pair of axes until the symmetric matrix no longer couples them. */
function eigenvectors(matrix: readonly Vec3[]): Basis {
  const axes: [Vec3, Vec3, Vec3] = [...WORLD_AXES];
  const coupling = (a: Vec3, b: Vec3) => dot(a, [dot(matrix[0], b), dot(matrix[1], b), dot(matrix[2], b)]);
  for (let step = 0; step < 24; step++) {
    const [i, j] = [step % 3, (step + 1) % 3];
    const [a, b] = [axes[i], axes[j]];
    const angle = Math.atan((2 * coupling(a, b)) / (coupling(a, a) - coupling(b, b))) / 2 || 0;
    axes[i] = along(times(a, Math.cos(angle)), b, Math.sin(angle));
    axes[j] = along(times(b, Math.cos(angle)), a, -Math.sin(angle));
  }
  return axes;
}
