import { type Bounds, boundsOf, sizeOf } from '../math/bounds.js';
import {
  compose,
  frame,
  type Matrix,
  rotation as rotationAbout,
  transformPositions,
} from '../math/matrix.js';
import { normalize, type Vec3 } from '../math/vector.js';
import type { TriangleMesh } from '../mesh/mesh.js';

/** A right-handed turn about an axis through the origin. */
export interface Rotation {
  readonly axis: Vec3;
  readonly degrees: number;
}

/** How a model is put into a file. The steps happen in this order. */
export interface ExportTransform {
  readonly scale?: number;
  /** A quarter turn about x, which takes y to z: for a model that was built with y up. */
  readonly upright?: boolean;
  /** Any further turn, such as onto a side that prints better. */
  readonly rotation?: Rotation;
  /** Moves the lowest, leftmost, nearest corner of the model's box to the origin. */
  readonly onBed?: boolean;
}

/** The size of a box once it is scaled and stood up. After a `rotation`, only `exportedBounds` can tell. */
export function exportedSize(bounds: Bounds, { scale = 1, upright }: ExportTransform): Vec3 {
  const [x, y, z] = sizeOf(bounds).map((side) => side * scale);
  return upright ? [x, z, y] : [x, y, z];
}

/** The box round meshes that are scaled and turned, before any move to the bed. Null without a vertex. */
export function exportedBounds(meshes: readonly TriangleMesh[], transform: ExportTransform): Bounds | null {
  const matrix = turnAndScale(transform);
  return boundsOf(meshes.map(({ positions }) => transformPositions(matrix, positions)));
}

export function turnAndScale({ scale = 1, upright, rotation }: ExportTransform): Matrix {
  const stood = upright
    ? frame([scale, 0, 0], [0, 0, scale], [0, -scale, 0])
    : frame([scale, 0, 0], [0, scale, 0], [0, 0, scale]);
  return rotation ? compose(stood, rotationAbout(normalize(rotation.axis), rotation.degrees)) : stood;
}
