import { countBlocks } from '../../../toolbox/levels.js';
import type { CallResult, Outcome } from '../../interpreter/interpret.js';
import { parse } from '../../interpreter/parse.js';
import { isError } from '../../engine/result.js';
import { execute, modelOf } from '../../engine/run.js';
import { NotLoaded } from '../../geometry/support/on-demand.js';
import type { UnitedModel } from '../../geometry/model/unite.js';
import type { Tree } from '../../language/tree.js';
import type { Value } from '../../language/values.js';
import { formatMessage } from '../../messages/format.js';
import type { Rule, RuleOf } from '../lesson.js';
import { feedback } from '../messages/checks.js';
import { checkClosed, checkPath, checkVisits } from '../checks/path-checks.js';
import { checkFunction, checkPrints } from '../checks/result-checks.js';
import { checkShape, checkSize, checkVolume, isWithin } from '../checks/solid-checks.js';
import { targetOf, walkedPaths } from './target.js';
import { checkUses, defines } from '../checks/uses.js';
import type { Attempt, Figure, Criteria, Shortfall, Verdict } from './verdict.js';

/** A finished run, as the checks see it. */
interface Evidence extends Figure {
  readonly goal: Criteria;
  readonly tree: Tree;
  readonly outcome: Outcome;
  readonly model: UnitedModel | null;
}

/** Nothing if the check passes. */
type Finding = Shortfall | string | undefined;

type SolidRule = RuleOf<'shape' | 'volume' | 'watertight' | 'pieces'>;

const NEEDS_MODEL = new Set<Rule['kind']>(['shape', 'size', 'volume', 'watertight', 'pieces']);

async function callOnceLoaded(outcome: Outcome, name: string, args: readonly Value[]): Promise<CallResult> {
  try {
    return outcome.call(name, args);
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    await error.load();
    return callOnceLoaded(outcome, name, args);
  }
}

async function examineSolid(rule: SolidRule, { model, meshes, paths, goal }: Evidence): Promise<Finding> {
  if (!model) return paths.length > 0 ? feedback.onlyPath : feedback.noSolid;
  const { watertight, volume, pieces } = model.measures;
  if (rule.kind === 'watertight') return watertight ? undefined : feedback.notWatertight;
  if (meshes.every(({ sheet }) => sheet)) return feedback.onlySheet;
  if (rule.kind === 'volume') return checkVolume(rule, volume);
  if (rule.kind === 'shape') return checkShape(rule, meshes, (await targetOf(goal))?.meshes ?? []);
  return isWithin(pieces, rule.amount) ? undefined : feedback.wrongPieces(pieces, rule.amount);
}

async function examine(rule: Rule, evidence: Evidence): Promise<Finding> {
  const { goal, tree, outcome, paths } = evidence;
  switch (rule.kind) {
    case 'closed':
      return checkClosed(paths);
    case 'visits':
      return checkVisits(rule, paths);
    case 'path':
      return checkPath(rule, paths, (await targetOf(goal))?.paths ?? []);
    case 'size':
      return checkSize(rule, evidence);
    case 'prints':
      return checkPrints(rule, outcome.output);
    case 'uses':
      return checkUses(
        rule,
        tree,
        goal.checks.flatMap((check) => (check.rule.kind === 'function' ? check.rule.name : [])),
      );
    case 'blocks': {
      const count = countBlocks(tree.source);
      return count <= rule.most ? undefined : feedback.tooManyBlocks(count, rule.most);
    }
    case 'function':
      if (!defines(tree, rule.name)) return feedback.noFunction(rule.name);
      return checkFunction(rule, (args) => callOnceLoaded(outcome, rule.name, args));
    default:
      return examineSolid(rule, evidence);
  }
}

/** Runs a program once, under the usual limits, and tries each of a step's checks on it. */
async function judgeRun({ goal, program, withFigure }: Attempt): Promise<Verdict> {
  const outcome = await execute(program);
  const unites = withFigure || goal.checks.some(({ rule }) => NEEDS_MODEL.has(rule.kind));
  const { model, problem } = unites
    ? await modelOf(program, outcome)
    : { model: null, problem: outcome.problems.find(isError) };
  if (problem)
    return {
      passed: false,
      error: { message: formatMessage(problem.message), line: problem.line },
      shortfalls: [],
    };

  const figure = { meshes: model?.whole ?? [], paths: walkedPaths(outcome) };
  const evidence = { ...figure, goal, tree: parse(program.source), outcome, model };
  const shortfalls: (Shortfall | null)[] = [];
  for (const { rule } of goal.checks) {
    const finding = await examine(rule, evidence);
    shortfalls.push(typeof finding === 'string' ? { feedback: finding } : (finding ?? null));
  }
  return {
    passed: shortfalls.every((each) => !each),
    error: null,
    shortfalls,
    ...(withFigure && { figure }),
  };
}

/** A target is made with its sliders at their starts, so a program passes either as it stands or with its own there. */
export async function judge(attempt: Attempt): Promise<Verdict> {
  const { goal, program } = attempt;
  const verdict = await judgeRun(attempt);
  if (verdict.passed || verdict.error || Object.keys(program.sliders ?? {}).length === 0) return verdict;
  const atStart = await judgeRun({ goal, program: { ...program, sliders: {} } });
  if (atStart.passed) return { ...verdict, ...atStart };
  // What is off is told for the model on the screen, where a slider may be part of the cause.
  const shortfalls = verdict.shortfalls.map((shortfall, at) =>
    shortfall && !atStart.error && shortfall.feedback !== atStart.shortfalls[at]?.feedback
      ? { ...shortfall, feedback: feedback.slidersMoved(shortfall.feedback) }
      : shortfall,
  );
  return { ...verdict, shortfalls };
}
