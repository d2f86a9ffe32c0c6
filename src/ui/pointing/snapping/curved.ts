import {
  add,
  along,
  degreesBetween,
  dot,
  normalize,
  ORIGIN,
  subtract,
  times,
  type Vec3,
} from '../../../geometry/math/vector.js';
import { castRay } from '../../../geometry/mesh/cast-ray.js';
import type { TriangleMesh } from '../../../geometry/mesh/mesh.js';
import { areaOf, SMOOTH_COSINE, weightsIn, type Facet } from './patch.js';
import { roundTo } from './rounding.js';
import { turnsOnto, upAfter, type Turns } from './turns.js';

/** A curved patch faces at least this many ways, which a shallow roof or pyramid does not. */
const LEAST_DIRECTIONS = 5;
/** A face with more than this share of its patch is flat, as the top of a rounded box is. */
const MOST_FLAT_SHARE = 0.4;
const ANGLE_STEP = 15;
/** Level, upright and straight ahead are what is most often meant, so they pull from further. */
const SQUARE_PULL_DEGREES = 12;
/** How far a snapped direction may be from the surface's own. */
const MOST_LEAN_DEGREES = 4;

export function isCurved(patch: readonly Facet[], flatPart: readonly Facet[]): boolean {
  if (areaOf(flatPart) > MOST_FLAT_SHARE * areaOf(patch)) return false;
  const directions = new Set(patch.map(({ normal }) => String(normal.map((each) => roundTo(each, 0.01)))));
  return directions.size >= LEAST_DIRECTIONS;
}

/** The normal of the surface that the facets stand for: those of the corners, weighted by angle, and blended. */
function smoothNormal(patch: readonly Facet[], facet: Facet, point: Vec3): Vec3 {
  const neighbours = patch.filter(({ normal }) => dot(normal, facet.normal) >= SMOOTH_COSINE);
  const atCorner = (place: Vec3) =>
    neighbours.reduce((sum, { corners, normal }) => {
      const at = corners.findIndex((corner) => corner.every((value, axis) => value === place[axis]));
      if (at < 0) return sum;
      const [one, other] = [1, 2].map((step) => normalize(subtract(corners[(at + step) % 3], place)));
      return along(sum, normal, degreesBetween(one, other));
    }, ORIGIN);
  const weights = weightsIn(facet, point, facet.normal);
  return normalize(
    facet.corners.reduce((sum, corner, k) => along(sum, normalize(atCorner(corner)), weights[k]), ORIGIN),
  );
}

/** The median, over the facets, of how far the surface goes for each radian that it turns. Negative in a hollow. */
function radiusOfCurvature(patch: readonly Facet[], point: Vec3, normal: Vec3): number {
  const radii = patch.flatMap((facet) => {
    const turned = subtract(facet.normal, normal);
    const moved = subtract(times(facet.corners.reduce(add), 1 / 3), point);
    return dot(turned, turned) > 0.01 ? [dot(moved, turned) / dot(turned, turned)] : [];
  });
  return radii.sort((a, b) => a - b)[radii.length >> 1] ?? 0;
}

function snapAngle(degrees: number): number {
  const square = roundTo(degrees, 90);
  return Math.abs(degrees - square) <= SQUARE_PULL_DEGREES ? square : roundTo(degrees, ANGLE_STEP);
}

/** Slides a point over a curved patch, whose first facet holds it, to where the surface faces a round direction. */
export function snapOnCurve(
  { positions, triangles }: TriangleMesh,
  patch: readonly Facet[],
  point: Vec3,
): { point: Vec3; turns: Turns; radius: number } {
  const normal = smoothNormal(patch, patch[0], point);
  const radius = radiusOfCurvature(patch, point, normal);
  const corners = patch.flatMap(({ index }) => [...triangles.subarray(3 * index, 3 * index + 3)]);
  const surface = { positions, triangles: Uint32Array.from(corners) };
  const [snapped, unsnapped] = [turnsOnto(normal, snapAngle), turnsOnto(normal, Math.round)];
  // A cone has one slope all over, so only its bearing can be chosen.
  for (const turns of [snapped, { yaw: snapped.yaw, pitch: unsnapped.pitch }]) {
    const up = upAfter(turns);
    const origin = along(along(point, subtract(up, normal), radius), up, Math.abs(radius) / 2);
    const hit = castRay({ origin, direction: times(up, -1) }, [surface]);
    if (hit && degreesBetween(smoothNormal(patch, patch[hit.triangle], hit.point), up) <= MOST_LEAN_DEGREES)
      return { point: hit.point, turns, radius };
  }
  return { point, turns: unsnapped, radius };
}
