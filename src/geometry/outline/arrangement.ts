import { AabbTree } from '../math/aabb-tree.js';
import { distance, dot, mix, subtract, type Vec3 } from '../math/vector.js';
import { edgeKey } from '../mesh/edges.js';
import { PointWelder } from '../mesh/weld-nearby.js';
import { refuse } from '../support/errors.js';
import { MOST_CROSSINGS } from '../support/limits.js';
import { between, type Corner } from './outline.js';

/** Moving a crossing onto a nearby corner can make new crossings, but they die out within a few rounds. */
const MOST_ROUNDS = 12;
/** Long edges packed side by side must all be compared, even if none cross. This is a few seconds' worth. */
const MOST_COMPARISONS = 20_000_000;

export interface PlanarEdge {
  readonly from: number;
  readonly to: number;
  /** How much more often the outline runs from `from` to `to` than back. */
  weight: number;
}

/** An outline laid on a plane and cut wherever it meets itself, so that edges touch only at their ends. */
export interface PlanarArrangement {
  readonly corners: readonly Corner[];
  /** Where each corner lies on the plane; z is 0. */
  readonly points: readonly Vec3[];
  readonly edges: readonly PlanarEdge[];
}

/** Twice the area of a triangle on the plane: positive if it runs anticlockwise. */
export const orient2d = (a: Vec3, b: Vec3, c: Vec3): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function addEdge(edges: Map<number, PlanarEdge>, from: number, to: number, weight: number): void {
  if (from === to) return;
  if (from > to) return addEdge(edges, to, from, -weight);
  const edge = edges.get(edgeKey(from, to));
  if (edge) edge.weight += weight;
  else edges.set(edgeKey(from, to), { from, to, weight });
}

export function planarArrangement(
  loop: readonly Corner[],
  project: (point: Vec3) => Vec3,
  tolerance: number,
): PlanarArrangement {
  const welder = new PointWelder(tolerance);
  const points = welder.points;
  const corners: Corner[] = [];
  const indexOf = (corner: Corner, place: Vec3) => {
    const index = welder.add(place);
    corners[index] ??= corner;
    return index;
  };

  let comparisons = 0;

  /** For each edge, the corners that lie on it. */
  function findSplits(edges: readonly PlanarEdge[]): Map<PlanarEdge, Set<number>> {
    const splits = new Map<PlanarEdge, Set<number>>();
    let count = 0;
    const split = (edge: PlanarEdge, corner: number) => {
      if (corner === edge.from || corner === edge.to) return false;
      if (++count > 2 * MOST_CROSSINGS) refuse('limit-crossings', { most: MOST_CROSSINGS });
      return splits.set(edge, (splits.get(edge) ?? new Set<number>()).add(corner)).size > 0;
    };
    const touches = (edge: PlanarEdge, corner: number) =>
      liesOn(points[edge.from], points[edge.to], points[corner], tolerance) && split(edge, corner);
    const ends = edges.flatMap(({ from, to }) => [from, to]);
    new AabbTree(points.flat(), ends, 2, tolerance).forEachPair((i, j) => {
      if (++comparisons > MOST_COMPARISONS) refuse('too-tangled');
      const [p, q] = [edges[i], edges[j]];
      // `|` and not `||`, because each of the four calls records its own split.
      if (+touches(p, q.from) | +touches(p, q.to) | +touches(q, p.from) | +touches(q, p.to)) return;
      const share = crossingShare(points[p.from], points[p.to], points[q.from], points[q.to]);
      if (share === undefined) return;
      const place = mix(points[p.from], points[p.to], share);
      const corner = indexOf(between(corners[p.from], corners[p.to], share), place);
      split(p, corner);
      split(q, corner);
    });
    return splits;
  }

  let edges = new Map<number, PlanarEdge>();
  const walked = loop.map((corner) => indexOf(corner, project(corner.point)));
  walked.forEach((from, i) => addEdge(edges, from, walked[(i + 1) % walked.length], 1));

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const current = [...edges.values()];
    const splits = findSplits(current);
    if (splits.size === 0) return { corners, points, edges: current };
    edges = new Map();
    for (const edge of current) {
      const distanceAlong = (corner: number) => distance(points[edge.from], points[corner]);
      const chain = [
        edge.from,
        ...[...(splits.get(edge) ?? [])].sort((a, b) => distanceAlong(a) - distanceAlong(b)),
        edge.to,
      ];
      for (let i = 1; i < chain.length; i++) addEdge(edges, chain[i - 1], chain[i], edge.weight);
    }
  }
  return refuse('too-tangled');
}

function liesOn(a: Vec3, b: Vec3, point: Vec3, tolerance: number): boolean {
  // Well inside the welding distance, or two edges that share an end could each claim the other's far end.
  if (Math.abs(orient2d(a, b, point)) > (tolerance / 2) * distance(a, b)) return false;
  return dot(subtract(point, a), subtract(b, a)) > 0 && dot(subtract(point, b), subtract(a, b)) > 0;
}

/** How far along from `a` to `b` the line from `c` to `d` cuts clean across, if it does. */
function crossingShare(a: Vec3, b: Vec3, c: Vec3, d: Vec3): number | undefined {
  const [before, after] = [orient2d(c, d, a), orient2d(c, d, b)];
  if (before * after >= 0 || orient2d(a, b, c) * orient2d(a, b, d) >= 0) return undefined;
  const share = before / (before - after);
  // Edges in one line can seem to cross through rounding alone.
  const point = mix(a, b, share);
  return dot(subtract(point, c), subtract(d, point)) > 0 ? share : undefined;
}
