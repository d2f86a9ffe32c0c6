import { UnionFind } from '../math/union-find.js';
import { cross, dot, length, normalize, perpendicular, subtract, times, type Vec3 } from '../math/vector.js';
import { edgeKey } from '../mesh/edges.js';
import { areaOf } from '../outline/outline.js';
import type { PolygonMesh } from './t-junctions.js';

/** One of the patches that meet at an edge, and its angle round that edge. */
interface IncidentPatch {
  readonly patch: number;
  readonly angle: number;
  /** Whether its front looks the way that the angle grows. */
  readonly rising: boolean;
}

/**
 * Groups the sides of patches by the cell of space that they face. Side 2k is the front of patch k, and 2k + 1 its
 * back. The patches at each edge are sorted radially, and neighbours in that order face the same cell.
 */
function cellsOf({ corners, loops }: PolygonMesh, normals: readonly Vec3[]): UnionFind {
  const aroundEdges = new Map<number, IncidentPatch[]>();
  loops.forEach((loop, patch) =>
    loop.forEach((from, i) => {
      const to = loop[(i + 1) % loop.length];
      const [low, high] = [Math.min(from, to), Math.max(from, to)];
      const axis = normalize(subtract(corners[high].point, corners[low].point));
      const inward = times(cross(normals[patch], axis), from < to ? 1 : -1);
      const zero = perpendicular(axis);
      const incident = {
        patch,
        angle: Math.atan2(dot(inward, cross(axis, zero)), dot(inward, zero)),
        rising: from < to,
      };
      const key = edgeKey(low, high);
      if (!aroundEdges.get(key)?.push(incident)) aroundEdges.set(key, [incident]);
    }),
  );
  const cells = new UnionFind(2 * loops.length);
  for (const around of aroundEdges.values()) {
    around.sort((a, b) => a.angle - b.angle);
    around.forEach((incident, i) => {
      const next = around[(i + 1) % around.length];
      cells.union(2 * incident.patch + Number(!incident.rising), 2 * next.patch + Number(next.rising));
    });
  }
  return cells;
}

/** Tells whether the front or the back of a patch faces a cavity: a cell that is sealed off from the outside. */
export function findCavities(stitched: PolygonMesh, normals: readonly Vec3[], tolerance: number) {
  const { corners, loops } = stitched;
  const cells = cellsOf(stitched, normals);
  // A cavity's walls face inward, so its signed volume is negative. The area term keeps rounding from faking that.
  const volumes = new Float64Array(2 * loops.length);
  loops.forEach((loop, patch) => {
    if (loop.length < 3) return;
    const area = areaOf(loop.map((corner) => corners[corner].point));
    const volume = dot(area, subtract(corners[loop[0]].point, corners[0].point)) / 6;
    volumes[cells.find(2 * patch)] += tolerance * length(area) + volume;
    volumes[cells.find(2 * patch + 1)] += tolerance * length(area) - volume;
  });
  return (patch: number, side: 'front' | 'back') =>
    volumes[cells.find(2 * patch + Number(side === 'back'))] < 0;
}
