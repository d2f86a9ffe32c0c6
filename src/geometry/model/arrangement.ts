import { frame } from '../matrix.js';
import type { Matrix, Vec3 } from '../solid.js';
import { sizeOf } from './bounds.js';
import type { Bounds } from './shapes.js';

/** How a model is put into a file. The steps happen in this order. */
export interface Arrangement {
  readonly scale?: number;
  /** A quarter turn about x, which takes y to z: for a model that was built with y up. */
  readonly upright?: boolean;
  /** Moves the lowest, leftmost, nearest corner of the model's box to the origin. */
  readonly onBed?: boolean;
}

export function arrangedSize(bounds: Bounds, { scale = 1, upright }: Arrangement): Vec3 {
  const [x, y, z] = sizeOf(bounds).map((side) => side * scale);
  return upright ? [x, z, y] : [x, y, z];
}

export function turnAndScale({ scale = 1, upright }: Arrangement): Matrix {
  return upright
    ? frame([scale, 0, 0], [0, 0, scale], [0, -scale, 0])
    : frame([scale, 0, 0], [0, scale, 0], [0, 0, scale]);
}
