import type { ManifoldToplevel } from 'manifold-3d';
import type { CsgBatch, CsgNode } from '../csg/flatten.js';
import { type FaceSource, isOneColour, packColour, type WeldedMesh } from '../mesh/welded-mesh.js';
import { type PrismEdit, prismOf } from '../prisms/prism.js';
import { combinePrisms } from '../prisms/slabs.js';
import type { ReportProgress } from '../support/progress.js';
import { type Operand, snapped } from './operands.js';

/** With fewer triangles than this, Manifold is quick enough. */
const FEWEST_TRIANGLES = 1000;

/** The shape that a list's first prisms make, and what is then left to do. */
export interface PrismPrefix {
  readonly mesh: WeldedMesh;
  readonly rest: readonly CsgBatch[];
}

/**
 * Evaluates the start of a list in the plane, as far as it only adds and subtracts upright prisms. The prisms of the
 * first batch that has other operands are taken too, since order does not matter within a batch. Null if that gains nothing.
 */
export function prismPrefix(
  wasm: ManifoldToplevel,
  batches: readonly CsgBatch[],
  operandOf: (node: CsgNode) => Operand | undefined,
  epsilon: number,
  progress: ReportProgress = () => {},
): PrismPrefix | null {
  const sources = new Map<string, FaceSource>();
  const edits: PrismEdit[] = [];
  let triangles = 0;

  function take(node: CsgNode, adds: boolean): boolean {
    const operand = operandOf(node);
    if (!operand || !isOneColour(operand.mesh.colors)) return false;
    const prism = prismOf(snapped(operand.mesh, epsilon), epsilon / 2);
    if (!prism) return false;
    const source = { site: operand.site, colour: packColour(operand.mesh.colors, 0) };
    const key = `${source.site} ${source.colour}`;
    if (!sources.has(key)) sources.set(key, source);
    edits.push({ ...prism, adds, source: sources.get(key)! });
    triangles += operand.mesh.triangles.length / 3;
    return true;
  }

  const rest = [...batches];
  let done = 0;
  for (; done < rest.length && rest[done].operation !== 'intersect'; done++) {
    const { operation, operands } = rest[done];
    const others = operands.filter((node) => !take(node, operation === 'add'));
    rest[done] = { operation, operands: others };
    if (others.length > 0) break;
  }
  const mesh =
    edits.length > 1 && triangles >= FEWEST_TRIANGLES ? combinePrisms(wasm, edits, epsilon, progress) : null;
  return mesh && { mesh, rest: rest.slice(done) };
}
