import type { Manifold } from 'manifold-3d';
import type { CsgBatch, CsgLeaf, CsgNode } from '../csg/flatten.js';
import { cornerColoursOf, type WeldedMesh } from '../mesh/welded-mesh.js';
import { type ReportProgress, share } from '../support/progress.js';
import { ManifoldArena } from './arena.js';
import { glue, type Gluing } from './glue.js';
import { epsilonOf, type Operand, operandsOf, snapped } from './operands.js';

/** One call is quickest, but Manifold reports no progress during it, so a large union is done in chunks. */
const MOST_CHUNKS = 8;
const TRIANGLES_IN_CHUNK = 100_000;

/** Evaluates flattened CSG trees in Manifold: each list's batches in order, and each batch's operands at once. */
export class BooleanEvaluator {
  readonly operands: ReadonlyMap<CsgLeaf, Operand>;
  readonly epsilon: number;
  readonly #arena: ManifoldArena;

  /** Takes every tree that will be evaluated, since their leaves share one epsilon and are glued to each other. */
  constructor(arena: ManifoldArena, roots: readonly CsgNode[], gluing: Gluing = 'slanted') {
    this.#arena = arena;
    this.operands = operandsOf(roots);
    const all = [...this.operands.values()];
    this.epsilon = epsilonOf(all.map(({ bounds }) => bounds));
    if (all.length > 1) glue(all, this.epsilon, gluing);
  }

  /** The mesh of a list that only adds one leaf, which needs no trip through Manifold. Null for any other. */
  loneMesh(batches: readonly CsgBatch[]): WeldedMesh | null {
    if (batches.length !== 1 || batches[0].operation !== 'add' || batches[0].operands.length !== 1)
      return null;
    const [only] = batches[0].operands;
    const operand = only.kind === 'leaf' && this.operands.get(only);
    if (!operand) return null;
    const { positions, triangles, colors } = snapped(operand.mesh, this.epsilon);
    const sites = new Uint32Array(triangles.length / 3).fill(operand.site);
    return { positions, triangles, cornerColours: cornerColoursOf(triangles, colors), sites };
  }

  evaluate(node: CsgNode, progress: ReportProgress = () => {}): Manifold {
    if (node.kind === 'leaf') {
      const operand = this.operands.get(node);
      progress(0);
      if (!operand) return this.#combine('union', []);
      return this.#arena.fromMesh(snapped(operand.mesh, this.epsilon), operand.site);
    }
    let shape: Manifold | undefined;
    node.batches.forEach(({ operation, operands }, index) => {
      const ownProgress = share(progress, index, node.batches.length);
      if (operation === 'add') shape = this.#union(shape ? [shape] : [], operands, ownProgress);
      else if (!shape) return;
      else if (operation === 'intersect') {
        shape = this.#combine('intersection', [shape, ...operands.map((operand) => this.evaluate(operand))]);
      } else {
        shape = this.#combine('difference', [shape, this.#union([], operands, share(ownProgress, 0, 2))]);
      }
    });
    return shape ?? this.#combine('union', []);
  }

  #union(earlier: Manifold[], operands: readonly CsgNode[], progress: ReportProgress): Manifold {
    const [taking, joining] = [share(progress, 0, 5), (fraction: number) => progress(0.2 + 0.6 * fraction)];
    const made = [
      ...earlier,
      ...operands.map((operand, index) => this.evaluate(operand, share(taking, index, operands.length))),
    ];
    const triangles = made.reduce((sum, manifold) => sum + manifold.numTri(), 0);
    const size = Math.ceil(
      made.length / Math.min(MOST_CHUNKS, Math.ceil(triangles / TRIANGLES_IN_CHUNK) || 1),
    );
    const chunks: Manifold[] = [];
    for (let first = 0; first < made.length; first += size) {
      joining(first / made.length);
      chunks.push(this.#combine('union', made.slice(first, first + size)));
    }
    joining(1);
    return this.#combine('union', chunks);
  }

  /** Frees its operands. */
  #combine(operation: 'union' | 'difference' | 'intersection', operands: Manifold[]): Manifold {
    if (operands.length === 1) return operands[0];
    const result = this.#arena.own(this.#arena.wasm.Manifold[operation](operands));
    this.#arena.discard(operands);
    // Manifold is lazy: asking for the status makes it do the work now.
    result.status();
    return result;
  }
}
