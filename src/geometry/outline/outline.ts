import { toleranceOf } from '../math/bounds.js';
import {
  add,
  cross,
  distance,
  dot,
  length,
  mix,
  normalize,
  ORIGIN,
  projectOnPlane,
  subtract,
  type Vec3,
} from '../math/vector.js';
import { type Path, type Vertex, verticesOf } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { MOST_CORNERS } from '../support/limits.js';

export interface Corner {
  readonly point: Vec3;
  readonly colour: Vec3;
}

/** A path read as a closed loop: no corner repeats the one before it, and the last is not the first again. */
export interface Outline {
  readonly corners: readonly Corner[];
  readonly tolerance: number;
  /** Whether it would have a plane if it could be measured more finely. */
  readonly hasFinerPlane?: () => boolean;
}

export interface Plane {
  /** A unit vector, on the side from which the outline mostly runs anticlockwise. */
  readonly normal: Vec3;
  /** False if the plane is only the nearest fit. */
  readonly flat: boolean;
}

export function between(a: Corner, b: Corner, share: number): Corner {
  return { point: mix(a.point, b.point, share), colour: mix(a.colour, b.colour, share) };
}

/** The part of a loop whose corners' heights are 0 or more. It winds just as the whole does there. */
export function partAbove(loop: readonly Corner[], heights: readonly number[]): Corner[] {
  const kept: Corner[] = [];
  heights.forEach((height, i) => {
    const next = (i + 1) % loop.length;
    if (height >= 0) kept.push(loop[i]);
    if (height * heights[next] < 0)
      kept.push(between(loop[i], loop[next], height / (height - heights[next])));
  });
  return kept;
}

/** The mean of some corners. */
export function middleOf(corners: readonly Corner[]): Corner {
  return corners.reduce((middle, corner, i) => between(middle, corner, 1 / (i + 1)));
}

/** A path's vertices without those that repeat the one before, or that end it where it began. */
export function loopOf(path: Path): Vertex[] {
  if (path.brushes.length > MOST_CORNERS) refuse('limit-corners', { most: MOST_CORNERS });
  const tolerance = toleranceOf(path.positions);
  const loop: Vertex[] = [];
  const repeatsLast = ({ point }: Vertex) => distance(point, loop[loop.length - 1].point) <= tolerance;
  for (const vertex of verticesOf(path)) if (loop.length === 0 || !repeatsLast(vertex)) loop.push(vertex);
  while (loop.length > 1 && repeatsLast(loop[0])) loop.pop();
  return loop;
}

/** In millimetres: a tolerance that hides things which a program may well have meant. */
const COARSE = 1e-3;
const FINER = 1e-5;

export function outlineOf(path: Path): Outline {
  const corners = loopOf(path).map(({ point, brush }) => ({ point, colour: brush.colour }));
  const tolerance = toleranceOf(path.positions);
  const hasFinerPlane = () =>
    tolerance > COARSE &&
    !!fitPlane(
      verticesOf(path).map(({ point }) => point),
      FINER * tolerance,
    );
  return { corners, tolerance, hasFinerPlane };
}

/** Twice a loop's area, as a vector towards the side from which it runs anticlockwise. */
export function areaOf(loop: readonly Vec3[]): Vec3 {
  const spoke = (i: number) => subtract(loop[i], loop[0]);
  return loop.reduce((sum, _, i) => (i > 1 ? add(sum, cross(spoke(i - 1), spoke(i))) : sum), ORIGIN);
}

function longest(vectors: readonly Vec3[]): Vec3 {
  return vectors.reduce((best, vector) => (dot(vector, vector) > dot(best, best) ? vector : best), ORIGIN);
}

/** Undefined if the points lie in one line. */
export function fitPlane(points: readonly Vec3[], tolerance: number): Plane | undefined {
  const spokes = points.map((point) => subtract(point, points[0]));
  const lengthways = normalize(longest(spokes));
  const sideways = longest(spokes.map((spoke) => projectOnPlane(spoke, lengthways)));
  if (length(sideways) <= 2 * tolerance) return undefined;
  const guess = normalize(cross(lengthways, sideways));
  const flat = spokes.every((spoke) => Math.abs(dot(spoke, guess)) <= tolerance);
  // The loops of a figure of eight cancel, so its area says nothing about its plane.
  const area = areaOf(points);
  if (!flat && length(area) > 0.1 * dot(sideways, sideways)) return { normal: normalize(area), flat };
  return { normal: dot(area, guess) < 0 ? subtract(ORIGIN, guess) : guess, flat };
}

export function planeOf({ corners, tolerance, hasFinerPlane }: Outline): Plane {
  const plane =
    corners.length >= 3 &&
    fitPlane(
      corners.map(({ point }) => point),
      tolerance,
    );
  if (plane) return plane;
  if (hasFinerPlane?.()) refuse('too-thin-to-measure');
  return corners.length < 3 ? refuse('too-few-corners', { count: corners.length }) : refuse('no-inside');
}
