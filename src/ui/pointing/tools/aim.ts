import { along, type Vec3 } from '../../../geometry/math/vector.js';
import { castRay, type RayHit } from '../../../geometry/mesh/cast-ray.js';
import type { PartMesh } from '../../../geometry/mesh/mesh.js';
import type { Spot } from '../../viewer/picker.js';
import type { Stage } from '../../viewer/stage.js';
import { roundTo, stepFor } from '../snapping/rounding.js';
import { mainAxisOf, snapOnSurface, withCoordinate, type SurfacePoint } from '../snapping/surface.js';

/** A plane that is square to an axis. */
export interface GridPlane {
  readonly axis: number;
  readonly level: number;
}

export const FLOOR: GridPlane = { axis: 2, level: 0 };
/** The sine of the shallowest angle at which a plane can still be pointed at. */
const SHALLOWEST = 0.1;

/** Whether the view is from straight above, below, in front, behind or beside. */
export const isSquareOn = ({ direction }: Stage): boolean =>
  Math.abs(direction[mainAxisOf(direction)]) > 0.9999;

/** The plane of the grid that is drawn: the floor, unless the view is from the front or the side. */
export const gridPlaneOf = (stage: Stage): GridPlane =>
  isSquareOn(stage) ? { axis: mainAxisOf(stage.direction), level: 0 } : FLOOR;

/** The crossing of a plane's grid lines that is nearest to a spot. */
export function gridPointAt(stage: Stage, at: Spot, { axis, level }: GridPlane): Vec3 | undefined {
  const { origin, direction } = stage.rayAt(at);
  const distance = (level - origin[axis]) / direction[axis];
  if (Math.abs(direction[axis]) < SHALLOWEST || (distance < 0 && !isSquareOn(stage))) return undefined;
  const [x, y, z] = along(origin, direction, distance).map((value) => roundTo(value, stage.gridSpacing));
  return withCoordinate([x, y, z], axis, level);
}

export const hitAt = (stage: Stage, at: Spot): RayHit<PartMesh> | null =>
  castRay(stage.rayAt(at), stage.displayed.meshes);

/** Snaps as finely as the zoom allows. `reach` is in pixels. */
export function snapHit(stage: Stage, hit: RayHit, reach: number): SurfacePoint {
  const pixel = stage.millimetresPerPixel(hit.point);
  return snapOnSurface(hit, { step: stepFor(pixel), reach: 1.5 * reach * pixel });
}
