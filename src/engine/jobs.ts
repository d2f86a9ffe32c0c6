import type { Exportable } from '../formats/export/export-model.js';
import type { ExportOptions } from '../formats/export/options.js';
import { exportBuilt, writeFiles } from './export.js';
import { lighten } from './lighten.js';
import type { Program } from './result.js';
import { buildProgram, execute, modelOf, runProgram } from './run.js';
import { stageOf, traceProgram } from './trace/tracer.js';
import type { Progress } from './worker/messages.js';

/** What the page can ask of the engine's worker. A solid cannot be sent, so each job runs its program afresh. */
export const engineJobs = {
  run: async (program: Program) => lighten(await runProgram(program)),
  build: buildProgram,
  unite: async (program: Program, progress: Progress) => modelOf(program, await execute(program), progress),
  export: async (
    { from, options }: { from: Program | Exportable; options: ExportOptions },
    progress: Progress,
  ) =>
    'source' in from ? exportBuilt(await buildProgram(from, progress), options) : writeFiles(from, options),
  trace: traceProgram,
  stage: ({ program, solids }: { program: Program; solids: number }) => stageOf(program, solids),
};

export type EngineJobs = typeof engineJobs;
