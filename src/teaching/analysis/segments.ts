import { type Vec3, distance, dot, mix, pointAt, subtract } from '../../geometry/math/vector.js';

export type Segment = readonly [from: Vec3, to: Vec3];

const SHORTEST = 1e-4;

export const lengthOf = ([from, to]: Segment) => distance(from, to);
export const totalLength = (segments: readonly Segment[]) =>
  segments.reduce((sum, segment) => sum + lengthOf(segment), 0);

/** The lines of some paths, as they were walked. */
export function* segmentsOf(paths: readonly Float32Array[]): Generator<Segment> {
  for (const path of paths) {
    for (let index = 1; index < path.length / 3; index++) {
      const segment: Segment = [pointAt(path, index - 1), pointAt(path, index)];
      if (lengthOf(segment) > SHORTEST) yield segment;
    }
  }
}

/** Each line once, however often it was walked. Gives nothing if there are more than `most`. */
export function distinctSegments(paths: readonly Float32Array[], most: number): Segment[] | undefined {
  const found = new Map<string, Segment>();
  for (const segment of segmentsOf(paths)) {
    const ends = segment.map((end) => end.map((value) => Math.round(value * 1000)).join());
    if (found.set(ends.sort().join(), segment).size > most) return undefined;
  }
  return [...found.values()];
}

/** How far along the segment, from 0 to 1, it comes nearest to the point. */
export function nearestShare(point: Vec3, [from, to]: Segment): number {
  const direction = subtract(to, from);
  return Math.min(1, Math.max(0, dot(subtract(point, from), direction) / dot(direction, direction)));
}

export function gapTo(point: Vec3, segment: Segment): number {
  return distance(point, mix(segment[0], segment[1], nearestShare(point, segment)));
}

/** A quick test that rules out most pairs. */
export function farApart([a, b]: Segment, [c, d]: Segment, reach: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (Math.min(a[axis], b[axis]) - reach > Math.max(c[axis], d[axis])) return true;
    if (Math.max(a[axis], b[axis]) + reach < Math.min(c[axis], d[axis])) return true;
  }
  return false;
}

/** The stretches of `segment` that no line of `others` runs beside. */
export function uncovered(segment: Segment, others: readonly Segment[], reach: number): Segment[] {
  const at = (share: number) => mix(segment[0], segment[1], share);
  const covered: number[][] = [];
  for (const other of others) {
    if (farApart(segment, other, reach)) continue;
    const shares = other.map((end) => nearestShare(end, segment)).sort((a, b) => a - b);
    if (shares.every((share) => gapTo(at(share), other) <= reach)) covered.push(shares);
  }
  if (covered.length === 0) return [segment];
  const slack = reach / lengthOf(segment);
  const gaps: Segment[] = [];
  let reached = 0;
  for (const [start, end] of [...covered.sort((a, b) => a[0] - b[0]), [1, 1]]) {
    if (start - reached > slack) gaps.push([at(reached), at(start)]);
    reached = Math.max(reached, end);
  }
  return gaps;
}

/** Joins lines that follow one another into paths again. */
export function asPaths(segments: readonly Segment[]): Float32Array[] {
  const paths: Vec3[][] = [];
  for (const [from, to] of segments) {
    const last = paths.at(-1);
    if (last && distance(last.at(-1)!, from) <= SHORTEST) last.push(to);
    else paths.push([from, to]);
  }
  return paths.map((points) => Float32Array.from(points.flat()));
}
