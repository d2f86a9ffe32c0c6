import { type Vec3, distance, pointAt } from '../../geometry/math/vector.js';
import type { RuleOf } from '../lesson.js';
import { feedback } from '../messages/checks.js';
import { comparePaths, type PathComparison } from '../analysis/compare-paths.js';
import {
  asPaths,
  distinctSegments,
  gapTo,
  nearestShare,
  segmentsOf,
  totalLength,
  type Segment,
} from '../analysis/segments.js';
import type { Shortfall } from '../judging/verdict.js';

type Paths = readonly Float32Array[];

const NEAR = 0.1;
const MOST_COMPARED_SEGMENTS = 5000;

export function checkClosed(paths: Paths): string | undefined {
  const drawn = paths.filter((path) => !segmentsOf([path]).next().done);
  if (drawn.length === 0) return feedback.noPath;
  for (const path of drawn) {
    const gap = distance(pointAt(path, 0), pointAt(path, path.length / 3 - 1));
    if (gap > NEAR) return feedback.notClosed(gap);
  }
  return drawn.some((path) => distinctSegments([path], 2) === undefined) ? undefined : feedback.noOutline;
}

/** Each move in order. A path's first point counts too, since it may be its only one. */
function* stretches(paths: Paths): Generator<(point: Vec3) => { gap: number; share: number }> {
  for (const path of paths.filter((each) => each.length > 0)) {
    yield (point) => ({ gap: distance(point, pointAt(path, 0)), share: 0 });
    for (const line of segmentsOf([path])) {
      yield (point) => ({ gap: gapTo(point, line), share: nearestShare(point, line) });
    }
  }
}

export function checkVisits({ points, inOrder }: RuleOf<'visits'>, paths: Paths): string | undefined {
  const gaps = points.map(() => Infinity);
  let reached = 0;
  for (const approach of stretches(paths)) {
    const passes = points.map(approach);
    passes.forEach(({ gap }, index) => (gaps[index] = Math.min(gaps[index], gap)));
    for (let share = 0; passes[reached]?.gap <= NEAR && passes[reached].share >= share; reached++) {
      share = passes[reached].share;
    }
  }
  const missed = gaps.findIndex((gap) => gap > NEAR);
  if (missed >= 0)
    return gaps[missed] === Infinity ? feedback.noPath : feedback.notVisited(points[missed], gaps[missed]);
  return inOrder && reached < points.length
    ? feedback.outOfOrder(points[reached], points[reached - 1])
    : undefined;
}

export function checkPath(
  { anywhere }: RuleOf<'path'>,
  paths: Paths,
  target: Paths,
): Shortfall | string | undefined {
  const [wanted, drawn] = [target, paths].map((each) => distinctSegments(each, MOST_COMPARED_SEGMENTS));
  if (!wanted || !drawn) return feedback.pathTooLong;
  if (drawn.length === 0) return feedback.noPath;
  if (wanted.length === 0) return feedback.noTarget;
  const agrees = ({ missing, extra }: PathComparison) => missing.length + extra.length === 0;
  const comparison = comparePaths(wanted, drawn, anywhere);
  if (agrees(comparison)) return undefined;
  const { placed, missing, extra } = comparison;
  const figure = (segments: readonly Segment[]) => ({ meshes: [], paths: asPaths(segments) });
  const misplaced = !anywhere && agrees(comparePaths(wanted, drawn, true));
  return {
    feedback: misplaced ? feedback.misplaced : feedback.pathDiffers(totalLength(missing), totalLength(extra)),
    difference: { ghost: figure(placed), missing: figure(missing), extra: figure(extra) },
  };
}
