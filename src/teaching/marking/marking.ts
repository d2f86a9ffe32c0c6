import { message, type Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { programOf, type Work } from '../../projects/work.js';
import type { Figure } from '../checks/declaration/evidence.js';
import { goalOf } from '../checks/registry.js';
import type { Examiner } from '../judging/examiner.js';
import { withLine, type Verdict } from '../judging/verdict.js';
import type { Lesson, Step } from '../lesson.js';
import type { HandIn, ReceivedHandIn } from './hand-in.js';

/** `free`: the step has no checks. `absent`: it was not started. `missing`: an incomplete hand-in lacks it. */
export type Mark = 'passed' | 'failed' | 'error' | 'free' | 'absent' | 'missing';

export interface MarkCell {
  readonly mark: Mark;
  /** What is off, a sentence or two for each failed check. */
  readonly remarks: readonly Message[];
  readonly work: Work | null;
}

/** One file's line in the table of marks. */
export interface MarkRow {
  readonly file: string;
  readonly name: string;
  /** Why the file could not be marked. Such a row has no cells. */
  readonly problem: Message | null;
  /** The hand-in says that steps may be missing from it. */
  readonly incomplete?: true;
  /** Its programs' spacing had to be guessed. */
  readonly respaced?: true;
  readonly cells: readonly MarkCell[];
  readonly passed: number;
  /** The furthest work that makes a solid. */
  readonly printable: Work | null;
}

/** A file that was given for marking, which may turn out to be no hand-in. */
export interface Paper {
  readonly file: string;
  /** Rejects with a `UserError` if it cannot be marked. */
  read(): Promise<ReceivedHandIn>;
}

/** What a teacher should know before trusting a row's marks. */
export function warningsOf({ incomplete, respaced }: MarkRow): Message[] {
  return [
    ...(incomplete ? [message('hand-in-file-incomplete')] : []),
    ...(respaced ? [message('hand-in-file-respaced')] : []),
  ];
}

export const checkedSteps = (lesson: Lesson) => lesson.steps.filter((step) => step.checks.length > 0).length;

function cellFor(step: Step, work: Work, { passed, error, feedback }: Verdict): MarkCell {
  if (error) return { mark: 'error', remarks: [withLine(error)], work };
  if (passed) return { mark: step.checks.length > 0 ? 'passed' : 'free', remarks: [], work };
  const remarks = step.checks.flatMap((check, index) =>
    feedback[index]
      ? message('remark-unmet', { goal: goalOf(check), feedback: feedback[index].message })
      : [],
  );
  return { mark: 'failed', remarks, work };
}

async function markSteps(lesson: Lesson, handIn: HandIn, examiner: Examiner, signal?: AbortSignal) {
  const cells: MarkCell[] = [];
  let figure: Figure | undefined;
  let printable: Work | null = null;
  // An endless program that was carried from step to step is waited for once.
  const stopped = new Map<string, Verdict>();
  const judge = async (step: Step, work: Work) => {
    const program = programOf(work);
    const key = JSON.stringify(program);
    const verdict =
      stopped.get(key) ?? (await examiner.judge({ step, program, withFigure: !printable }, signal));
    if (verdict.error?.line !== undefined) stopped.set(key, verdict);
    if (verdict.figure?.meshes.length) [figure, printable] = [verdict.figure, work];
    else if (verdict.figure?.paths.length) figure ??= verdict.figure;
    return verdict;
  };
  for (const step of lesson.steps.toReversed()) {
    const { work, earlier } = handIn.steps.find(({ id }) => id === step.id) ?? {};
    let cell: MarkCell = { mark: handIn.incomplete ? 'missing' : 'absent', remarks: [], work: null };
    if (work) cell = cellFor(step, work, await judge(step, work));
    if (earlier && cell.mark !== 'passed' && step.checks.length > 0 && (await judge(step, earlier)).passed) {
      cell = { ...cell, mark: 'passed', remarks: [message('remark-earlier-passed')] };
    }
    cells.unshift(cell);
  }
  return { cells, figure, printable };
}

/** Checks one pupil's work afresh. Whatever is wrong with the file, the answer is a row. */
export async function markPaper(
  lesson: Lesson | null,
  paper: Paper,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<{ row: MarkRow; figure?: Figure }> {
  const blank = { file: paper.file, name: paper.file, problem: null, cells: [], passed: 0, printable: null };
  let handIn: ReceivedHandIn;
  try {
    handIn = await paper.read();
  } catch (error) {
    return {
      row: {
        ...blank,
        problem: error instanceof UserError ? error.reason : message('hand-in-file-unreadable'),
      },
    };
  }
  const { name, incomplete, respaced } = handIn;
  if (handIn.lesson.id !== lesson?.id) {
    return {
      row: { ...blank, name, problem: message('hand-in-file-other-lesson', { title: handIn.lesson.title }) },
    };
  }
  const { cells, figure, printable } = await markSteps(lesson, handIn, examiner, signal);
  const passed = cells.filter(({ mark }) => mark === 'passed').length;
  return { row: { ...blank, name, incomplete, respaced, cells, passed, printable }, figure };
}
