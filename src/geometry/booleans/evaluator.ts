import type { Manifold } from 'manifold-3d';
import { applyEdits } from '../csg/edits.js';
import type { CsgBatch, CsgLeaf, CsgNode } from '../csg/flatten.js';
import { cornerColoursOf, type WeldedMesh } from '../mesh/welded-mesh.js';
import { currentBudget } from '../support/budget.js';
import { type ReportProgress, share } from '../support/progress.js';
import type { ManifoldArena, Shape } from './arena.js';
import { glue, type Gluing } from './glue.js';
import { epsilonOf, type Operand, operandsOf, snapped } from './operands.js';
import { prismPrefix } from './prism-prefix.js';
import { redundantOperands } from './redundant.js';
import { unionByNeighbours } from './union-order.js';

/** A batch or a list that is shorter than this is evaluated just as it was written. */
const MANY = 8;

/** Evaluates flattened CSG trees: each list's batches in order, and each batch's operands at once. */
export class BooleanEvaluator {
  readonly operands: Map<CsgLeaf, Operand>;
  readonly epsilon: number;
  readonly #arena: ManifoldArena;

  /** Takes every tree that will be evaluated, since their leaves share one epsilon and are glued to each other. */
  constructor(arena: ManifoldArena, roots: readonly CsgNode[], gluing: Gluing = 'slanted') {
    this.#arena = arena;
    this.operands = operandsOf(roots);
    this.epsilon = epsilonOf([...this.operands.values()].map(({ bounds }) => bounds));
    for (const root of roots) this.#dropRedundant(root);
    const kept = [...this.operands.values()];
    currentBudget().admit(kept.reduce((sum, { mesh }) => sum + mesh.triangles.length / 3, 0));
    if (kept.length > 1) glue(kept, this.epsilon, gluing);
  }

  /** The mesh of a list that only adds one leaf, which needs no trip through Manifold. Null for any other. */
  loneMesh(batches: readonly CsgBatch[]): WeldedMesh | null {
    if (batches.length !== 1 || batches[0].operation !== 'add' || batches[0].operands.length !== 1)
      return null;
    const operand = this.#operandOf(batches[0].operands[0]);
    if (!operand) return null;
    const { positions, triangles, colors } = snapped(operand.mesh, this.epsilon);
    const sites = new Uint32Array(triangles.length / 3).fill(operand.site);
    return { positions, triangles, cornerColours: cornerColoursOf(triangles, colors), sites };
  }

  evaluate(node: CsgNode, progress: ReportProgress = () => {}): Shape {
    if (node.kind === 'leaf') {
      const operand = this.operands.get(node);
      if (!operand) return this.#arena.combine('union', []);
      return this.#arena.fromMeshes([{ mesh: snapped(operand.mesh, this.epsilon), site: operand.site }]);
    }
    const batches = node.batches.map(({ operation, operands }) => ({
      operation,
      operands: operands.filter(
        (each) => operation === 'intersect' || each.kind !== 'leaf' || this.operands.has(each),
      ),
    }));
    let reached = 0;
    const prefix = prismPrefix(this.#arena.wasm, batches, this.#operandOf, this.epsilon, (fraction) =>
      progress((reached = fraction / 2)),
    );
    if (prefix?.rest.length === 0) return prefix.mesh;
    const start = prefix ? this.#arena.toManifold(prefix.mesh) : undefined;
    const rest = prefix?.rest ?? batches;
    const alternates = rest.length > MANY && rest.every(({ operation }) => operation !== 'intersect');
    const remaining: ReportProgress = (fraction) => progress(reached + (1 - reached) * fraction);
    const shape = alternates ? this.#byHalves(start, rest, remaining) : this.#inOrder(start, rest, remaining);
    return shape ?? this.#arena.combine('union', []);
  }

  readonly #operandOf = (node: CsgNode): Operand | undefined =>
    node.kind === 'leaf' ? this.operands.get(node) : undefined;

  readonly #manifoldOf = (node: CsgNode): Manifold => this.#arena.toManifold(this.evaluate(node));

  #dropRedundant(node: CsgNode): void {
    if (node.kind === 'leaf') return;
    for (const { operation, operands: children } of node.batches) {
      for (const child of children) this.#dropRedundant(child);
      if (operation === 'intersect' || children.length < MANY) continue;
      const operands = children.flatMap((child) => this.#operandOf(child) ?? []);
      const redundant = redundantOperands(operands, this.epsilon);
      for (const child of children)
        if (child.kind === 'leaf' && redundant.has(this.operands.get(child)!)) this.operands.delete(child);
    }
  }

  #inOrder(start: Manifold | undefined, batches: readonly CsgBatch[], progress: ReportProgress) {
    const arena = this.#arena;
    return batches.reduce((shape, { operation, operands }, index) => {
      const own = share(progress, index, batches.length);
      if (operation === 'add') return this.#union(shape, operands, own);
      if (!shape) return shape;
      if (operation === 'intersect')
        return arena.combine('intersection', [shape, ...operands.map(this.#manifoldOf)]);
      const carved = arena.combine('difference', [shape, this.#union(undefined, operands, share(own, 0, 2))]);
      own(1);
      return carved;
    }, start);
  }

  #byHalves(start: Manifold | undefined, batches: readonly CsgBatch[], progress: ReportProgress) {
    const arena = this.#arena;
    const edits = batches.map(({ operation, operands }, index) => ({
      adds: operation === 'add',
      shape: this.#union(undefined, operands, share(progress, index, 4 * batches.length)),
    }));
    let done = 0;
    const counted = (result: Manifold) => {
      result.status();
      progress(0.25 + 0.75 * Math.min(1, done++ / (2 * edits.length)));
      return arena.own(result);
    };
    return applyEdits(start ? [{ adds: true, shape: start }, ...edits] : edits, {
      union: (a, b) => counted(a.add(b)),
      difference: (a, b) => counted(a.subtract(b)),
    });
  }

  #union(earlier: Manifold | undefined, nodes: readonly CsgNode[], progress: ReportProgress): Manifold {
    const leaves = nodes.length < MANY ? [] : nodes.flatMap((node) => this.#operandOf(node) ?? []);
    const others = leaves.length === 0 ? nodes : nodes.filter(({ kind }) => kind !== 'leaf');
    const made = [...(earlier ? [earlier] : []), ...others.map(this.#manifoldOf)];
    if (leaves.length > 0) made.push(unionByNeighbours(this.#arena, leaves, this.epsilon, progress));
    return this.#arena.combine('union', made);
  }
}
