import type { Measures } from '../../geometry/measure/measure.js';
import type { CallResult, Outcome } from '../../interpreter/interpret.js';
import { parse } from '../../interpreter/parse.js';
import { isError } from '../../engine/result.js';
import { execute, modelOf } from '../../engine/run.js';
import { NotLoaded } from '../../geometry/support/on-demand.js';
import type { Value } from '../../language/values.js';
import { message, type Message } from '../../messages/message.js';
import { sameJson } from '../../projects/storage/json.js';
import * as analysis from '../analysis/index.js';
import type { Evidence, Feedback, Figure, Needs } from '../checks/declaration/evidence.js';
import { definitionOf, needsOf, type Check } from '../checks/registry.js';
import { targetOf, walkedPaths } from './target.js';
import type { Attempt, Criteria, Verdict } from './verdict.js';

/** Everything about a finished run that a check could need, but for the target. */
type RunEvidence = Evidence<{ subject: 'program'; target: false }> &
  Figure & { readonly measures?: Measures };

const NOTHING: Figure = { meshes: [], paths: [] };

const needsUniting = (check: Check) => !['program', 'path'].includes(needsOf(check).subject);

async function callOnceLoaded(outcome: Outcome, name: string, args: readonly Value[]): Promise<CallResult> {
  try {
    return outcome.call(name, args);
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    await error.load();
    return callOnceLoaded(outcome, name, args);
  }
}

/** What a check says when the work has not made its subject. */
function missingSubject({ subject }: Needs, { measures, meshes, paths }: RunEvidence): Message | undefined {
  if (subject !== 'model' && subject !== 'solid') return undefined;
  if (!measures) return message(paths.length > 0 ? 'feedback-only-path' : 'feedback-no-solid');
  return subject === 'solid' && meshes.every(({ sheet }) => sheet)
    ? message('feedback-only-sheet')
    : undefined;
}

async function judgeCheck({ rule }: Check, step: Criteria, run: RunEvidence): Promise<Feedback | null> {
  const definition = definitionOf(rule);
  const missing = missingSubject(definition.needs, run);
  if (missing) return { message: missing };
  const evidence = { ...run, target: (definition.needs.target && (await targetOf(step))) || NOTHING };
  const judgement = await definition.judge(rule, evidence, analysis);
  if (!judgement) return null;
  return 'id' in judgement ? { message: judgement } : judgement;
}

/** Runs a program once, under the usual limits, and tries each of a step's checks on it. */
async function judgeRun({ step, program, withFigure }: Attempt): Promise<Verdict> {
  const outcome = await execute(program);
  const { model, problem } =
    withFigure || step.checks.some(needsUniting)
      ? await modelOf(program, outcome)
      : { model: null, problem: outcome.problems.find(isError) };
  if (problem)
    return { passed: false, error: { message: problem.message, line: problem.line }, feedback: [] };

  const figure = { meshes: model?.whole ?? [], paths: walkedPaths(outcome) };
  const run: RunEvidence = {
    ...figure,
    measures: model?.measures,
    tree: parse(program.source),
    output: outcome.output,
    calledByChecks: step.checks.flatMap(({ rule }) => definitionOf(rule).calls?.(rule) ?? []),
    call: (name, args) => callOnceLoaded(outcome, name, args),
  };
  const feedback: (Feedback | null)[] = [];
  for (const check of step.checks) feedback.push(await judgeCheck(check, step, run));
  return { passed: feedback.every((each) => !each), error: null, feedback, ...(withFigure && { figure }) };
}

/** The target is made with its sliders at their starts. So a program passes as it stands, or with its own sliders reset. */
export async function judge(attempt: Attempt): Promise<Verdict> {
  const { step, program } = attempt;
  const verdict = await judgeRun(attempt);
  if (verdict.passed || verdict.error || Object.keys(program.sliders ?? {}).length === 0) return verdict;
  const atStart = await judgeRun({ step, program: { ...program, sliders: {} } });
  if (atStart.passed) return { ...verdict, ...atStart };
  // Feedback is about the model on the screen. It mentions the sliders where resetting them changes it.
  const feedback = verdict.feedback.map((each, at) =>
    each && !atStart.error && !sameJson(each.message, atStart.feedback[at]?.message)
      ? { ...each, message: message('feedback-sliders-moved', { feedback: each.message }) }
      : each,
  );
  return { ...verdict, feedback };
}
