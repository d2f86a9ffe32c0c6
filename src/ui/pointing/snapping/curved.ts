import {
  along,
  cross,
  degreesBetween,
  distance,
  dot,
  normalize,
  ORIGIN,
  perpendicular,
  projectOnPlane,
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

/** A point of a curved patch, with the smooth normal there. */
interface Sample {
  readonly point: Vec3;
  readonly normal: Vec3;
}

class Curve {
  readonly #patch: readonly Facet[];
  readonly #mesh: TriangleMesh;
  /** Twice the width of a middling facet, which is far enough for the surface to turn. */
  readonly #stride: number;

  constructor({ positions, triangles }: TriangleMesh, patch: readonly Facet[]) {
    const corners = patch.flatMap(({ index }) => [...triangles.subarray(3 * index, 3 * index + 3)]);
    const widths = patch.map(
      ({ corners: [a, b, c], area }) => (2 * area) / Math.max(distance(a, b), distance(b, c), distance(c, a)),
    );
    this.#patch = patch;
    this.#mesh = { positions, triangles: Uint32Array.from(corners) };
    this.#stride = 2 * widths.sort((a, b) => a - b)[widths.length >> 1];
  }

  /** Where the patch is, under or over a point that is no further than `gap` from it. */
  sample(near: Vec3, normal: Vec3, gap: number): Sample | null {
    const hit = castRay({ origin: along(near, normal, gap), direction: times(normal, -1) }, [this.#mesh]);
    return (
      hit && { point: hit.point, normal: smoothNormal(this.#patch, this.#patch[hit.triangle], hit.point) }
    );
  }

  /** The radians that the surface turns in each millimetre along a tangent. Negative in a hollow. */
  curvature(at: Sample, tangent: Vec3): number {
    const [behind, ahead] = [-this.#stride, this.#stride].map(
      (step) => this.sample(along(at.point, tangent, step), at.normal, this.#stride) ?? at,
    );
    const apart = distance(behind.point, ahead.point);
    return apart > 0 ? dot(subtract(ahead.normal, behind.normal), tangent) / apart : 0;
  }

  /** The nearby point at which the surface faces `up`, by Newton's method; null if there is none. */
  facing(start: Sample, up: Vec3): Vec3 | null {
    let at = start;
    for (let round = 0; round < 3 && degreesBetween(at.normal, up) > 0.1; round++) {
      const turning = subtract(up, at.normal);
      const radius = 1 / this.curvature(at, normalize(projectOnPlane(turning, at.normal)));
      const next = this.sample(along(at.point, turning, radius), up, Math.abs(radius) / 2);
      if (!next || degreesBetween(next.normal, up) >= degreesBetween(at.normal, up)) break;
      // Near the answer, the facets' noise can ask for a long slide that gains next to nothing.
      if (round > 0 && distance(next.point, at.point) > distance(at.point, start.point)) break;
      at = next;
    }
    return degreesBetween(at.normal, up) <= MOST_LEAN_DEGREES ? at.point : null;
  }
}

function snapAngle(degrees: number): number {
  const square = roundTo(degrees, 90);
  return Math.abs(degrees - square) <= SQUARE_PULL_DEGREES ? square : roundTo(degrees, ANGLE_STEP);
}

/**
 * Slides a point over a curved patch, whose first facet holds it, to where the surface faces a round direction.
 * `radius` is that of the surface's tighter curve, level or uphill.
 */
export function snapOnCurve(
  mesh: TriangleMesh,
  patch: readonly Facet[],
  point: Vec3,
): { point: Vec3; turns: Turns; radius: number } {
  const curve = new Curve(mesh, patch);
  const normal = smoothNormal(patch, patch[0], point);
  const uphill = perpendicular(normal);
  const [one, other] = [uphill, cross(uphill, normal)].map((way) => curve.curvature({ point, normal }, way));
  const radius = 1 / (Math.abs(one) > Math.abs(other) ? one : other);
  const [snapped, unsnapped] = [turnsOnto(normal, snapAngle), turnsOnto(normal, Math.round)];
  // A cone has one slope all over, so only its bearing can be chosen.
  const straightUphill = Math.abs(one) < Math.abs(other) / 20;
  const turns =
    straightUphill && snapped.pitch % 180 !== 0 ? { ...snapped, pitch: unsnapped.pitch } : snapped;
  const found = curve.facing({ point, normal }, upAfter(turns));
  return found ? { point: found, turns, radius } : { point, turns: unsnapped, radius };
}
