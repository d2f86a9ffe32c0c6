import { message } from '../../messages/message.js';
import type { Piece, Recipe } from '../csg/flatten.js';
import { type Bounds, boundsOf, FLOAT_STEP, reachOf, sizeOf } from '../math/bounds.js';
import { transformPositions } from '../math/matrix.js';
import { nextEdge } from '../mesh/pair-edges.js';
import { placeTriangles } from '../mesh/transform.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** A piece in its place in the world, ready for the booleans. */
export interface Blank {
  /** A copy, which gluing may move. */
  readonly positions: Float64Array;
  readonly triangles: Uint32Array;
  readonly colors: Float32Array;
  readonly site: SiteId;
  readonly bounds: Bounds;
  /** Counts the changes between adding and carving before this piece: even is material, odd is a cutter. */
  readonly turn: number;
}

/** Volumes of anything larger overflow the numbers that slicers use. */
const FARTHEST = 1e12;

export function checkedBounds(positions: ArrayLike<number>, site: SiteId): Bounds | null {
  const bounds = boundsOf([positions]);
  if (bounds && !(reachOf(bounds) <= FARTHEST)) throw new ModelError(message('not-finite'), site);
  return bounds;
}

export function placeBlanks(recipes: readonly Recipe[]): Map<Piece, Blank> {
  const blanks = new Map<Piece, Blank>();
  let turn = 0;
  const visit = (recipe: Recipe, cutting: boolean): void => {
    if (recipe.kind === 'steps') {
      for (const { operation, operands } of recipe.steps) {
        for (const operand of operands) visit(operand, cutting !== (operation === 'subtract'));
      }
      return;
    }
    const { mesh, matrix, site } = recipe;
    const positions = transformPositions(matrix, mesh.positions);
    const bounds = checkedBounds(positions, site);
    if (!bounds || mesh.triangles.length === 0) return;
    if (cutting !== (turn % 2 === 1)) turn++;
    const triangles = placeTriangles(mesh.triangles, matrix, new Uint32Array(mesh.triangles.length));
    blanks.set(recipe, { positions, triangles, colors: mesh.colors, site, bounds, turn });
  };
  for (const recipe of recipes) visit(recipe, false);
  return blanks;
}

/** A few rounding steps at the model's far end, yet never a visible share of its usual piece. */
export function grainOf(all: readonly Bounds[]): number {
  const reach = all.reduce((most, bounds) => Math.max(most, reachOf(bounds)), 0);
  const sizes = Float64Array.from(all, (bounds) => Math.max(...sizeOf(bounds))).sort();
  const usual = sizes[(sizes.length - 1) >> 1] || reach;
  return 2 ** Math.ceil(Math.log2(Math.min(4 * reach * FLOAT_STEP, usual / 4096) || FLOAT_STEP));
}

/** Rounds to 32 bits so that coordinates which differ only by arithmetic noise become equal. */
export function rounded({ positions }: Blank, grain: number): Float32Array {
  const step = grain / 2 ** 14;
  const result = new Float32Array(positions.length);
  for (let i = 0; i < result.length; i++) result[i] = Math.round(positions[i] / step) * step;
  return result;
}

/** Whether faces share vertices all round, judged by a checksum in which each edge cancels its twin. */
export function isStitched(triangles: Uint32Array): boolean {
  let sum = 0;
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = triangles[edge];
    const to = triangles[nextEdge(edge)];
    const mixed = Math.imul(Math.imul(Math.min(from, to) + 1, 0x9e3779b1) ^ Math.max(from, to), 0x85ebca6b);
    sum = (sum + Math.sign(to - from) * (mixed ^ (mixed >>> 15))) | 0;
  }
  return sum === 0;
}
