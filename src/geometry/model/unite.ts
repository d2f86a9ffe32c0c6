import type { ManifoldToplevel } from 'manifold-3d';
import { message } from '../../messages/message.js';
import { ManifoldArena, type Shape } from '../booleans/arena.js';
import { hasAxisAlignedCrack } from '../booleans/cracks.js';
import { BooleanEvaluator } from '../booleans/evaluator.js';
import type { Gluing } from '../booleans/glue.js';
import { convexHull } from '../booleans/hull.js';
import type { Operand } from '../booleans/operands.js';
import { type CsgNode, type FlatPart, flattenParts } from '../csg/flatten.js';
import { mergeLeaves } from '../csg/preview.js';
import type { Contribution } from '../csg/solid.js';
import { type Bounds, checkedBounds, FLOAT_STEP, reachOf, sizeOf } from '../math/bounds.js';
import { measureMeshes } from '../measure/measure.js';
import type { PartMesh } from '../mesh/mesh.js';
import { toPartMesh, toWeldedMesh, type WeldedMesh, withoutFlatFaces } from '../mesh/welded-mesh.js';
import { repair } from '../repair/repair.js';
import { currentBudget } from '../support/budget.js';
import { ModelError } from '../support/errors.js';
import { inPercents, type ReportProgress, share } from '../support/progress.js';
import type { UnitedModel } from './united-model.js';

/** The tolerance of repair, in epsilons: enough to remove the steps that gluing leaves. */
const REPAIR_EPSILONS = 3;
/** In millimetres: less than any printer can make. */
const SPECK = 0.01;

/** Flattens each part, evaluates its booleans, repairs the result, and measures it. Null if nothing is left. */
export function unite(
  wasm: ManifoldToplevel,
  contributions: readonly Contribution[],
  onProgress: ReportProgress = () => {},
): UnitedModel | null {
  const progress = currentBudget().pace(inPercents(onProgress));
  const parts = flattenParts(contributions, (node) => convexHull(wasm, node));
  const attempt = (gluing: Gluing) =>
    ManifoldArena.use(wasm, (arena) => evaluateParts(arena, parts, gluing, progress));
  let result = attempt('slanted');
  // Manifold nearly always joins flush axis-aligned faces exactly. When it has not, they are glued too.
  if (result.flawed) result = attempt('all');
  const { meshes, whole, operands } = result;
  const measured = measureMeshes(whole);
  progress(1);
  // A speck may vanish without a word, as the last twigs of a fractal do, unless it was all there was.
  const lost = operands.find(({ bounds }) => isLostInRounding(bounds, measured ? SPECK : 0));
  if (lost) throw new ModelError(message('too-far'), lost.site);
  return measured && { meshes, whole, ...measured };
}

interface Attempt extends Pick<UnitedModel, 'meshes' | 'whole'> {
  readonly operands: readonly Operand[];
  /** Whether flush axis-aligned faces came out cracked or dented. */
  readonly flawed: boolean;
}

function evaluateParts(
  arena: ManifoldArena,
  parts: readonly FlatPart[],
  gluing: Gluing,
  progress: ReportProgress,
): Attempt {
  const roots = parts.map(({ batches }): CsgNode => ({ kind: 'batches', batches }));
  const evaluator = new BooleanEvaluator(arena, roots, gluing);
  const tolerance = REPAIR_EPSILONS * evaluator.epsilon;
  let cracked = false;
  const finish = (mesh: WeldedMesh, part: string) => {
    const repaired = repair(mesh, tolerance);
    cracked ||= evaluator.operands.size > 1 && hasAxisAlignedCrack(repaired, tolerance);
    return toPartMesh(repaired, part, false);
  };
  const made: Shape[] = [];
  const ofParts = parts.map((part, index) => {
    let mesh = parts.length === 1 ? evaluator.loneMesh(part.batches) : null;
    if (!mesh) {
      made.push(evaluator.evaluate(roots[index], share(progress, index, 1.1 * parts.length)));
      mesh = arena.toMesh(made[index]);
    }
    return [finish(mesh, part.part), sheetsOf(part)];
  });
  const meshes = withFaces(ofParts.flat());
  let whole = meshes;
  if (meshes.filter(({ sheet }) => !sheet).length > 1) {
    const all = finish(
      arena.toMesh(
        arena.combine(
          'union',
          made.map((shape) => arena.toManifold(shape)),
        ),
      ),
      '',
    );
    whole = [all, ...meshes.filter(({ sheet }) => sheet)];
  }
  return { meshes, whole, operands: [...evaluator.operands.values()], flawed: cracked || arena.dented };
}

function withFaces(meshes: PartMesh[]): PartMesh[] {
  return meshes.filter(({ triangles }) => triangles.length > 0);
}

function sheetsOf({ part, sheets }: FlatPart): PartMesh {
  const merged = mergeLeaves(sheets, part, true);
  let start = 0;
  for (const { mesh, site } of sheets)
    checkedBounds(merged.positions.subarray(start, (start += mesh.positions.length)), site);
  return toPartMesh(withoutFlatFaces(toWeldedMesh(merged)), part, true);
}

function isLostInRounding(bounds: Bounds, leastThatMatters: number): boolean {
  const thinnest = Math.min(...sizeOf(bounds));
  const step = reachOf(bounds) * FLOAT_STEP;
  // An operand that is flat but for noise is thin too, but it is not small.
  return thinnest > leastThatMatters && thinnest < step && Math.max(...sizeOf(bounds)) < 1000 * step;
}
