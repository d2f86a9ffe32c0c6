import { defaultNames } from '../formats/export/default-names.js';
import type { ExportedFile, ExportOptions } from '../formats/export/options.js';
import type { UnitedModel } from '../geometry/model/united-model.js';
import { type Thinnest, thinnestOf } from '../geometry/printing/thickness.js';
import type { Diagnostic } from '../language/diagnostic.js';
import type { TextEdit } from '../language/fix.js';
import type { Program } from '../language/source.js';
import { formatMessage } from '../messages/format.js';
import { UserError } from '../messages/user-error.js';
import { exportableOf, writeFiles } from './export.js';
import { type PrintOptions, type PrintSummary, summarizePrint } from './print-summary.js';
import type { Built, RunResult } from './result.js';
import * as engine from './run.js';

// The library's callers get diagnostics in words. Workers must not import this file, since it brings every message.

/** A diagnostic with its message in English. */
export interface Problem extends Omit<Diagnostic, 'message' | 'fix'> {
  readonly message: string;
  /** The edits to the source that would mend it, where there are any. */
  readonly fix?: { readonly label: string; readonly edits: readonly TextEdit[] };
}

export interface WordedRunResult extends Omit<RunResult, 'problems'> {
  /** Errors first, then hints. */
  readonly problems: readonly Problem[];
}

export interface MeasuredModel extends UnitedModel {
  /** The thinnest rod or wall, and the call that made it. It is measured when it is first read. */
  readonly thinnest: Thinnest | null;
}

export interface WordedBuilt {
  /** Null after an error, and when the program made no solid or sheet. */
  readonly model: MeasuredModel | null;
  readonly result: WordedRunResult;
}

export type PrintCheck = PrintSummary<Problem>;

export function problemOf({ fix, ...diagnostic }: Diagnostic): Problem {
  const problem = { ...diagnostic, message: formatMessage(diagnostic.message) };
  return fix ? { ...problem, fix: { ...fix, label: formatMessage(fix.label) } } : problem;
}

const worded = (result: RunResult): WordedRunResult => ({
  ...result,
  problems: result.problems.map(problemOf),
});

function measured(model: UnitedModel): MeasuredModel {
  let thinnest: Thinnest | null | undefined;
  return {
    ...model,
    get thinnest() {
      return (thinnest ??= thinnestOf(model));
    },
  };
}

/** Runs a program, and gives its solids as they were made. A mistake is one of the result's `problems`. */
export async function runProgram(program: Program): Promise<WordedRunResult> {
  return worded(await engine.runProgram(program));
}

/** Runs a program and unites its solids, ready for measuring or exporting. */
export async function buildProgram(
  program: Program,
  onProgress?: (fraction: number) => void,
): Promise<WordedBuilt> {
  const { result, model } = await engine.buildProgram(program, onProgress);
  return { result: worded(result), model: model && measured(model) };
}

/** What to know before printing a program's model. Null after an error, and when the program made nothing. */
export async function checkPrint(program: Program, options: PrintOptions = {}): Promise<PrintCheck | null> {
  const { result, model } = await engine.buildProgram(program);
  if (!model) return null;
  const summary = await summarizePrint({ model, source: program.source, sites: result.scene.sites }, options);
  const findings = summary.findings.map(({ kind, ...finding }) => ({ kind, ...problemOf(finding) }));
  return { ...summary, findings };
}

/** The files of a built program: none after an error, or if it made nothing that the format can hold. */
export async function exportBuilt(
  { model, result }: Built | WordedBuilt,
  options: ExportOptions,
): Promise<ExportedFile[]> {
  try {
    return await writeFiles(exportableOf(model, result), options, defaultNames());
  } catch (error) {
    if (error instanceof UserError) error.message = formatMessage(error.reason);
    throw error;
  }
}
