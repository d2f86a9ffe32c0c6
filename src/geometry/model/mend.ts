import { nextEdge } from './edges.js';
import { distanceSquared, faceNormal, findShells } from './faces.js';
import { ModelError } from './model-error.js';
import { PointTable } from './point-table.js';
import { Skin } from './skin.js';
import { removeSlivers } from './slivers.js';
import { keepFaces, type Surface } from './surface.js';

/** The gap between neighbouring 32-bit numbers, as a share of their size, at its widest. */
export const FLOAT_STEP = 2 ** -23;
const MOST_ROUNDS = 48;

const normal = new Float64Array(3);

/**
 * Makes a closed surface safe to write as bare triangles, which a slicer joins up again by position:
 * no two vertices share a place, and no face is a point or a line. Detail finer than `tolerance` goes.
 */
export function mend(surface: Surface, tolerance: number): Surface {
  const { triangles } = surface;
  const skin = new Skin(
    keepFaces(surface, (face) => {
      const a = triangles[3 * face];
      const b = triangles[3 * face + 1];
      return a !== b && a !== triangles[3 * face + 2] && b !== triangles[3 * face + 2];
    }),
  );
  if (skin.twins.includes(-1)) throw new ModelError('not-closed', surface.sites[0]);
  skin.unpinch();
  removeSlivers(skin, tolerance);
  const mended = withoutDust(skin.toSurface(), tolerance);
  separate(mended, tolerance);
  return mended;
}

/** Drops flakes and cracks that are no thicker than rounding. */
function withoutDust(surface: Surface, tolerance: number): Surface {
  const { shellOf } = findShells(surface.positions, surface.triangles);
  return keepFaces(surface, (face) => {
    const { volume, area } = shellOf(face);
    return Math.abs(volume) > (area * tolerance) / 4;
  });
}

/**
 * Solids that meet at a point or along an edge have vertices in one place, which a file would join into an
 * edge with four faces. Each is drawn a hair's breadth towards its own faces, as is a corner of a flat face.
 */
function separate({ positions, triangles }: Surface, tolerance: number): void {
  const vertexCount = positions.length / 3;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const table = new PointTable(positions);
    const crowded = new Map<number, number[]>();
    const used = new Uint8Array(vertexCount);
    for (let corner = 0; corner < triangles.length; corner++) {
      const vertex = triangles[corner];
      if (!used[vertex] && table.enter(vertex) !== vertex) crowded.set(vertex, [0, 0, 0]);
      used[vertex] = 1;
    }
    for (let i = 0; i < triangles.length; i += 3) {
      if (faceNormal(positions, triangles[i], triangles[i + 1], triangles[i + 2], normal) > 0) continue;
      crowded.set(triangles[i + (round % 3)], [0, 0, 0]);
    }
    if (crowded.size === 0) return;
    for (let edge = 0; edge < triangles.length; edge++) {
      const pull = crowded.get(triangles[edge]);
      if (!pull) continue;
      const [from, to] = [triangles[edge], triangles[nextEdge(edge)]];
      const length = Math.sqrt(distanceSquared(positions, from, to)) || 1;
      for (let axis = 0; axis < 3; axis++)
        pull[axis] += (positions[3 * to + axis] - positions[3 * from + axis]) / length;
    }
    for (const [vertex, pull] of crowded)
      nudge(positions.subarray(3 * vertex, 3 * vertex + 3), pull, tolerance / 4, round);
  }
}

function nudge(point: Float32Array, pull: number[], distance: number, round: number): void {
  const strongest = Math.max(...pull.map(Math.abs));
  const step = Math.max(distance, ...point.map((x) => Math.abs(x) * FLOAT_STEP));
  // When pulling has not parted them, each axis is tried in turn.
  if (round > 1 || strongest < 1e-6) point[round % 3] += step;
  else for (let axis = 0; axis < 3; axis++) point[axis] += (step * pull[axis]) / strongest;
}
