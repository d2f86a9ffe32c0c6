import { interpret, type Outcome, type InterpretOptions } from '../interpreter/interpret.js';
import * as geometry from '../geometry/index.js';
import { loadKernel } from '../geometry/model/kernel.js';
import { siteOfMostTriangles } from '../geometry/csg/blame.js';
import type { Contribution } from '../geometry/csg/solid.js';
import { OverBudget, withinBudget } from '../geometry/support/budget.js';
import { ModelError } from '../geometry/support/errors.js';
import { NotLoaded } from '../geometry/support/on-demand.js';
import { preview, type Preview } from '../geometry/csg/preview.js';
import type { UnitedModel } from '../geometry/model/united-model.js';
import { diagnosticAt, locate, type Diagnostic } from '../language/diagnostic.js';
import type { Program } from '../language/source.js';
import { runBudget, unitingBudget } from './budgets.js';
import { carvedAwayHints, idleHints } from './model-hints.js';
import { isError, isKept, withProblems, type Built, type RunResult } from './result.js';
import { pathsOf } from './scene.js';
import type { ProgressListener } from '../workers/protocol.js';

const NO_PREVIEW: Preview = { meshes: [], bounds: null, faithful: true };

/**
 * Interprets a program. If it turns out to need Manifold or the font, that is loaded and the program starts
 * again, with a new listener from `listen`.
 */
export async function execute(program: Program, listen?: () => InterpretOptions['onStep']): Promise<Outcome> {
  for (;;) {
    try {
      return withinBudget(runBudget(program), () => interpret(program, { geometry, onStep: listen?.() }));
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}

/** Blames the call that made the faulty solid or the most work, or else the last one that made anything. */
function modelDiagnostic(error: unknown, { source }: Program, { sites, world }: Outcome): Diagnostic {
  if (!(error instanceof ModelError)) throw error;
  const site =
    error instanceof OverBudget
      ? siteOfMostTriangles(world.contributions, (each) => sites[each]?.span.start)
      : error.site;
  const span = sites.at(site ?? -1)?.span ?? { start: 0, end: 0 };
  return locate(source, [diagnosticAt(span, error.reason)])[0];
}

function resultOf(program: Program, outcome: Outcome): RunResult {
  const { world, output, outputOmitted, sites, sliders } = outcome;
  let { problems } = outcome;
  let solids = NO_PREVIEW;
  try {
    solids = preview(world.contributions);
  } catch (error) {
    const problem = modelDiagnostic(error, program, outcome);
    if (!problems.some(isError)) problems = [problem, ...problems];
  }
  const scene = {
    ...solids,
    paths: pathsOf(world).filter(isKept),
    cursor: world.pose,
    placements: world.placements,
    sites,
  };
  return { output, outputOmitted, problems, scene, sliders, parts: [...world.parts] };
}

export async function uniteWithinLimits(
  program: Program,
  contributions: readonly Contribution[],
  onProgress?: ProgressListener,
): Promise<UnitedModel | null> {
  const kernel = await loadKernel();
  return withinBudget(unitingBudget(program), () => kernel.unite(contributions, onProgress));
}

/** The united model of a run that went well, or the problem that keeps it from having one. */
export async function modelOf(
  program: Program,
  outcome: Outcome,
  onProgress?: ProgressListener,
): Promise<{ model: UnitedModel | null; problem?: Diagnostic }> {
  const { contributions } = outcome.world;
  const problem = outcome.problems.find(isError);
  if (problem || contributions.length === 0) return { model: null, problem };
  try {
    return { model: await uniteWithinLimits(program, contributions, onProgress) };
  } catch (error) {
    return { model: null, problem: modelDiagnostic(error, program, outcome) };
  }
}

/** The same, with the hints that only the united model can give. */
export async function reviewedModelOf(
  program: Program,
  outcome: Outcome,
  onProgress?: ProgressListener,
): Promise<{ model: UnitedModel | null; problem?: Diagnostic; hints?: Diagnostic[] }> {
  const united = await modelOf(program, outcome, onProgress);
  if (united.problem) return united;
  if (!united.model) return { ...united, hints: carvedAwayHints(program.source, outcome) };
  return { ...united, hints: idleHints(await loadKernel(), program.source, outcome, united.model) };
}

/** The result of a finished run, with its united model. */
export async function build(
  program: Program,
  outcome: Outcome,
  onProgress?: ProgressListener,
): Promise<Built> {
  const result = resultOf(program, outcome);
  if (result.problems.some(isError)) return { result, model: null };
  const { model, problem, hints } = await reviewedModelOf(program, outcome, onProgress);
  return { result: withProblems(result, problem, hints), model };
}

/** Runs a program, and gives its solids as they were made. A mistake is one of the result's `problems`. */
export async function runProgram(program: Program): Promise<RunResult> {
  return resultOf(program, await execute(program));
}

/** Runs a program and unites its solids, ready for measuring or exporting. */
export async function buildProgram(program: Program, onProgress?: ProgressListener): Promise<Built> {
  return build(program, await execute(program), onProgress);
}
