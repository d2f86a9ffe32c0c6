import { boundsOf, toleranceOf } from '../math/bounds.js';
import {
  along,
  cross,
  degreesBetween,
  distance,
  normalize,
  pointAt,
  subtract,
  turn,
  type Vec3,
} from '../math/vector.js';
import { type Brush, looksAlike, type Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { requireRadius } from '../support/limits.js';

/** A mitre grows without bound as a turn nears 180 degrees, so sharper turns than this are cut off square. */
export const SHARPEST_MITRE = 150 + 1e-6;
/** Steps shorter than this share of the radius are no step at all. */
const FINEST_STEP = 1e-3;
/** A rounded bend clears its own inside by a little, so that its sections do not all meet in one point. */
const BEND_RADIUS = 1.02;

/** A place on a rod. The two brushes differ where the program changed radius or colour on the spot. */
export interface Knot {
  readonly point: Vec3;
  readonly arriving: Brush;
  readonly leaving: Brush;
}

/** The line along the middle of a rod. A closed one does not repeat its first knot. */
export interface Spine {
  readonly knots: readonly Knot[];
  readonly closed: boolean;
  readonly tolerance: number;
}

export const directionOf = (from: Knot, to: Knot): Vec3 => normalize(subtract(to.point, from.point));

/** Points that differ by less than this share of their tolerance differ only by rounding error. */
const ROUNDING = 1e-4;

/** Why all of a path's vertices count as one. */
function whyOneKnot(positions: Float64Array, tolerance: number) {
  const { min, max } = boundsOf([positions])!;
  const extent = distance(min, max);
  if (extent <= Math.max(ROUNDING * tolerance, 1e-9)) return 'one-place';
  return extent <= 8 * tolerance ? 'too-thin-to-measure' : 'steps-too-short';
}

export function spineOf({ positions, brushes }: Path): Spine {
  const tolerance = toleranceOf(positions);
  const isAt = (knot: Knot, point: Vec3) =>
    distance(knot.point, point) <= Math.max(4 * tolerance, FINEST_STEP * knot.leaving.radius);
  let knots: Knot[] = [];
  brushes.forEach((brush, i) => {
    requireRadius(brush.radius);
    const point = pointAt(positions, i);
    const last = knots.at(-1);
    if (last && isAt(last, point)) knots[knots.length - 1] = { ...last, leaving: brush };
    else knots.push({ point, arriving: brush, leaving: brush });
  });
  if (knots.length < 2) refuse(whyOneKnot(positions, tolerance));

  const repeats = (i: number, lap: number) =>
    isAt(knots[i - lap], knots[i].point) &&
    (i === knots.length - 1 || knots[i - lap].leaving.radius === knots[i].leaving.radius);
  const lap = lapLength(knots.length, repeats);
  if (lap) {
    const [first, ...rest] = knots.slice(-lap - 1, -1);
    knots = [{ ...first, arriving: knots[knots.length - 1].arriving }, ...rest];
  }
  return { knots: withoutIdleKnots(knots, tolerance), closed: lap > 0, tolerance };
}

/** The fewest knots after which the rest go over the same ground again, or 0 if the path is no ring. */
function lapLength(count: number, repeats: (i: number, lap: number) => boolean): number {
  // Without a bound, a path that strays only at its very end would be compared with itself once for each lap.
  let patience = 8 * count;
  for (let lap = 3; lap < count - 1 && patience > 0; lap++) {
    let i = lap;
    while (i < count && repeats(i, lap)) i++;
    if (i === count) return lap;
    patience -= i - lap;
  }
  return count > 3 && repeats(count - 1, count - 1) ? count - 1 : 0;
}

/** Drops knots in the middle of a straight, even stretch: they would only crowd the next bend. */
function withoutIdleKnots(knots: readonly Knot[], tolerance: number): Knot[] {
  const kept = [knots[0]];
  for (let i = 1; i < knots.length - 1; i++) {
    const [before, knot, after] = [kept[kept.length - 1], knots[i], knots[i + 1]];
    const reach = distance(before.point, knot.point) + distance(knot.point, after.point);
    const stray = reach * distance(directionOf(before, knot), directionOf(knot, after));
    const even = [knot.arriving, knot.leaving, after.arriving].every((brush) =>
      looksAlike(before.leaving, brush),
    );
    if (!even || stray > tolerance) kept.push(knot);
  }
  return [...kept, knots[knots.length - 1]];
}

/** How many knots each knot becomes when no bend may be over `maxBend` degrees. */
export function bendSteps({ knots, closed }: Spine, maxBend: number): number[] {
  return knots.map((knot, i) => {
    if (maxBend >= SHARPEST_MITRE || (!closed && (i === 0 || i === knots.length - 1))) return 1;
    const [before, after] = neighbours(knots, i);
    const bend = degreesBetween(directionOf(before, knot), directionOf(knot, after));
    if (bend > SHARPEST_MITRE || knot.arriving.radius === 0) return 1;
    return Math.max(1, Math.ceil(bend / maxBend - 1e-9));
  });
}

export function neighbours(knots: readonly Knot[], i: number): [Knot, Knot] {
  return [knots[(i + knots.length - 1) % knots.length], knots[(i + 1) % knots.length]];
}

export function rounded(spine: Spine, steps: readonly number[]): Spine {
  if (steps.every((count) => count === 1)) return spine;
  const knots = spine.knots.flatMap((knot, i) => {
    return steps[i] === 1 ? knot : fillet(knot, neighbours(spine.knots, i), steps[i]);
  });
  return { ...spine, knots };
}

/** Replaces a corner with several smaller ones, whose sides all touch one arc. */
function fillet(knot: Knot, [before, after]: [Knot, Knot], steps: number): Knot[] {
  const [inward, outward] = [directionOf(before, knot), directionOf(knot, after)];
  const axis = normalize(cross(inward, outward));
  const bend = degreesBetween(inward, outward);
  const tanHalf = (degrees: number) => Math.tan((degrees * Math.PI) / 360);
  const room = Math.min(distance(before.point, knot.point), distance(knot.point, after.point)) / 2;
  const widest = Math.max(knot.arriving.radius, knot.leaving.radius);
  const radius = Math.min(BEND_RADIUS * widest, room / tanHalf(bend));
  const stride = 2 * radius * tanHalf(bend / steps);
  let point = along(knot.point, inward, stride / 2 - radius * tanHalf(bend));
  return Array.from({ length: steps }, (_, step) => {
    if (step > 0) point = along(point, turn(inward, axis, (bend * step) / steps), stride);
    const brush = 2 * step < steps ? knot.arriving : knot.leaving;
    return { point, arriving: brush, leaving: brush };
  });
}
