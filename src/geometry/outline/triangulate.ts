import earcut from 'earcut';
import { distance, type Vec3 } from '../math/vector.js';
import { edgeKey, loopsOf, nextEdge, openEdgesOf } from '../mesh/edges.js';
import { orient2d } from './arrangement.js';

/**
 * Triangulates an anticlockwise polygon that may touch itself but not cross. Every side of the polygon is a
 * side of one triangle, even where corners lie in a line, so the result always fits the walls built on it.
 */
export function triangulate(polygon: readonly Vec3[], tolerance: number): number[] {
  if (polygon.length === 3) return [0, 1, 2];
  const ears = earcut(polygon.flatMap(([x, y]) => [x, y]));
  const triangles: number[] = [];
  // In a polygon without holes, corners in rising order go round the same way as the polygon.
  for (let i = 0; i < ears.length; i += 3) triangles.push(...ears.slice(i, i + 3).sort((a, b) => a - b));
  if (triangles.length < 3 * (polygon.length - 2)) closeGaps(triangles, polygon.length);
  flipSlivers(triangles, polygon, tolerance);
  return triangles;
}

/** Earcut skips corners that add no area. This fills the gaps that they leave. */
function closeGaps(triangles: number[], corners: number): void {
  const [starts, ends] = [[...triangles], triangles.map((_, edge) => triangles[nextEdge(edge)])];
  // The polygon's sides, walked backwards, are twins for the triangles' outer edges. What stays open is a gap.
  for (let i = 0; i < corners; i++) {
    starts.push((i + 1) % corners);
    ends.push(i);
  }
  for (const gap of loopsOf(openEdgesOf(starts, corners, ends))) {
    for (let i = 2; i < gap.length; i++) triangles.push(gap[0], gap[i], gap[i - 1]);
  }
}

/** Swaps the long side of each triangle without height for the other diagonal, where that leaves two sound ones. */
function flipSlivers(triangles: number[], polygon: readonly Vec3[], tolerance: number): void {
  const side = (corner: number) => distance(polygon[triangles[corner]], polygon[triangles[nextEdge(corner)]]);
  const isSliver = (a: number, b: number, c: number) => {
    const [p, q, r] = [polygon[a], polygon[b], polygon[c]];
    return orient2d(p, q, r) <= (tolerance / 4) * Math.max(distance(p, q), distance(q, r), distance(r, p));
  };
  let waiting: number[] = [];
  for (let i = 0; i < triangles.length; i += 3) {
    if (isSliver(triangles[i], triangles[i + 1], triangles[i + 2])) waiting.push(i);
  }
  if (waiting.length === 0) return;

  const cornerOfEdge = new Map<number, number>();
  const record = (corner: number) =>
    cornerOfEdge.set(edgeKey(triangles[corner], triangles[nextEdge(corner)]), corner);
  triangles.forEach((_, corner) => record(corner));

  function flip(first: number): boolean {
    const mine = [first, first + 1, first + 2].reduce((best, next) =>
      side(next) > side(best) ? next : best,
    );
    const [a, b, c] = [mine, nextEdge(mine), nextEdge(nextEdge(mine))].map((at) => triangles[at]);
    if (!isSliver(a, b, c)) return true;
    const theirs = cornerOfEdge.get(edgeKey(b, a));
    if (theirs === undefined) return false;
    const d = triangles[nextEdge(nextEdge(theirs))];
    if (isSliver(a, d, c) || isSliver(b, c, d)) return false;
    triangles[nextEdge(mine)] = d;
    triangles[nextEdge(theirs)] = c;
    for (const corner of [mine, theirs])
      [corner, nextEdge(corner), nextEdge(nextEdge(corner))].forEach(record);
    return true;
  }

  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.reverse().filter((first) => !flip(first));
  }
}
