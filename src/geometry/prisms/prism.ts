import type { Vec2 } from 'manifold-3d';
import { loopsOf, openEdgesOf } from '../mesh/edges.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import type { FaceSource } from '../mesh/welded-mesh.js';

/** A flat shape raised straight up along z, as a box or an upright cylinder is. */
export interface Prism {
  /** Seen from above: anticlockwise round material, and clockwise round holes. */
  readonly outlines: readonly Vec2[][];
  readonly bottom: number;
  readonly top: number;
}

/** A prism that is added or subtracted. Those of one site and colour share a `source`. */
export interface PrismEdit extends Prism {
  readonly adds: boolean;
  readonly source: FaceSource;
}

/** The prism that a closed mesh is, or null. Its walls may lean by `tolerance`, as rounding makes them. */
export function prismOf({ positions: p, triangles }: TriangleMesh, tolerance: number): Prism | null {
  let [bottom, top] = [Infinity, -Infinity];
  for (let i = 2; i < p.length; i += 3) {
    bottom = Math.min(bottom, p[i]);
    top = Math.max(top, p[i]);
  }
  const lid: number[] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const a = 3 * triangles[first];
    const b = 3 * triangles[first + 1];
    const c = 3 * triangles[first + 2];
    const level = p[a + 2] === p[b + 2] && p[a + 2] === p[c + 2] ? p[a + 2] : NaN;
    if (level === top) lid.push(a / 3, b / 3, c / 3);
    else if (level !== bottom && !isUpright(p, a, b, c, tolerance)) return null;
  }
  if (!(top > bottom) || lid.length === 0) return null;
  const outlines = loopsOf(openEdgesOf(lid, p.length / 3)).map((loop) =>
    loop.map((vertex): Vec2 => [p[3 * vertex], p[3 * vertex + 1]]),
  );
  return { outlines, bottom, top };
}

/** Whether a face is only a line when seen from above. */
function isUpright(p: Float32Array, a: number, b: number, c: number, tolerance: number): boolean {
  const ux = p[b] - p[a];
  const uy = p[b + 1] - p[a + 1];
  const vx = p[c] - p[a];
  const vy = p[c + 1] - p[a + 1];
  return (ux * vy - uy * vx) ** 2 <= tolerance ** 2 * Math.max(ux * ux + uy * uy, vx * vx + vy * vy);
}
