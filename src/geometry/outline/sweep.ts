import type { Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Region } from './region.js';

export interface Sweep {
  readonly steps: number;
  /** Whether the last step ends where the first began, so that there are no caps. */
  readonly closed: boolean;
  /** Where a point is after so many steps. */
  readonly move: (point: Vec3, step: number) => Vec3;
  /** Whether a point stays put, as it does on an axis. */
  readonly isFixed?: (point: Vec3) => boolean;
}

export function sweptTriangles({ border, triangles }: Region, { steps, closed }: Sweep): number {
  return 2 * border.length * steps + (closed ? 0 : (2 * triangles.length) / 3);
}

/** Carries a region through space. The faces point outward if it moves towards the side it was seen from. */
export function sweep(region: Region, { steps, closed, move, isFixed }: Sweep): Mesh {
  const { corners, border, triangles } = region;
  const mesh = new MeshBuilder(border.length * (steps + 1));
  const fixed = corners.map(({ point }) => isFixed?.(point));
  const first: number[] = [];
  // Provenance on demand, because corners inside the region are needed only by the caps.
  const vertex = (layer: number[], step: number, corner: number): number => {
    if (fixed[corner] && layer !== first) return vertex(first, 0, corner);
    return (layer[corner] ??= mesh.vertex(move(corners[corner].point, step), corners[corner].colour));
  };

  let last = first;
  for (let step = 1; step <= steps; step++) {
    const next = closed && step === steps ? first : [];
    for (const [a, b] of border) {
      mesh.quad(
        vertex(last, step - 1, a),
        vertex(last, step - 1, b),
        vertex(next, step, b),
        vertex(next, step, a),
      );
    }
    last = next;
  }
  for (let i = 0; i < triangles.length && !closed; i += 3) {
    const [a, b, c] = [triangles[i], triangles[i + 1], triangles[i + 2]];
    mesh.triangle(vertex(first, 0, c), vertex(first, 0, b), vertex(first, 0, a));
    mesh.triangle(vertex(last, steps, a), vertex(last, steps, b), vertex(last, steps, c));
  }
  return mesh.finish();
}
