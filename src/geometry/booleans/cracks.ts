import { faceNormal } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';

/** Comparing every pair of faces in a plane stops being cheap about here. */
const MOST_PAIRS = 4_000_000;

/** The faces in one axis-aligned plane, each as its first corner: those that face up the axis, and down. */
interface Plane {
  readonly axis: number;
  readonly up: number[];
  readonly down: number[];
}

/** Whether two axis-aligned faces lie face to face, which means that solids touching there were left unjoined. */
export function hasAxisAlignedCrack(mesh: TriangleMesh, tolerance: number): boolean {
  for (const { axis, up, down } of axisAlignedPlanes(mesh, tolerance)) {
    if (up.length * down.length > MOST_PAIRS) continue;
    const overlap = (a: number, b: number) =>
      coversCentroid(mesh, axis, a, b) || coversCentroid(mesh, axis, b, a);
    if (up.some((a) => down.some((b) => overlap(a, b)))) return true;
  }
  return false;
}

function axisAlignedPlanes({ positions, triangles }: TriangleMesh, tolerance: number): Iterable<Plane> {
  const planes = new Map<number, Plane>();
  const normal = new Float64Array(3);
  for (let first = 0; first < triangles.length; first += 3) {
    const length = faceNormal(
      positions,
      triangles[first],
      triangles[first + 1],
      triangles[first + 2],
      normal,
    );
    for (let axis = 0; axis < 3; axis++) {
      if (Math.abs(normal[axis]) < length * (1 - 1e-9)) continue;
      const key = 3 * Math.round(positions[3 * triangles[first] + axis] / tolerance) + axis;
      if (!planes.has(key)) planes.set(key, { axis, up: [], down: [] });
      planes.get(key)![normal[axis] > 0 ? 'up' : 'down'].push(first);
    }
  }
  return planes.values();
}

function coversCentroid(
  { positions: p, triangles }: TriangleMesh,
  axis: number,
  face: number,
  other: number,
): boolean {
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const x =
    (p[3 * triangles[other] + u] + p[3 * triangles[other + 1] + u] + p[3 * triangles[other + 2] + u]) / 3;
  const y =
    (p[3 * triangles[other] + v] + p[3 * triangles[other + 1] + v] + p[3 * triangles[other + 2] + v]) / 3;
  let way = 0;
  for (let k = 0; k < 3; k++) {
    const from = 3 * triangles[face + k];
    const to = 3 * triangles[face + ((k + 1) % 3)];
    const side = Math.sign((p[from + u] - x) * (p[to + v] - y) - (p[to + u] - x) * (p[from + v] - y));
    if (side * way < 0) return false;
    way ||= side;
  }
  return true;
}
