import { message } from '../../messages/message.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';
import type { Vec3 } from './vector.js';

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

/** The gap between neighbouring 32-bit numbers, as a share of their size, at its widest. */
export const FLOAT_STEP = 2 ** -23;

/** The box around lists of x, y, z; null without a point. One NaN makes its sides NaN. */
export function boundsOf(lists: readonly ArrayLike<number>[]): Bounds | null {
  let [minX, minY, minZ] = [Infinity, Infinity, Infinity];
  let [maxX, maxY, maxZ] = [-Infinity, -Infinity, -Infinity];
  for (const points of lists) {
    for (let i = 0; i < points.length; i += 3) {
      minX = Math.min(minX, points[i]);
      maxX = Math.max(maxX, points[i]);
      minY = Math.min(minY, points[i + 1]);
      maxY = Math.max(maxY, points[i + 1]);
      minZ = Math.min(minZ, points[i + 2]);
      maxZ = Math.max(maxZ, points[i + 2]);
    }
  }
  if (minX > maxX) return null;
  // Adding 0 turns -0 into 0.
  return { min: [minX + 0, minY + 0, minZ + 0], max: [maxX + 0, maxY + 0, maxZ + 0] };
}

/** The box around some boxes. */
export function joinBounds(all: readonly (Bounds | null)[]): Bounds | null {
  return boundsOf(all.flatMap((bounds) => (bounds ? [bounds.min, bounds.max] : [])));
}

export function cornersOfBounds({ min, max }: Bounds): Vec3[] {
  return [min, max].flatMap(([x]) =>
    [min, max].flatMap(([, y]) => [min, max].map(([, , z]): Vec3 => [x, y, z])),
  );
}

export function sizeOf({ min, max }: Bounds): Vec3 {
  return [max[0] - min[0], max[1] - min[1], max[2] - min[2]];
}

/** The largest coordinate, whatever its sign: it decides how coarsely the shape is rounded. */
export function reachOf({ min, max }: Bounds): number {
  return Math.max(...min.map(Math.abs), ...max.map(Math.abs));
}

/** A few steps of a 32-bit float, which is what the model is united and exported in. */
const RELATIVE_TOLERANCE = 4e-7;

/** How far apart two of these points may be and still count as one. */
export function toleranceOf(positions: ArrayLike<number>): number {
  let reach = 1e-9;
  for (let i = 0; i < positions.length; i++) {
    const distance = Math.abs(positions[i]);
    if (distance > reach) reach = distance;
  }
  return reach * RELATIVE_TOLERANCE;
}

/** Volumes of anything larger overflow the numbers that slicers use. */
const FARTHEST_IN_FILE = 1e12;

/** The box around points that are bound for a file. Blames `site` if they lie too far out. */
export function checkedBounds(positions: ArrayLike<number>, site: SiteId): Bounds | null {
  const bounds = boundsOf([positions]);
  if (bounds && !(reachOf(bounds) <= FARTHEST_IN_FILE)) throw new ModelError(message('not-finite'), site);
  return bounds;
}
