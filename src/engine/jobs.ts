import type { Exportable } from '../formats/export/export-model.js';
import type { DefaultNames, ExportOptions } from '../formats/export/options.js';
import type { Program } from '../language/source.js';
import { exportableOf, writeFiles } from './export.js';
import { checkPrint, findRemedies } from './printing.js';
import { truncateResult } from './truncate.js';
import { buildProgram, execute, reviewedModelOf, runProgram } from './run.js';
import { surveyProgram } from './survey.js';
import { partialModelOf, traceProgram } from './tracer.js';
import type { ProgressListener } from '../workers/protocol.js';

interface ExportRequest {
  readonly from: Program | Exportable;
  readonly options: ExportOptions;
  readonly defaults: DefaultNames;
}

async function exportJob({ from, options, defaults }: ExportRequest, progress: ProgressListener) {
  if (!('source' in from)) return writeFiles(from, options, defaults);
  const { model, result } = await buildProgram(from, progress);
  return writeFiles(exportableOf(model, result), options, defaults);
}

/** What the page can ask of the engine's worker. A solid cannot be sent, so each job runs its program afresh. */
export const engineJobs = {
  run: async (program: Program) => truncateResult(await runProgram(program)),
  build: buildProgram,
  unite: async (program: Program, progress: ProgressListener) =>
    reviewedModelOf(program, await execute(program), progress),
  export: exportJob,
  checkPrint,
  findRemedies,
  trace: traceProgram,
  survey: surveyProgram,
  partialModel: ({ program, solids }: { program: Program; solids: number }) =>
    partialModelOf(program, solids),
};

export type EngineJobs = typeof engineJobs;
