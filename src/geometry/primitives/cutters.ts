import type { BuildContext } from '../csg/build-context.js';
import { NOTHING, transformSolid } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { type Bounds, sizeOf } from '../math/bounds.js';
import { frame, translation } from '../math/matrix.js';
import { along, distance, dot, mix, subtract, type Vec3 } from '../math/vector.js';
import type { CursorHeading } from '../path/cursor.js';
import { cone, cuboid } from './shapes.js';

/** How far a cutter reaches beyond the box that it cuts, as a share of the box's diagonal. */
const OVERSHOOT = 0.1;

/** A cylinder along the cursor's up that goes right through a box. Nothing if it passes well clear of the box. */
export function drillThrough(
  { min, max }: Bounds,
  { position, heading }: { readonly position: Vec3; readonly heading: CursorHeading },
  radius: number,
  sides: number,
  colour: Vec3,
  context: BuildContext,
): Solid {
  const { right, forward, up } = heading;
  const middle = mix(min, max, 0.5);
  const reach = (0.5 + OVERSHOOT) * distance(min, max);
  const nearest = along(position, up, dot(subtract(middle, position), up));
  if (distance(nearest, middle) > reach + radius) return NOTHING;
  const bit = cone(2 * reach, [radius, radius], sides, colour, context);
  return transformSolid(bit, frame(right, forward, up, along(nearest, up, -reach)));
}

/** A cuboid that holds all of a box below a height. Nothing if the box does not reach below it. */
export function slabBelow(bounds: Bounds, height: number, colour: Vec3, context: BuildContext): Solid {
  const { min, max } = bounds;
  if (min[2] >= height) return NOTHING;
  const margin = OVERSHOOT * distance(min, max);
  const [width, depth] = sizeOf(bounds).map((side) => side + 2 * margin);
  const top = Math.min(height, max[2] + margin);
  const thickness = top - min[2] + margin;
  const [x, y] = mix(min, max, 0.5);
  return transformSolid(
    cuboid([width, depth, thickness], colour, context),
    translation([x, y, top - thickness / 2]),
  );
}
