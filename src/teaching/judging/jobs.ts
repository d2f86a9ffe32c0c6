import { execute, modelOf } from '../../engine/run.js';
import { writeStl } from '../../formats/export/stl.js';
import type { Program } from '../../language/source.js';
import { judge } from './judge.js';
import { packTarget, targetOf } from './target.js';
import type { Criteria } from './verdict.js';

/** What an examiner's worker does. */
export const jobs = {
  judge,
  packTarget,
  /** A copy, since an answer's arrays leave the worker and the target stays. */
  target: async (step: Criteria) => structuredClone(await targetOf(step)),
  async stl(program: Program) {
    const { model } = await modelOf(program, await execute(program));
    return model && writeStl(model.whole);
  },
};
