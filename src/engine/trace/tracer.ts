import { loadKernel } from '../../geometry/model/kernel.js';
import { ModelError } from '../../geometry/support/errors.js';
import { preview } from '../../geometry/csg/preview.js';
import type { Placement } from '../../geometry/csg/solid.js';
import type { Program } from '../result.js';
import { record } from './record.js';
import type { Stage, Trace } from './trace.js';

/** The solids of the newest trace. A worker that has been replaced since then records it again. */
let kept: { readonly key: string; readonly solids: readonly Placement[] } | undefined;

export async function traceProgram(program: Program): Promise<Trace> {
  const { trace, solids } = await record(program);
  kept = { key: JSON.stringify(program), solids };
  return trace;
}

/** The model after a traced program's first `count` solids, with any carving done. */
export async function stageOf(program: Program, count: number): Promise<Stage> {
  if (kept?.key !== JSON.stringify(program)) await traceProgram(program);
  const solids = kept!.solids.slice(0, count);
  const { faithful, ...rough } = preview(solids);
  if (faithful) return rough;
  try {
    const model = (await loadKernel()).unite(solids);
    return { meshes: model?.meshes ?? [], bounds: model?.measures ?? null };
  } catch (error) {
    // The ordinary run has already reported it.
    if (error instanceof ModelError) return rough;
    throw error;
  }
}
