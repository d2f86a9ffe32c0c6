import { type Coordinates, pointAt, type Vec3 } from '../math/vector.js';
import type { TriangleMesh } from './mesh.js';

/** A corner whose sine is smaller than this is so nearly straight that a reader cannot work out the normal. */
export const LEAST_SINE = 2e-4;

/** Writes the face's normal, as long as twice its area, into `normal`, and gives that length. */
export function faceNormal(
  p: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  normal: Float64Array,
): number {
  const ux = p[3 * b] - p[3 * a];
  const uy = p[3 * b + 1] - p[3 * a + 1];
  const uz = p[3 * b + 2] - p[3 * a + 2];
  const vx = p[3 * c] - p[3 * a];
  const vy = p[3 * c + 1] - p[3 * a + 1];
  const vz = p[3 * c + 2] - p[3 * a + 2];
  const x = (normal[0] = uy * vz - uz * vy);
  const y = (normal[1] = uz * vx - ux * vz);
  const z = (normal[2] = ux * vy - uy * vx);
  return Math.sqrt(x * x + y * y + z * z);
}

export function distanceSquared(p: ArrayLike<number>, a: number, b: number): number {
  return (p[3 * a] - p[3 * b]) ** 2 + (p[3 * a + 1] - p[3 * b + 1]) ** 2 + (p[3 * a + 2] - p[3 * b + 2]) ** 2;
}

/** Which corner, 0, 1 or 2, lies across from the longest side. */
export function widestCorner(p: ArrayLike<number>, a: number, b: number, c: number): number {
  const acrossA = distanceSquared(p, b, c);
  const acrossB = distanceSquared(p, c, a);
  const acrossC = distanceSquared(p, a, b);
  if (acrossA >= acrossB && acrossA >= acrossC) return 0;
  return acrossB >= acrossC ? 1 : 2;
}

export function cornersOf(
  { positions, triangles }: TriangleMesh<Coordinates>,
  face: number,
): [Vec3, Vec3, Vec3] {
  const corner = (k: number) => pointAt(positions, triangles[3 * face + k]);
  return [corner(0), corner(1), corner(2)];
}
