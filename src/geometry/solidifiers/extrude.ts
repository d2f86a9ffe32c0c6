import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { along, dot, times, unitAxis, type Vec3 } from '../math/vector.js';
import { outlineOf, planeOf } from '../outline/outline.js';
import { fillOrRefuse } from '../outline/region.js';
import { type Sweep, sweep, sweptTriangles } from '../outline/sweep.js';
import type { Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { requireNear } from '../support/limits.js';

/** The sine of the smallest angle between an outline and its axis. */
const SHALLOWEST = 1e-4;
/** In millimetres. */
const NEARLY_ZERO = 1e-3;

/** The outline is filled as seen along the axis, so even one that is not flat is never pulled through itself. */
export function extrude(path: Path, axis: Vec3, length: number, { site, reserve }: BuildContext): Solid {
  const direction = times(unitAxis(axis), length < 0 ? -1 : 1);
  const outline = outlineOf(path);
  const plane = planeOf(outline);
  const slope = Math.abs(dot(plane.normal, direction));
  if (plane.flat && slope < SHALLOWEST) refuse('axis-in-outline');
  const region = fillOrRefuse(outline, plane, direction);
  const depth = Math.abs(length);
  requireNear(depth);
  if (depth * (plane.flat ? slope : 1) <= 2 * outline.tolerance)
    refuse(depth < NEARLY_ZERO ? 'zero-amount' : 'too-thin-to-measure');
  const pull: Sweep = {
    steps: 1,
    closed: false,
    move: (point, step) => along(point, direction, step * depth),
  };
  reserve(sweptTriangles(region, pull));
  return { kind: 'shell', mesh: sweep(region, pull), site };
}
