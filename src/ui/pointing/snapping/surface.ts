import { boundsOf } from '../../../geometry/math/bounds.js';
import { along, dot, subtract, times, type Vec3 } from '../../../geometry/math/vector.js';
import { castRay, type RayHit } from '../../../geometry/mesh/cast-ray.js';
import { isCurved, snapOnCurve } from './curved.js';
import { facetOf, flatPartOf, meanNormalOf, noiseAt, smoothPatch, weightsIn, type Facet } from './patch.js';
import { roundestBetween, roundestNear, roundTo, stepsFrom } from './rounding.js';
import { turnsOnto, upAfter, type Turns } from './turns.js';

/** In millimetres. */
export interface Snapping {
  /** What coordinates are rounded to. */
  readonly step: number;
  /** How far a face's middle or edge pulls. */
  readonly reach: number;
}

/** Where and how the cursor stands. */
export interface Stance extends Turns {
  readonly position: Vec3;
}

export interface SurfacePoint {
  /** On the surface itself. */
  readonly point: Vec3;
  /** There too, or so far under it that a shape standing there is joined on. Its numbers are round. */
  readonly stance: Stance;
}

/** The middle of a face pulls from at least this share of its width. */
const MIDDLE_PULL = 0.08;
/** The least depth under a slope. A turn is up to 0.05° out, which lifts a shape by less than this within 10 cm. */
const SLOPE_DEPTH = 0.1;
/** The least depth under a bulge, as a share of its radius and at most, so that a flat base meets it in a disc. */
const BULGE_DEPTH = { share: 0.05, most: 0.5 };

const AXES = [0, 1, 2];

export const mainAxisOf = (direction: Vec3): number =>
  AXES.reduce((best, axis) => (Math.abs(direction[axis]) > Math.abs(direction[best]) + 1e-6 ? axis : best));

export const withCoordinate = ([x, y, z]: Vec3, axis: number, value: number): Vec3 => [
  axis === 0 ? value : x,
  axis === 1 ? value : y,
  axis === 2 ? value : z,
];

/** The values that one coordinate might snap to, best first. */
function choicesAlong(axis: number, facets: readonly Facet[], value: number, snapping: Snapping): number[] {
  const { min, max } = boundsOf(facets.flatMap(({ corners }) => corners))!;
  const [least, most] = [min[axis], max[axis]];
  const slack = Math.min(snapping.step, most - least) / 20;
  const noise = noiseAt(facets[0]);
  const reach = Math.min(snapping.reach, (most - least) / 5);
  const marks = [
    [roundestNear((least + most) / 2, slack), Math.max(reach, MIDDLE_PULL * (most - least))],
    [roundestBetween(least - noise, least + slack, least), reach / 2],
    [roundestBetween(most - slack, most + noise, most), reach / 2],
  ];
  const rounded = stepsFrom(snapping.step).flatMap((step) => {
    const nearest = roundTo(value, step);
    return [nearest, roundTo(nearest + Math.sign(value - nearest) * step, step)];
  });
  const near = marks.filter(([mark, pull]) => Math.abs(mark - value) <= pull).map(([mark]) => mark);
  return [...near, ...rounded.filter((each) => least - noise <= each && each <= most + noise), value];
}

/** Moves a point along the normal's main axis until it is in the plane through `anchor`. */
function ontoPlane(point: Vec3, anchor: Vec3, normal: Vec3): Vec3 {
  const axis = mainAxisOf(normal);
  return withCoordinate(point, axis, point[axis] + dot(subtract(anchor, point), normal) / normal[axis]);
}

/** The points of a plane that a point might snap to, best first. Two coordinates snap, and the third follows. */
function choicesOn(face: readonly Facet[], point: Vec3, normal: Vec3, snapping: Snapping): Vec3[] {
  const [first, second] = AXES.filter((axis) => axis !== mainAxisOf(normal));
  const [ones, others] = [first, second].map((axis) => choicesAlong(axis, face, point[axis], snapping));
  return ones
    .flatMap((one, i) => others.map((other, j) => ({ one, other, rank: i * i + j * j })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ one, other }) =>
      ontoPlane(withCoordinate(withCoordinate(point, first, one), second, other), point, normal),
    );
}

