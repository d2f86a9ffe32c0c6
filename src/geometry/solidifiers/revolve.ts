import type { BuildContext } from '../csg/build-context.js';
import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { type Matrix, rotation, transformDirection } from '../math/matrix.js';
import {
  along,
  cross,
  dot,
  length,
  normalize,
  perpendicular,
  projectOnPlane,
  times,
  unitAxis,
  type Vec3,
} from '../math/vector.js';
import { concatenate } from '../mesh/builder.js';
import { loopsOf } from '../mesh/edges.js';
import { facingOutward } from '../mesh/orient.js';
import { weldNearby } from '../mesh/weld-nearby.js';
import { type Outline, outlineOf, partAbove, planeOf } from '../outline/outline.js';
import { fill, fillOrRefuse, type Region } from '../outline/region.js';
import { type Sweep, sweep, sweptTriangles } from '../outline/sweep.js';
import type { Path } from '../path/path.js';
import { selfUnion } from '../self-union/self-union.js';
import { refuse } from '../support/errors.js';
import { requireSides } from '../support/limits.js';

/** The sine of the smallest angle between an outline's normal and the axis. */
const SHALLOWEST = 1e-4;

/** The part of an outline on the side of the axis that `side` points to. */
function clipped({ corners, tolerance }: Outline, side: Vec3): Outline {
  const heights = corners.map(({ point }) =>
    Math.abs(dot(point, side)) <= 2 * tolerance ? 0 : dot(point, side),
  );
  const snapped = corners.map((corner, i) =>
    heights[i] ? corner : { ...corner, point: projectOnPlane(corner.point, side) },
  );
  return { corners: partAbove(snapped, heights), tolerance };
}

/** In a full turn both sides of the axis sweep the same circles, so they are laid on one side and filled as one. */
function folded(halves: readonly Region[], side: Vec3, normal: Vec3, tolerance: number): Region {
  const loops = halves.flatMap(({ corners, border }, half) =>
    loopsOf(border).map((loop) => {
      const ring = loop.map((index) => corners[index]);
      if (half === 0) return ring;
      const reflect = (point: Vec3) => along(point, side, -2 * dot(point, side));
      return ring.map((corner) => ({ ...corner, point: reflect(corner.point) })).reverse();
    }),
  );
  // Going out to each loop and straight back joins them into one outline and encloses nothing more.
  const corners = loops.flatMap((loop) => [loops[0][0], ...loop, loop[0]]);
  return fill({ corners, tolerance }, normal);
}

/** A part turn has `sides` sections, and so one step fewer. */
function rotationSweep(axis: Vec3, degrees: number, sides: number, tolerance: number): Sweep {
  const closed = Math.abs(degrees) >= 360 - 1e-3;
  const steps = closed ? sides : sides - 1;
  const stride = (closed ? 360 : degrees) / steps;
  const turns: Matrix[] = [];
  return {
    steps,
    closed,
    move: (point, step) => transformDirection((turns[step % sides] ??= rotation(axis, step * stride)), point),
    isFixed: (point) => length(projectOnPlane(point, axis)) <= 2 * tolerance,
  };
}

export function revolve(
  path: Path,
  about: Vec3,
  degrees: number,
  sides: number,
  { site, reserve }: BuildContext,
): Solid {
  requireSides(sides);
  const axis = unitAxis(about);
  const outline = outlineOf(path);
  const { tolerance } = outline;
  const plane = planeOf(outline);
  const { normal, flat } = plane;
  const faceOn = length(cross(axis, normal)) < SHALLOWEST;
  if (flat && faceOn) refuse('axis-square-to-outline');
  if (!flat) fillOrRefuse(outline, plane);
  if (Math.abs(degrees) < 1e-3) refuse('zero-amount');

  // The two sides of the axis move opposite ways through the outline's plane, so each is swept by itself.
  const side = faceOn ? perpendicular(axis) : normalize(cross(axis, normal));
  let halves = [side, times(side, -1)]
    .map((towards) => fill(clipped(outline, towards), normal))
    .filter(({ triangles }) => triangles.length > 0);
  if (halves.length === 0) refuse('no-inside');

  const motion = rotationSweep(axis, degrees, sides, tolerance);
  const outward = cross(axis, side);
  const holdsAxis = outline.corners.every(({ point }) => Math.abs(dot(point, outward)) <= tolerance);
  if (holdsAxis && motion.closed && halves.length === 2) halves = [folded(halves, side, normal, tolerance)];
  reserve(halves.reduce((sum, region) => sum + sweptTriangles(region, motion), 0));
  const meshes = halves.map((region) => facingOutward(sweep(region, motion)));
  if (holdsAxis) return unionOf(meshes.map((mesh) => ({ kind: 'shell', mesh, site })));
  // Beside the axis, the straight steps of a sweep can cut through each other.
  return selfUnion(weldNearby(concatenate(meshes), tolerance / 100), site);
}
