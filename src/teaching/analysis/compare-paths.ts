import {
  type Vec3,
  along,
  cross,
  distance,
  dot,
  length,
  mix,
  normalize,
  ORIGIN,
  perpendicular,
  projectOnPlane,
  subtract,
  times,
} from '../../geometry/math/vector.js';
import { farApart, gapTo, lengthOf, totalLength, uncovered, type Segment } from './segments.js';

const TOLERANCE = 0.2;
const PROBES = 24;
const MOST_ANCHORS = 60;
const FINALISTS = 4;

export interface PathComparison {
  /** The target where it fits best. */
  readonly placed: readonly Segment[];
  readonly missing: readonly Segment[];
  readonly extra: readonly Segment[];
}

interface Frame {
  readonly origin: Vec3;
  readonly axes: readonly Vec3[];
}

type RigidMotion = (point: Vec3) => Vec3;

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

const bothWays = (segments: readonly Segment[]) =>
  segments.flatMap((segment): Segment[] => [segment, [segment[1], segment[0]]]);

function centreOf(segments: readonly Segment[]): Vec3 {
  const total = totalLength(segments);
  return segments.reduce((sum, line) => along(sum, mix(...line, 0.5), lengthOf(line) / total), ORIGIN);
}

/** An orthonormal frame: its first axis along a segment, and its second towards the drawing's farthest point from it. */
function frameAt([origin, to]: Segment, drawing: readonly Segment[], side: 1 | -1): Frame {
  const first = normalize(subtract(to, origin));
  const offsets = drawing.flat().map((point) => projectOnPlane(subtract(point, origin), first));
  const farthest = best(offsets, length);
  const second = times(length(farthest) > TOLERANCE ? normalize(farthest) : perpendicular(first), side);
  return { origin, axes: [first, second, cross(first, second)] };
}

function between(from: Frame, to: Frame): RigidMotion {
  return (point) => {
    const offset = subtract(point, from.origin);
    return to.axes.reduce((sum, axis, index) => along(sum, axis, dot(offset, from.axes[index])), to.origin);
  };
}

/**
 * Motions that may lay the target on the drawing, each matching a frame on one to a frame on the other. The target's
 * outermost point is a vertex of any complete drawing, however that was divided into moves, so it is tried against
 * the likeliest vertices. Matching the first segments covers a drawing that has only been started.
 */
function candidateMotions(target: readonly Segment[], drawn: readonly Segment[]): RigidMotion[] {
  const [targetCentre, drawnCentre] = [centreOf(target), centreOf(drawn)];
  const outermost = best(bothWays(target), ([end]) => distance(end, targetCentre));
  const unlikeness = ([end]: Segment) =>
    Math.abs(distance(end, drawnCentre) - distance(outermost[0], targetCentre));
  const likely = bothWays(drawn).sort((a, b) => unlikeness(a) - unlikeness(b));
  const onto = (anchor: Segment, candidates: readonly Segment[]) => {
    const from = frameAt(anchor, target, 1);
    return candidates.flatMap((line) =>
      ([1, -1] as const).map((side) => between(from, frameAt(line, drawn, side))),
    );
  };
  return [...onto(target[0], [drawn[0]]), ...onto(outermost, likely.slice(0, MOST_ANCHORS))];
}

function compareInPlace(placed: readonly Segment[], drawn: readonly Segment[]): PathComparison {
  return {
    placed,
    missing: placed.flatMap((segment) => uncovered(segment, drawn, TOLERANCE)),
    extra: drawn.flatMap((segment) => uncovered(segment, placed, TOLERANCE)),
  };
}

/** Compares the lines that two drawings cover. Neither may be empty. */
export function comparePaths(target: readonly Segment[], drawn: readonly Segment[], anywhere: boolean) {
  const error = ({ missing, extra }: PathComparison) => totalLength(missing) + totalLength(extra);
  let closest = compareInPlace(target, drawn);
  if (!anywhere || error(closest) === 0) return closest;

  // A full comparison is slow, so motions are first ranked by how many sample points they put on the drawing.
  const probes = Array.from({ length: PROBES }, (_, index) => {
    const position = ((index + 0.5) / PROBES) * target.length;
    return mix(...target[Math.floor(position)], position % 1);
  });
  const lands = (point: Vec3) =>
    drawn.some((line) => !farApart([point, point], line, TOLERANCE) && gapTo(point, line) <= TOLERANCE);
  const finalists = candidateMotions(target, drawn)
    .map((motion) => ({ motion, hits: probes.map(motion).filter(lands).length }))
    .sort((a, b) => b.hits - a.hits)
    .slice(0, FINALISTS);
  for (const { motion } of finalists) {
    const moved = target.map(([from, to]): Segment => [motion(from), motion(to)]);
    const comparison = compareInPlace(moved, drawn);
    if (error(comparison) === 0) return comparison;
    if (error(comparison) < error(closest) - TOLERANCE) closest = comparison;
  }
  return closest;
}