/** The roundest point that is between two depths under a surface. */
function sunk(point: Vec3, normal: Vec3, shallowest: number, deepest: number): Vec3 {
  const axis = mainAxisOf(normal);
  const [from, to] = [shallowest, deepest].map((depth) => point[axis] - depth / normal[axis]);
  return withCoordinate(point, axis, roundestBetween(Math.min(from, to), Math.max(from, to), from));
}

/** No deeper than a quarter of the way through a thin wall. */
function withinWall(depth: number, { mesh, point }: RayHit, normal: Vec3): number {
  const skin = depth / 20;
  const exit = castRay({ origin: along(point, normal, -skin), direction: times(normal, -1) }, [mesh]);
  return Math.min(depth, exit ? (exit.distance + skin) / 4 : 0);
}

function onFlat(hit: RayHit, face: readonly Facet[], snapping: Snapping): SurfacePoint {
  const normal = meanNormalOf(face);
  const [axis, noise] = [mainAxisOf(normal), noiseAt(face[0])];
  const level = hit.point[axis];
  const square = face.every(({ corners }) => corners.every((at) => Math.abs(at[axis] - level) <= noise));
  const depth = square ? 0 : withinWall(SLOPE_DEPTH * Math.min(1, 2 * snapping.step), hit, normal);
  const exact = Math.abs(roundTo(level, 0.01) - level) <= noise;
  const under = (point: Vec3) =>
    square
      ? sunk(point, normal, -noise, exact ? noise : snapping.step / 50)
      : sunk(point, normal, depth, 3 * depth);
  const isOnFace = (point: Vec3) =>
    face.some((facet) => weightsIn(facet, point, normal).every((weight) => weight >= -1e-5));
  const choices = choicesOn(face, hit.point, normal, snapping);
  const point = choices.find((each) => isOnFace(each) && isOnFace(under(each))) ?? choices[0];
  return { point, stance: { position: under(point), ...turnsOnto(normal) } };
}

/** Whether a facet is a long strip along an axis, as those of a cylinder are. */
function runsAlong({ normal, corners, area }: Facet, axis: number): boolean {
  const values = corners.map((corner) => corner[axis]);
  return Math.abs(normal[axis]) < 1e-3 && (Math.max(...values) - Math.min(...values)) ** 2 > 6 * area;
}

function onCurve(hit: RayHit, patch: readonly Facet[], snapping: Snapping): SurfacePoint {
  const { point: slid, turns, radius } = snapOnCurve(hit.mesh, patch, hit.point);
  const normal = upAfter(turns);
  const wanted = Math.min(BULGE_DEPTH.share * Math.abs(radius), radius > 0 ? BULGE_DEPTH.most : SLOPE_DEPTH);
  const depth = withinWall(wanted, hit, patch[0].normal);
  const snapAlong = (point: Vec3, axis: number) => {
    const straight = patch.filter((facet) => runsAlong(facet, axis));
    const value = straight.includes(patch[0])
      ? choicesAlong(axis, straight, point[axis], snapping)[0]
      : roundestNear(point[axis], Math.min(Math.abs(radius) / 50, snapping.step / 2));
    return withCoordinate(point, axis, value);
  };
  const across = AXES.filter((axis) => axis !== mainAxisOf(normal));
  const rounded = across.reduce(snapAlong, along(slid, normal, -1.5 * depth));
  const position = sunk(ontoPlane(rounded, slid, normal), normal, depth, 2 * depth);
  return {
    point: along(position, normal, dot(subtract(slid, position), normal)),
    stance: { position, ...turns },
  };
}

/** Snaps a point of a mesh to the middle or an edge of its face, or else to round numbers, without leaving the face. */
export function snapOnSurface(hit: RayHit, snapping: Snapping): SurfacePoint {
  const patch = smoothPatch(hit.mesh, facetOf(hit.mesh, hit.triangle));
  const face = flatPartOf(patch);
  return isCurved(patch, face) ? onCurve(hit, patch, snapping) : onFlat(hit, face, snapping);
}
