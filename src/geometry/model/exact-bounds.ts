import type { BuildContext } from '../csg/build-context.js';
import { tallyOf, unionOf } from '../csg/operations.js';
import type { Contribution, Solid } from '../csg/solid.js';
import { type Bounds, boundsOf } from '../math/bounds.js';
import { compose, IDENTITY, type Matrix, transformPositions } from '../math/matrix.js';
import { kernel } from './kernel.js';

/** Uniting a triangle takes about as long as this many plain steps. */
export const UNITING_COST = 1000;

type Spend = BuildContext['spend'];

// A stored solid may be placed many times.
const knownBounds = new WeakMap<Solid, Bounds | null>();
const knownVertices = new WeakMap<Solid, Float64Array>();

function verticesAfterBooleans(solid: Solid, spend: Spend): Float64Array {
  if (!knownVertices.has(solid)) {
    knownVertices.set(solid, kernel().evaluate(solid)?.positions ?? new Float64Array());
    spend(UNITING_COST * tallyOf(solid).triangles);
  }
  return knownVertices.get(solid)!;
}

/** The smallest box that holds a solid. Only a difference or an intersection needs the kernel. */
export function exactBoundsOf(whole: Solid, spend: Spend): Bounds | null {
  if (knownBounds.has(whole)) return knownBounds.get(whole)!;
  const lists: Float64Array[] = [];
  const waiting: [Solid, Matrix][] = [[whole, IDENTITY]];
  for (const [solid, matrix] of waiting) {
    if (solid.kind === 'transformed') waiting.push([solid.operand, compose(solid.matrix, matrix)]);
    else if (solid.kind === 'union') for (const operand of solid.operands) waiting.push([operand, matrix]);
    else if (solid.kind === 'hull') waiting.push([solid.operand, matrix]);
    else if (solid.kind === 'deferred') waiting.push([solid.resolve(), matrix]);
    else {
      const points =
        'mesh' in solid
          ? solid.mesh.positions
          : 'points' in solid
            ? solid.points
            : verticesAfterBooleans(solid, spend);
      spend(points.length);
      lists.push(transformPositions(matrix, points));
    }
  }
  const bounds = boundsOf(lists);
  knownBounds.set(whole, bounds);
  return bounds;
}

/** The least z of a model's solids, after any carving. Null if there are none. */
export function lowestPointOf(contributions: readonly Contribution[], spend: Spend): number | null {
  const all = unionOf(contributions.map(({ solid }) => solid));
  const { triangles, sheets } = tallyOf(all);
  if (!sheets && contributions.every(({ mode }) => mode === 'add'))
    return exactBoundsOf(all, spend)?.min[2] ?? null;
  const meshes = kernel().unite(contributions)?.meshes ?? [];
  spend(UNITING_COST * triangles);
  return boundsOf(meshes.flatMap(({ sheet, positions }) => (sheet ? [] : [positions])))?.min[2] ?? null;
}
