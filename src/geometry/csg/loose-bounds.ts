import { type Bounds, boundsOf, cornersOfBounds } from '../math/bounds.js';
import { compose, IDENTITY, type Matrix, transformPoint } from '../math/matrix.js';
import type { Solid } from './solid.js';

const boxes = new WeakMap<Float64Array, Bounds | null>();

function boxAround(points: Float64Array): Bounds | null {
  if (!boxes.has(points)) boxes.set(points, boundsOf([points]));
  return boxes.get(points)!;
}

/** A box that holds a solid, found without any boolean. It is too large if the solid is carved or turned. */
export function looseBoundsOf(whole: Solid): Bounds | null {
  const corners: number[] = [];
  const waiting: [Solid, Matrix][] = [[whole, IDENTITY]];
  for (const [solid, matrix] of waiting) {
    if (solid.kind === 'transformed') waiting.push([solid.operand, compose(solid.matrix, matrix)]);
    else if (solid.kind === 'hull') waiting.push([solid.operand, matrix]);
    else if (solid.kind === 'difference') waiting.push([solid.base, matrix]);
    else if ('operands' in solid) {
      const holding = solid.kind === 'union' ? solid.operands : solid.operands.slice(0, 1);
      for (const operand of holding) waiting.push([operand, matrix]);
    } else {
      const box = boxAround(
        'points' in solid ? solid.points : ('mesh' in solid ? solid.mesh : solid.preview).positions,
      );
      for (const corner of box ? cornersOfBounds(box) : []) corners.push(...transformPoint(matrix, corner));
    }
  }
  return boundsOf([corners]);
}
