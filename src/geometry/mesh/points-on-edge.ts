import type { AabbTree } from '../math/aabb-tree.js';
import { dot, length, normalize, projectOnPlane, subtract, type Vec3 } from '../math/vector.js';

/** The T-junctions on an edge: the points in `tree` that lie along it, in order. */
export function pointsOnEdge(
  points: readonly Vec3[],
  tree: AabbTree,
  from: number,
  to: number,
  tolerance: number,
): number[] {
  const [a, b] = [points[from], points[to]];
  const line = normalize(subtract(b, a));
  const distanceAlong = (vertex: number) => dot(subtract(points[vertex], a), line);
  const found: number[] = [];
  tree.searchAlong(a, line, distanceAlong(to), (vertex) => {
    if (vertex === from || vertex === to) return;
    if (distanceAlong(vertex) <= 0 || distanceAlong(vertex) >= distanceAlong(to)) return;
    if (length(projectOnPlane(subtract(points[vertex], a), line)) <= tolerance) found.push(vertex);
  });
  return found.sort((p, q) => distanceAlong(p) - distanceAlong(q));
}
