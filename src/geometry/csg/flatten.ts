import { message } from '../../messages/message.js';
import { compose, IDENTITY, leastStretch, type Matrix } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';
import type { Placement, Solid } from './solid.js';

/** A mesh and the transform that puts it in the world. */
export interface Piece {
  readonly kind: 'piece';
  readonly mesh: Mesh;
  readonly matrix: Matrix;
  readonly site: SiteId;
}

export type Operation = 'add' | 'subtract' | 'intersect';

/** Does one thing to the shape so far, with all of its operands at once. */
export interface Step {
  readonly operation: Operation;
  readonly operands: Recipe[];
}

export type Recipe = Piece | { readonly kind: 'steps'; readonly steps: readonly Step[] };

/** Gives the convex hull of a recipe. */
type Wrap = (recipe: Recipe) => Mesh;

export interface PartRecipe {
  readonly part: string;
  readonly steps: Step[];
  readonly sheets: Piece[];
  /** Whether a hull was left as its bare operand. */
  owesHull: boolean;
  /** Of the added pieces that state one. */
  readonly thicknesses: { readonly thickness: number; readonly site: SiteId }[];
}

interface Task {
  readonly operation: Operation;
  readonly solid: Solid;
  readonly matrix: Matrix;
}

/** What becomes of the pieces: they stay in the model, are carved out of it, or are only wrapped by a hull. */
type Fate = 'kept' | 'cut' | 'wrapped';

const NO_TRIANGLES = new Uint32Array();
const MOST_NESTING = 500;
/** A solid that is joined to itself again and again doubles each time, at no cost until it is spelt out here. */
const MOST_SOLIDS = 4_000_000;

class PartReader {
  readonly recipe: PartRecipe;
  #solids = 0;

  constructor(
    part: string,
    readonly wrap: Wrap | null,
  ) {
    this.recipe = { part, steps: [], sheets: [], owesHull: false, thicknesses: [] };
  }

  /** Chains such as `s = s - hole` in a loop become one step, and take no recursion however long they are. */
  read(first: Task, steps: Step[], fate: Fate, depth = 0): Step[] {
    if (depth > MOST_NESTING) throw new ModelError(message('too-complex'));
    const tasks = [first];
    const later = (operation: Operation, solids: readonly Solid[], matrix: Matrix) => {
      for (let i = solids.length - 1; i >= 0; i--) tasks.push({ operation, solid: solids[i], matrix });
    };
    for (let task; (task = tasks.pop());) {
      if (++this.#solids > MOST_SOLIDS) throw new ModelError(message('too-complex'));
      const { operation, solid, matrix } = task;
      const ownFate = operation === 'add' ? fate : 'cut';
      const nested = (inner: Solid, innerFate = ownFate): Recipe => ({
        kind: 'steps',
        steps: this.read({ operation: 'add', solid: inner, matrix }, [], innerFate, depth + 1),
      });
      const opensList = operation === 'add' && steps.length === 0 && depth > 0;
      if (solid.kind === 'transformed') later(operation, [solid.operand], compose(solid.matrix, matrix));
      else if (solid.kind === 'union' && operation !== 'intersect') later(operation, solid.operands, matrix);
      else if (solid.kind === 'difference' && opensList) {
        later('subtract', solid.cutters, matrix);
        later('add', [solid.base], matrix);
      } else if (solid.kind === 'intersection' && opensList) {
        later('intersect', solid.operands.slice(1), matrix);
        later('add', solid.operands.slice(0, 1), matrix);
      } else if (solid.kind === 'hull' || solid.kind === 'convex') {
        const inner =
          solid.kind === 'hull'
            ? nested(solid.operand, 'wrapped')
            : pieceOf(
                { positions: solid.points, triangles: NO_TRIANGLES, colors: solid.colors },
                matrix,
                solid.site,
              );
        append(steps, operation, this.wrap ? pieceOf(this.wrap(inner), IDENTITY, solid.site) : inner);
        this.recipe.owesHull ||= !this.wrap;
      } else if (solid.kind === 'shell' || solid.kind === 'draft') {
        const { site, thickness } = solid;
        if (thickness && ownFate === 'kept') {
          this.recipe.thicknesses.push({ thickness: thickness * leastStretch(matrix), site });
        }
        if (solid.kind === 'draft' && this.wrap) later(operation, [solid.resolve()], matrix);
        else
          append(
            steps,
            operation,
            pieceOf(solid.kind === 'draft' ? solid.preview : solid.mesh, matrix, site),
          );
      } else if (solid.kind === 'sheet') {
        const piece = pieceOf(solid.mesh, matrix, solid.site);
        if (ownFate === 'kept') this.recipe.sheets.push(piece);
        else if (ownFate === 'wrapped')
          append(steps, operation, { ...piece, mesh: { ...solid.mesh, triangles: NO_TRIANGLES } });
      } else append(steps, operation, nested(solid));
    }
    return steps;
  }
}

function pieceOf(mesh: Mesh, matrix: Matrix, site: SiteId): Piece {
  return { kind: 'piece', mesh, matrix, site };
}

function append(steps: Step[], operation: Operation, operand: Recipe): void {
  const last = steps.at(-1);
  if (last?.operation === operation) last.operands.push(operand);
  else steps.push({ operation, operands: [operand] });
}

/** Each part as batches of pieces. Without `wrap` the reading is quick: drafts and hulls are left undone. */
export function flattenParts(placements: readonly Placement[], wrap: Wrap | null): PartRecipe[] {
  const readers = new Map<string, PartReader>();
  for (const { solid, mode, part } of placements) {
    const reader = readers.get(part) ?? new PartReader(part, wrap);
    readers.set(part, reader);
    reader.read({ operation: mode, solid, matrix: IDENTITY }, reader.recipe.steps, 'kept');
  }
  return [...readers.values()].map(({ recipe }) => recipe);
}

/** The pieces that a recipe adds, and whether adding is all that it does. */
export function addedPieces(recipe: Recipe): { pieces: Piece[]; onlyAdds: boolean } {
  const found = { pieces: [] as Piece[], onlyAdds: true };
  const gather = (inner: Recipe): void => {
    if (inner.kind === 'piece') return void found.pieces.push(inner);
    for (const { operation, operands } of inner.steps) {
      if (operation === 'add') operands.forEach(gather);
      else found.onlyAdds = false;
    }
  };
  gather(recipe);
  return found;
}
