import { blocksMissing, findBlockName } from '../../../toolbox/levels.js';
import { parse, syntaxErrors } from '../../interpreter/parse.js';
import { BLANK } from '../../language/lexer.js';
import { formatMessage } from '../../messages/format.js';
import type { Examiner } from '../judging/examiner.js';
import { flatten, parseProse } from '../format/prose.js';
import { readLesson, type LessonLines } from '../format/read-lesson.js';
import { findSecret } from '../format/secrets.js';
import { writeLesson } from '../format/write-lesson.js';
import { comparesWithTarget, type LessonDiagnostic, type Lesson, type Step } from '../lesson.js';
import { goalOf } from '../messages/checks.js';
import { formatText } from '../messages/format.js';
import { selfTestText } from '../messages/marking.js';
import { startingWork } from '../storage/progress.js';

/** Not the target's seed, so that a solution which leaves its shape to chance is found out. */
const TRIAL_SEED = 2;

/** Something that would let a class down. */
export interface SelfTestDiagnostic {
  /** Null for the lesson as a whole. */
  readonly step: number | null;
  readonly part: 'heading' | 'starter' | 'solution' | 'target' | 'toolbox' | { readonly check: number };
  /** The line within a solution, counting from 1. */
  readonly line?: number;
  readonly message: string;
}

type StepFinding = Omit<SelfTestDiagnostic, 'step'>;

function proseFindings(texts: readonly string[], { pictures }: Lesson): StepFinding[] {
  const messages = flatten(texts.flatMap((text) => parseProse(text, pictures))).flatMap((node) => {
    if (typeof node === 'string' || node.kind === 'element') return [];
    if (node.kind === 'picture') return node.address ? [] : selfTestText.pictureNotEmbedded(node.description);
    // A snippet may show an empty socket.
    const [problem] = syntaxErrors(parse(node.source.replaceAll(BLANK, '0')));
    return problem
      ? selfTestText.brokenSnippet(
          node.source.split('\n')[problem.line - 1].trim(),
          formatMessage(problem.message),
        )
      : [];
  });
  return messages.map((message) => ({ part: 'heading', message }));
}

function secretFindings(texts: readonly string[]): StepFinding[] {
  return texts
    .flatMap((text) => findSecret(text) ?? [])
    .map(({ text }) => ({ part: 'heading', message: formatText.secretInProse(text.trim()) }));
}

/** Such a step can be compared with its solution's path, but not with its solid. */
export async function makesOnlyPath(step: Step, examiner: Examiner, signal?: AbortSignal): Promise<boolean> {
  const made = await examiner.target(step, signal);
  return made !== null && made.meshes.length === 0 && made.paths.length > 0;
}

async function solutionFindings(
  step: Step,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<StepFinding[]> {
  const { solution: source, checks } = step;
  if (source === null) {
    if (!checks.some(comparesWithTarget) || (await examiner.target(step, signal))) return [];
    return [
      { part: 'target', message: step.target === null ? selfTestText.noSolution : selfTestText.brokenTarget },
    ];
  }
  const { error, shortfalls } = await examiner.judge(
    { goal: step, program: { source, seed: TRIAL_SEED } },
    signal,
  );
  if (error)
    return [{ part: 'solution', line: error.line, message: selfTestText.solutionStops(error.message) }];
  const pathOnly = shortfalls.some(Boolean) && (await makesOnlyPath(step, examiner, signal));
  return checks.flatMap(({ rule, message }, check) => {
    const shortfall = shortfalls[check];
    if (!shortfall) return [];
    if (pathOnly && rule.kind === 'shape') return { part: { check }, message: selfTestText.needsPathCheck };
    const said = shortfall.difference ? selfTestText.needsSeed : shortfall.feedback;
    return { part: { check }, message: selfTestText.solutionFails(message || goalOf(rule), said) };
  });
}

async function stepFindings(lesson: Lesson, index: number, examiner: Examiner, signal?: AbortSignal) {
  const step = lesson.steps[index];
  const findings = [
    ...proseFindings([step.prose, ...step.hints], lesson),
    ...secretFindings([step.prose, ...step.hints]),
    ...(await solutionFindings(step, examiner, signal)),
  ];
  const handedOut =
    lesson.steps.every(({ solution }) => solution === null) && lesson.steps.some(({ target }) => target);
  if (
    step.solution === null &&
    step.checks.length > 0 &&
    !step.checks.some(comparesWithTarget) &&
    !handedOut
  ) {
    findings.push({ part: 'heading', message: selfTestText.noSolution });
  }
  const program = { source: startingWork(lesson, index).source, seed: TRIAL_SEED };
  if (step.checks.length > 0 && (await examiner.judge({ goal: step, program }, signal)).passed) {
    const carried = step.starter === null && index > 0;
    findings.push({
      part: 'starter',
      message: carried ? selfTestText.carriedWorkPasses : selfTestText.starterPasses,
    });
  }
  const lacking =
    step.solution === null || lesson.view === 'text' ? [] : blocksMissing(step.solution, lesson.toolbox);
  if (lacking.length > 0) findings.push({ part: 'solution', message: selfTestText.toolboxLacks(lacking) });
  return findings.map((finding) => ({ ...finding, step: index }));
}

/** Tries a lesson as a class would: each solution passes, each starter does not yet, and the toolbox suffices. */
export async function selfTest(
  lesson: Lesson,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<SelfTestDiagnostic[]> {
  const unknown = Array.isArray(lesson.toolbox) ? lesson.toolbox.filter((name) => !findBlockName(name)) : [];
  const general: StepFinding[] = [
    // A lesson in the editor may not make a valid file yet.
    ...(readLesson(writeLesson(lesson)).faults ?? []).map(({ message }) => ({
      part: 'heading' as const,
      message,
    })),
    ...unknown.map((name) => ({ part: 'toolbox' as const, message: selfTestText.unknownBlock(name) })),
    ...proseFindings([lesson.introduction, lesson.notes], lesson),
    ...secretFindings([lesson.introduction]),
  ];
  const findings: SelfTestDiagnostic[] = general.map((finding) => ({ ...finding, step: null }));
  for (const index of lesson.steps.keys()) {
    for (const finding of await stepFindings(lesson, index, examiner, signal)) findings.push(finding);
  }
  return findings;
}

/** A finding at its line in the file. */
export function locateFinding(
  { step, part, line = 1, message }: SelfTestDiagnostic,
  lines: LessonLines,
): LessonDiagnostic {
  if (step === null || part === 'toolbox')
    return { line: part === 'toolbox' ? lines.toolbox : lines.body, message };
  const own = lines.steps[step];
  return { line: typeof part === 'string' ? own[part] + line - 1 : own.checks[part.check], message };
}
