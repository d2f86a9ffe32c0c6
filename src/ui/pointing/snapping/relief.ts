import { along, dot, mix, times, type Vec3 } from '../../../geometry/math/vector.js';
import { castRay } from '../../../geometry/mesh/cast-ray.js';
import type { PartMesh } from '../../../geometry/mesh/mesh.js';

/** In millimetres: how far a relief begins inside a sloping or round surface, and stands out of it, at the least. */
const SINKING = 0.5;
const STANDING_OUT = 2;
const FAR = 100_000;
/** A corner on the model's very edge is tried this share of the way to the middle. */
const INWARD = 0.02;

/** Where an outline lies along its pull, and how long it must be to show all over. */
export interface Relief {
  readonly depth: number;
  readonly length: number;
}

/** For an outline that lies wholly over the model, as a door does on a tower. Null if any corner is beside it. */
export function reliefOn(meshes: readonly PartMesh[], corners: readonly Vec3[], pull: Vec3): Relief | null {
  const middle = corners.reduce((sum, corner) => along(sum, corner, 1 / corners.length), [0, 0, 0]);
  const depthAt = (point: Vec3) => {
    const hit = castRay({ origin: along(point, pull, FAR), direction: times(pull, -1) }, meshes);
    return hit ? dot(hit.point, pull) : NaN;
  };
  const depths = corners.map((corner) => depthAt(mix(corner, middle, INWARD)));
  if (depths.some(Number.isNaN)) return null;
  const [deepest, highest] = [Math.min(...depths), Math.max(...depths, depthAt(middle) || -Infinity)];
  const depth =
    highest - deepest < 1e-3 ? Math.floor(100 * deepest + 1e-3) / 100 : Math.floor(deepest - SINKING);
  return { depth, length: Math.ceil(highest - depth + STANDING_OUT) };
}
