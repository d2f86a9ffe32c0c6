import { along, type Vec3 } from '../math/vector.js';
import type { TriangleMesh } from './mesh.js';

export interface Ray {
  readonly origin: Vec3;
  /** Of length 1. */
  readonly direction: Vec3;
}

export interface RayHit<Target extends TriangleMesh = TriangleMesh> {
  readonly mesh: Target;
  readonly triangle: number;
  readonly point: Vec3;
  readonly distance: number;
}

/** Each triangle counts as this much larger, so that no ray slips between two. */
const OVERLAP = 1e-7;

/** The first triangle that a ray meets, from either side, by Möller and Trumbore's test. */
export function castRay<Target extends TriangleMesh>(
  { origin, direction }: Ray,
  meshes: readonly Target[],
): RayHit<Target> | null {
  const [dx, dy, dz] = direction;
  let first: Omit<RayHit<Target>, 'point'> | null = null;
  for (const mesh of meshes) {
    const { positions: p, triangles } = mesh;
    for (let corner = 0; corner < triangles.length; corner += 3) {
      const a = 3 * triangles[corner];
      const b = 3 * triangles[corner + 1];
      const c = 3 * triangles[corner + 2];
      const ux = p[b] - p[a];
      const uy = p[b + 1] - p[a + 1];
      const uz = p[b + 2] - p[a + 2];
      const vx = p[c] - p[a];
      const vy = p[c + 1] - p[a + 1];
      const vz = p[c + 2] - p[a + 2];
      const hx = dy * vz - dz * vy;
      const hy = dz * vx - dx * vz;
      const hz = dx * vy - dy * vx;
      const determinant = ux * hx + uy * hy + uz * hz;
      const sx = origin[0] - p[a];
      const sy = origin[1] - p[a + 1];
      const sz = origin[2] - p[a + 2];
      const u = (sx * hx + sy * hy + sz * hz) / determinant;
      if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) continue;
      const qx = sy * uz - sz * uy;
      const qy = sz * ux - sx * uz;
      const qz = sx * uy - sy * ux;
      const v = (dx * qx + dy * qy + dz * qz) / determinant;
      if (!(v >= -OVERLAP && u + v <= 1 + OVERLAP)) continue;
      const distance = (vx * qx + vy * qy + vz * qz) / determinant;
      if (distance >= 0 && distance < (first?.distance ?? Infinity))
        first = { mesh, triangle: corner / 3, distance };
    }
  }
  return first && { ...first, point: along(origin, direction, first.distance) };
}
