import { type Vec3, add, cross, dot, length, mix, normalize, ORIGIN, turn } from '../geometry/math/vector.js';
import { isKept, type Pose, type Scene } from './result.js';
import type { PartialModel, Trace } from './trace.js';

const HALF_TURN_TOLERANCE = 1e-6;

const frameOf = ({ forward, up }: Pose): Vec3[] => [forward, up, cross(forward, up)];

/** Part of the way along the straight walk, and the shortest turn, from one pose to another. */
export function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const [before, after] = [frameOf(from), frameOf(to)];
  const sineAxis = before.reduce((sum, side, i) => add(sum, cross(side, after[i])), ORIGIN);
  const cosine = (before.reduce((sum, side, i) => sum + dot(side, after[i]), 0) - 1) / 2;
  const sine = length(sineAxis) / 2;
  // A half turn has no sine to give its axis, but each side and its image then add up to a part of the axis.
  const [halfTurnAxis] = before.map((side, i) => add(side, after[i])).sort((a, b) => length(b) - length(a));
  const axis = normalize(sine > HALF_TURN_TOLERANCE ? sineAxis : halfTurnAxis);
  const degrees = (share * Math.atan2(sine, cosine) * 180) / Math.PI;
  return {
    position: mix(from.position, to.position, share),
    forward: turn(from.forward, axis, degrees),
    up: turn(from.up, axis, degrees),
  };
}

/** The scene at step `at`, which lies between two whole steps while the cursor is on its way. */
export function sceneAt(trace: Trace, at: number, model: PartialModel): Scene {
  const [from, to] = [trace.steps[Math.floor(at)], trace.steps[Math.ceil(at)]];
  const cursor = from === to ? to.cursor : poseBetween(from.cursor, to.cursor, at % 1);
  const paths = trace.paths.slice(0, to.finishedPaths).filter(isKept);
  if (to.pathLength > 0) {
    const whole = trace.paths[to.finishedPaths];
    const positions = whole.positions.slice(0, 3 * to.pathLength);
    const walking = to.finishedPaths === from.finishedPaths && to.pathLength === from.pathLength + 1;
    if (walking && positions.length > 0) positions.set(cursor.position, positions.length - 3);
    paths.push({ role: 'loose', positions, sites: whole.sites.slice(0, to.pathLength) });
  }
  return { ...model, faithful: true, paths, cursor, sites: trace.sites };
}
