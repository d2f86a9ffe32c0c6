import { message } from '../../messages/message.js';
import { compose, IDENTITY, type Matrix } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';
import { coarsened, MANY_ROUND_TRIANGLES } from './level-of-detail.js';
import { tallyOf } from './operations.js';
import type { Contribution, Solid } from './solid.js';

// A program builds deep, narrow trees: `s = s - hole` in a loop nests one difference for each hole. Booleans are far
// quicker on many operands at once, so each part's tree is first flattened into a list of batches:
//
//     ((a + b) - c) - d   becomes   add [a, b], subtract [c, d]
//
// Batches apply in order, to a shape that starts empty. Transforms are pushed down to the leaves. A subtree that
// cannot join its parent's list, such as the `b - c` of `a + (b - c)`, becomes an operand with a list of its own.

/** A mesh and the transform that puts it in the world. */
export interface CsgLeaf {
  readonly kind: 'leaf';
  readonly mesh: Mesh;
  readonly matrix: Matrix;
  readonly site: SiteId;
}

type Operation = 'add' | 'subtract' | 'intersect';

/** Does one operation to the shape so far, with all of its operands at once. */
export interface CsgBatch {
  readonly operation: Operation;
  readonly operands: CsgNode[];
}

export type CsgNode = CsgLeaf | { readonly kind: 'batches'; readonly batches: readonly CsgBatch[] };

export interface FlatPart {
  readonly part: string;
  readonly batches: CsgBatch[];
  readonly sheets: CsgLeaf[];
  /** Whether a hull was skipped, and its operand stands in for it. */
  skippedHull: boolean;
}

type ConvexHull = (node: CsgNode) => Mesh;

interface Task {
  readonly operation: Operation;
  readonly solid: Solid;
  readonly matrix: Matrix;
}

/** What a subtree is for: it stays in the model, cuts something else, or only lends its points to a hull. */
type Role = 'material' | 'cutter' | 'points';

const NO_TRIANGLES = new Uint32Array();
const MOST_NESTING = 500;
/** Trees share nodes, so `s = s + s` in a loop is small to store, yet doubles the nodes to visit each time. */
const MOST_SOLIDS = 4_000_000;

class Flattener {
  readonly result: FlatPart;
  readonly #convexHull: ConvexHull | null;
  readonly #coarse: boolean;
  #solids = 0;

  constructor(part: string, convexHull: ConvexHull | null, coarse: boolean) {
    this.#coarse = coarse;
    this.result = { part, batches: [], sheets: [], skippedHull: false };
    this.#convexHull = convexHull;
  }

  /** Appends a solid to `batches`. It keeps its own stack, and recurses only for a subtree that needs a new list. */
  flatten(first: Task, batches: CsgBatch[], listRole: Role, depth = 0): CsgBatch[] {
    if (depth > MOST_NESTING) throw new ModelError(message('too-complex'));
    const tasks = [first];
    /** Tasks run last in, first out. */
    const push = (operation: Operation, solids: readonly Solid[], matrix: Matrix) => {
      for (let i = solids.length - 1; i >= 0; i--) tasks.push({ operation, solid: solids[i], matrix });
    };
    for (let task; (task = tasks.pop());) {
      if (++this.#solids > MOST_SOLIDS) throw new ModelError(message('too-complex'));
      const { operation, solid, matrix } = task;
      const role = operation === 'add' ? listRole : 'cutter';
      const nested = (inner: Solid, innerRole = role): CsgNode => ({
        kind: 'batches',
        batches: this.flatten({ operation: 'add', solid: inner, matrix }, [], innerRole, depth + 1),
      });
      // A batch acts on all that comes before it, so a difference or intersection is inlined only at a new list's start.
      const startsList = operation === 'add' && batches.length === 0 && depth > 0;
      if (solid.kind === 'transformed') push(operation, [solid.operand], compose(solid.matrix, matrix));
      else if (solid.kind === 'union' && operation !== 'intersect') push(operation, solid.operands, matrix);
      else if (solid.kind === 'difference' && startsList) {
        push('subtract', solid.cutters, matrix);
        push('add', [solid.base], matrix);
      } else if (solid.kind === 'intersection' && startsList) {
        push('intersect', solid.operands.slice(1), matrix);
        push('add', solid.operands.slice(0, 1), matrix);
      } else if (solid.kind === 'hull') {
        append(batches, operation, this.#hullOf(nested(solid.operand, 'points'), solid.site));
      } else if (solid.kind === 'convex') {
        const points = { positions: solid.points, triangles: NO_TRIANGLES, colors: solid.colors };
        append(batches, operation, this.#hullOf(leaf(points, matrix, solid.site), solid.site));
      } else if (solid.kind === 'shell' || solid.kind === 'deferred') {
        const { site } = solid;
        if (solid.kind === 'shell')
          append(batches, operation, leaf(this.#meshOf(solid.mesh, matrix), matrix, site));
        else if (this.#convexHull) push(operation, [solid.resolve()], matrix);
        else append(batches, operation, leaf(solid.preview, matrix, site));
      } else if (solid.kind === 'sheet') {
        const { mesh, site } = solid;
        if (role === 'material') this.result.sheets.push(leaf(mesh, matrix, site));
        if (role === 'points')
          append(batches, operation, leaf({ ...mesh, triangles: NO_TRIANGLES }, matrix, site));
      } else append(batches, operation, nested(solid));
    }
    return batches;
  }

  #meshOf(mesh: Mesh, matrix: Matrix): Mesh {
    return this.#coarse ? coarsened(mesh, matrix) : mesh;
  }

  #hullOf(operand: CsgNode, site: SiteId): CsgNode {
    if (this.#convexHull) return leaf(this.#convexHull(operand), IDENTITY, site);
    this.result.skippedHull = true;
    return operand;
  }
}

function leaf(mesh: Mesh, matrix: Matrix, site: SiteId): CsgLeaf {
  return { kind: 'leaf', mesh, matrix, site };
}

function append(batches: CsgBatch[], operation: Operation, operand: CsgNode): void {
  const last = batches.at(-1);
  if (last?.operation === operation) last.operands.push(operand);
  else batches.push({ operation, operands: [operand] });
}

/** Flattens each part. Without `convexHull` this is the quick version for a preview, which also resolves nothing. */
export function flattenParts(
  contributions: readonly Contribution[],
  convexHull: ConvexHull | null,
): FlatPart[] {
  const round = contributions.reduce((sum, { solid }) => sum + tallyOf(solid).roundTriangles, 0);
  const flatteners = new Map<string, Flattener>();
  for (const { solid, mode, part } of contributions) {
    const flattener = flatteners.get(part) ?? new Flattener(part, convexHull, round >= MANY_ROUND_TRIANGLES);
    flatteners.set(part, flattener);
    flattener.flatten({ operation: mode, solid, matrix: IDENTITY }, flattener.result.batches, 'material');
  }
  return [...flatteners.values()].map(({ result }) => result);
}

/** The leaves that a tree adds, and whether adding is all that it does. */
export function addedLeaves(root: CsgNode): { leaves: CsgLeaf[]; onlyAdds: boolean } {
  const found = { leaves: [] as CsgLeaf[], onlyAdds: true };
  const gather = (node: CsgNode): void => {
    if (node.kind === 'leaf') return void found.leaves.push(node);
    for (const { operation, operands } of node.batches) {
      if (operation === 'add') operands.forEach(gather);
      else found.onlyAdds = false;
    }
  };
  gather(root);
  return found;
}
