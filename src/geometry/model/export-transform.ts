import { type Bounds, sizeOf } from '../math/bounds.js';
import { frame, type Matrix } from '../math/matrix.js';
import type { Vec3 } from '../math/vector.js';

/** How a model is put into a file. The steps happen in this order. */
export interface ExportTransform {
  readonly scale?: number;
  /** A quarter turn about x, which takes y to z: for a model that was built with y up. */
  readonly upright?: boolean;
  /** Moves the lowest, leftmost, nearest corner of the model's box to the origin. */
  readonly onBed?: boolean;
}

export function exportedSize(bounds: Bounds, { scale = 1, upright }: ExportTransform): Vec3 {
  const [x, y, z] = sizeOf(bounds).map((side) => side * scale);
  return upright ? [x, z, y] : [x, y, z];
}

export function turnAndScale({ scale = 1, upright }: ExportTransform): Matrix {
  return upright
    ? frame([scale, 0, 0], [0, 0, scale], [0, -scale, 0])
    : frame([scale, 0, 0], [0, scale, 0], [0, 0, scale]);
}
