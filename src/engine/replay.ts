import {
  type Vec3,
  add,
  cross,
  distance,
  dot,
  length,
  mix,
  normalize,
  ORIGIN,
  times,
  turn,
} from '../geometry/math/vector.js';
import type { Turn } from '../geometry/path/cursor.js';
import { isKept, type Pose, type Scene } from './result.js';
import type { PartialModel, Trace, TraceStep } from './trace.js';

/** A turn, and how much of it has been made. */
export interface Sweep extends Turn {
  readonly from: Pose;
  readonly share: number;
}

/** What the cursor is doing at a moment of stepping, other than walking a path. */
export interface Motion {
  readonly turn: Sweep | null;
  /** The last few, oldest first. Of several in a row at one place, only the newest. */
  readonly earlierTurns: readonly Sweep[];
  /** From where it set off to where it has got, when it moves and leaves no path. */
  readonly jump: readonly [from: Vec3, to: Vec3] | null;
}

const HALF_TURN_TOLERANCE = 1e-6;
const MOST_EARLIER_TURNS = 6;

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

/** A turn by a positive angle swings the first of these directions towards the second. */
export function swingOf(name: Turn['name'], { forward, up }: Pose): [Vec3, Vec3] {
  const right = cross(forward, up);
  if (name === 'yaw') return [forward, right];
  return name === 'pitch' ? [forward, times(up, -1)] : [up, right];
}

/** A turn goes the way round that the program said, however far that is. */
function cursorBetween(from: TraceStep, to: TraceStep, share: number): Pose {
  const pose = poseBetween(from.cursor, to.cursor, share);
  if (!to.turn) return pose;
  const axis = normalize(cross(...swingOf(to.turn.name, from.cursor)));
  const degrees = share * to.turn.degrees;
  return {
    ...pose,
    forward: turn(from.cursor.forward, axis, degrees),
    up: turn(from.cursor.up, axis, degrees),
  };
}

export function motionAt({ steps }: Trace, at: number): Motion {
  const step = Math.ceil(at);
  const share = at % 1 || 1;
  const sweepAt = (index: number, made: number): Sweep | null =>
    steps[index].turn && { ...steps[index].turn, from: steps[index - 1].cursor, share: made };
  const current = sweepAt(step, share);
  const earlierTurns: Sweep[] = [];
  for (let index = step - 1; index > 0 && earlierTurns.length < MOST_EARLIER_TURNS; index--) {
    const sweep = sweepAt(index, 1);
    const later = earlierTurns[0] ?? current;
    if (sweep && (!later || distance(sweep.from.position, later.from.position) > 0))
      earlierTurns.unshift(sweep);
  }
  const [from, to] = [steps[Math.max(0, step - 1)], steps[step]];
  const [start, end] = [from.cursor.position, to.cursor.position];
  const walked = to.pathLength !== from.pathLength || to.finishedPaths !== from.finishedPaths;
  const jumped = !walked && distance(start, end) > 0;
  return { turn: current, earlierTurns, jump: jumped ? [start, mix(start, end, share)] : null };
}

/** The scene at step `at`, which lies between two whole steps while the cursor is on its way. */
export function sceneAt(trace: Trace, at: number, model: PartialModel): Scene {
  const [from, to] = [trace.steps[Math.floor(at)], trace.steps[Math.ceil(at)]];
  const cursor = from === to ? to.cursor : cursorBetween(from, to, at % 1);
  const paths = trace.paths.slice(0, to.finishedPaths).filter(isKept);
  if (to.pathLength > 0) {
    const whole = trace.paths[to.finishedPaths];
    const positions = whole.positions.slice(0, 3 * to.pathLength);
    const walking = to.finishedPaths === from.finishedPaths && to.pathLength === from.pathLength + 1;
    if (walking && positions.length > 0) positions.set(cursor.position, positions.length - 3);
    paths.push({ role: 'loose', positions, sites: whole.sites.slice(0, to.pathLength) });
  }
  return { ...model, faithful: true, paths, cursor, placements: [], sites: trace.sites };
}
