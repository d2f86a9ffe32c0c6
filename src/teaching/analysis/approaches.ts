import { distance, pointAt, type Vec3 } from '../../geometry/math/vector.js';
import { gapTo, nearestShare, segmentsOf } from './segments.js';

type Paths = readonly Float32Array[];

/** Points this close, in millimetres, count as one. */
export const SAME_POINT = 0.1;

export const gapBetweenEnds = (path: Float32Array) =>
  distance(pointAt(path, 0), pointAt(path, path.length / 3 - 1));

/** For each move in order, how near it comes to a point, and how far along. A path's first point may be its only one. */
function* moves(paths: Paths): Generator<(point: Vec3) => { gap: number; share: number }> {
  for (const path of paths.filter((each) => each.length > 0)) {
    yield (point) => ({ gap: distance(point, pointAt(path, 0)), share: 0 });
    for (const line of segmentsOf([path])) {
      yield (point) => ({ gap: gapTo(point, line), share: nearestShare(point, line) });
    }
  }
}

/** How near the paths come to each point, and how many of the points they reach one after another. */
export function closestApproaches(points: readonly Vec3[], paths: Paths) {
  const gaps = points.map(() => Infinity);
  let reached = 0;
  for (const approach of moves(paths)) {
    const passes = points.map(approach);
    passes.forEach(({ gap }, index) => (gaps[index] = Math.min(gaps[index], gap)));
    // One move may pass several of the points in turn.
    for (let share = 0; passes[reached]?.gap <= SAME_POINT && passes[reached].share >= share; reached++) {
      share = passes[reached].share;
    }
  }
  return { gaps, reachedInOrder: reached };
}
