import { BoxTree } from '../math/aabb-tree.js';
import { distance, dot, mix, subtract, type Vec3 } from '../math/vector.js';
import { edgeKey } from '../mesh/edges.js';
import { Welder } from '../mesh/weld-nearby.js';
import { refuse } from '../support/errors.js';
import { MOST_CROSSINGS } from '../support/limits.js';
import { between, type Corner } from './outline.js';

/** Moving a crossing onto a nearby corner can make new crossings, but they die out within a few rounds. */
const MOST_ROUNDS = 12;
/** Long links packed side by side must all be compared, even if none cross. This is a few seconds' worth. */
const MOST_COMPARISONS = 20_000_000;

export interface Link {
  readonly from: number;
  readonly to: number;
  /** How much more often the outline runs from `from` to `to` than back. */
  weight: number;
}

/** An outline laid on a plane and cut wherever it meets itself, so that links touch only at their ends. */
export interface Arrangement {
  readonly corners: readonly Corner[];
  /** Where each corner lies on the plane; z is 0. */
  readonly places: readonly Vec3[];
  readonly links: readonly Link[];
}

/** Twice the area of a triangle on the plane: positive if it runs anticlockwise. */
export const turning = (a: Vec3, b: Vec3, c: Vec3): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function addLink(links: Map<number, Link>, from: number, to: number, weight: number): void {
  if (from === to) return;
  if (from > to) return addLink(links, to, from, -weight);
  const link = links.get(edgeKey(from, to));
  if (link) link.weight += weight;
  else links.set(edgeKey(from, to), { from, to, weight });
}

export function arrange(
  loop: readonly Corner[],
  project: (point: Vec3) => Vec3,
  tolerance: number,
): Arrangement {
  const welder = new Welder(tolerance);
  const places = welder.points;
  const corners: Corner[] = [];
  const number = (corner: Corner, place: Vec3) => {
    const index = welder.number(place);
    corners[index] ??= corner;
    return index;
  };

  let comparisons = 0;

  /** For each link, the corners that lie on it. */
  function findStops(links: readonly Link[]): Map<Link, Set<number>> {
    const stops = new Map<Link, Set<number>>();
    let count = 0;
    const stop = (link: Link, corner: number) => {
      if (corner === link.from || corner === link.to) return false;
      if (++count > 2 * MOST_CROSSINGS) refuse('limit-crossings', { most: MOST_CROSSINGS });
      return stops.set(link, (stops.get(link) ?? new Set<number>()).add(corner)).size > 0;
    };
    const touches = (link: Link, corner: number) =>
      liesOn(places[link.from], places[link.to], places[corner], tolerance) && stop(link, corner);
    const ends = links.flatMap(({ from, to }) => [from, to]);
    new BoxTree(places.flat(), ends, 2, tolerance).forEachPair((i, j) => {
      if (++comparisons > MOST_COMPARISONS) refuse('too-tangled');
      const [p, q] = [links[i], links[j]];
      if (+touches(p, q.from) | +touches(p, q.to) | +touches(q, p.from) | +touches(q, p.to)) return;
      const share = crossingShare(places[p.from], places[p.to], places[q.from], places[q.to]);
      if (share === undefined) return;
      const place = mix(places[p.from], places[p.to], share);
      const corner = number(between(corners[p.from], corners[p.to], share), place);
      stop(p, corner);
      stop(q, corner);
    });
    return stops;
  }

  let links = new Map<number, Link>();
  const walked = loop.map((corner) => number(corner, project(corner.point)));
  walked.forEach((from, i) => addLink(links, from, walked[(i + 1) % walked.length], 1));

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const current = [...links.values()];
    const stops = findStops(current);
    if (stops.size === 0) return { corners, places, links: current };
    links = new Map();
    for (const link of current) {
      const gone = (corner: number) => distance(places[link.from], places[corner]);
      const chain = [link.from, ...[...(stops.get(link) ?? [])].sort((a, b) => gone(a) - gone(b)), link.to];
      for (let i = 1; i < chain.length; i++) addLink(links, chain[i - 1], chain[i], link.weight);
    }
  }
  return refuse('too-tangled');
}

function liesOn(a: Vec3, b: Vec3, point: Vec3, tolerance: number): boolean {
  // Well inside the welding distance, or two links that share an end could each claim the other's far end.
  if (Math.abs(turning(a, b, point)) > (tolerance / 2) * distance(a, b)) return false;
  return dot(subtract(point, a), subtract(b, a)) > 0 && dot(subtract(point, b), subtract(a, b)) > 0;
}

/** How far along from `a` to `b` the line from `c` to `d` cuts clean across, if it does. */
function crossingShare(a: Vec3, b: Vec3, c: Vec3, d: Vec3): number | undefined {
  const [before, after] = [turning(c, d, a), turning(c, d, b)];
  if (before * after >= 0 || turning(a, b, c) * turning(a, b, d) >= 0) return undefined;
  const share = before / (before - after);
  // Links in one line can seem to cross through rounding alone.
  const point = mix(a, b, share);
  return dot(subtract(point, c), subtract(d, point)) > 0 ? share : undefined;
}
