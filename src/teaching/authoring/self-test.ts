import { blocksMissing, findBlockName } from '../../../toolbox/levels.js';
import { parse, syntaxErrors } from '../../interpreter/parse.js';
import { BLANK } from '../../language/lexer.js';
import { message, type Message } from '../../messages/message.js';
import { comparesWithTarget, goalOf, needsOf } from '../checks/registry.js';
import type { Examiner } from '../judging/examiner.js';
import { flatten, parseProse } from '../format/prose.js';
import { readLesson, type LessonLines } from '../format/read-lesson.js';
import { findSecret } from '../format/secrets.js';
import { writeLesson } from '../format/write-lesson.js';
import type { Lesson, LessonDiagnostic, Step } from '../lesson.js';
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
  readonly message: Message;
}

type StepDiagnostic = Omit<SelfTestDiagnostic, 'step'>;

function proseDiagnostics(texts: readonly string[], { pictures }: Lesson): StepDiagnostic[] {
  const messages = flatten(texts.flatMap((text) => parseProse(text, pictures))).flatMap((node) => {
    if (typeof node === 'string' || node.kind === 'element') return [];
    if (node.kind === 'picture')
      return node.address ? [] : message('self-test-picture-not-embedded', { description: node.description });
    // A snippet may show an empty socket.
    const [problem] = syntaxErrors(parse(node.source.replaceAll(BLANK, '0')));
    return problem
      ? message('self-test-broken-snippet', {
          source: node.source.split('\n')[problem.line - 1].trim(),
          reason: problem.message,
        })
      : [];
  });
  return messages.map((each) => ({ part: 'heading', message: each }));
}

function secretDiagnostics(texts: readonly string[]): StepDiagnostic[] {
  return texts
    .flatMap((text) => findSecret(text) ?? [])
    .map(({ text }) => ({
      part: 'heading',
      message: message('self-test-secret-in-prose', { text: text.trim() }),
    }));
}

/** Such a step can be compared with its solution's path, but not with its solid. */
export async function makesOnlyPath(step: Step, examiner: Examiner, signal?: AbortSignal): Promise<boolean> {
  const made = await examiner.target(step, signal);
  return made !== null && made.meshes.length === 0 && made.paths.length > 0;
}

async function solutionDiagnostics(
  step: Step,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<StepDiagnostic[]> {
  const { solution: source, checks } = step;
  if (source === null) {
    if (!checks.some(comparesWithTarget) || (await examiner.target(step, signal))) return [];
    return [
      {
        part: 'target',
        message: step.target === null ? message('self-test-no-solution') : message('self-test-broken-target'),
      },
    ];
  }
  const { error, feedback } = await examiner.judge({ step, program: { source, seed: TRIAL_SEED } }, signal);
  if (error)
    return [
      {
        part: 'solution',
        line: error.line,
        message: message('self-test-solution-stops', { reason: error.message }),
      },
    ];
  const pathOnly = feedback.some(Boolean) && (await makesOnlyPath(step, examiner, signal));
  return checks.flatMap((check, at) => {
    const failure = feedback[at];
    if (!failure) return [];
    const [part, { subject, target }] = [{ check: at }, needsOf(check)];
    if (pathOnly && target && subject === 'solid')
      return { part, message: message('self-test-needs-path-check') };
    // A solution can differ from its own target only by chance.
    const cause = failure.difference ? message('self-test-needs-seed') : failure.message;
    return { part, message: message('self-test-solution-fails', { goal: goalOf(check), feedback: cause }) };
  });
}

async function stepDiagnostics(lesson: Lesson, index: number, examiner: Examiner, signal?: AbortSignal) {
  const step = lesson.steps[index];
  const diagnostics = [
    ...proseDiagnostics([step.prose, ...step.hints], lesson),
    ...secretDiagnostics([step.prose, ...step.hints]),
    ...(await solutionDiagnostics(step, examiner, signal)),
  ];
  const handedOut =
    lesson.steps.every(({ solution }) => solution === null) && lesson.steps.some(({ target }) => target);
  if (
    step.solution === null &&
    step.checks.length > 0 &&
    !step.checks.some(comparesWithTarget) &&
    !handedOut
  ) {
    diagnostics.push({ part: 'heading', message: message('self-test-no-solution') });
  }
  const program = { source: startingWork(lesson, index).source, seed: TRIAL_SEED };
  if (step.checks.length > 0 && (await examiner.judge({ step, program }, signal)).passed) {
    const carried = step.starter === null && index > 0;
    diagnostics.push({
      part: 'starter',
      message: carried ? message('self-test-carried-work-passes') : message('self-test-starter-passes'),
    });
  }
  const lacking =
    step.solution === null || lesson.view === 'text' ? [] : blocksMissing(step.solution, lesson.toolbox);
  if (lacking.length > 0)
    diagnostics.push({ part: 'solution', message: message('self-test-toolbox-lacks', { blocks: lacking }) });
  return diagnostics.map((diagnostic) => ({ ...diagnostic, step: index }));
}

/** Tries a lesson as a class would: each solution passes, each starter does not yet, and the toolbox suffices. */
export async function selfTest(
  lesson: Lesson,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<SelfTestDiagnostic[]> {
  const unknown = Array.isArray(lesson.toolbox) ? lesson.toolbox.filter((name) => !findBlockName(name)) : [];
  const general: StepDiagnostic[] = [
    // A lesson in the editor may not make a valid file yet.
    ...(readLesson(writeLesson(lesson)).faults ?? []).map((fault) => ({
      part: 'heading' as const,
      message: fault.message,
    })),
    ...unknown.map((name) => ({
      part: 'toolbox' as const,
      message: message('self-test-unknown-block', { name }),
    })),
    ...proseDiagnostics([lesson.introduction, lesson.notes], lesson),
    ...secretDiagnostics([lesson.introduction]),
  ];
  const diagnostics: SelfTestDiagnostic[] = general.map((diagnostic) => ({ ...diagnostic, step: null }));
  for (const index of lesson.steps.keys()) {
    for (const diagnostic of await stepDiagnostics(lesson, index, examiner, signal))
      diagnostics.push(diagnostic);
  }
  return diagnostics;
}

/** Gives a diagnostic its line in the lesson's file. */
export function locateInFile(diagnostic: SelfTestDiagnostic, lines: LessonLines): LessonDiagnostic {
  const { step, part, line = 1 } = diagnostic;
  const at = (number: number) => ({ line: number, message: diagnostic.message });
  if (part === 'toolbox') return at(lines.toolbox);
  if (step === null) return at(lines.body);
  const own = lines.steps[step];
  return at(typeof part === 'string' ? own[part] + line - 1 : own.checks[part.check]);
}
