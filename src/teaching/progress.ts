import { sameJson } from '../projects/json.js';
import { newWork, type Work } from '../projects/work.js';
import type { HandIn } from './hand-in.js';
import { isStarted, type StepWork } from './kinds.js';
import type { Lesson } from './lesson.js';
import { programIn } from './marking.js';

/** A child's stored work on one lesson, by step id. It may hold steps that the lesson no longer has. */
export type Progress = ReadonlyMap<string, StepWork>;

export function progressIn(lesson: Lesson, records: readonly StepWork[]): Progress {
  return new Map(
    records.filter((record) => record.lesson === lesson.id).map((record) => [record.step, record]),
  );
}

export function doneSteps(lesson: Lesson, progress: Progress): boolean[] {
  return lesson.steps.map(({ id }) => Boolean(progress.get(id)?.passing));
}

export function workOnRemovedSteps(lesson: Lesson, progress: Progress): StepWork[] {
  return [...progress.values()].filter(
    (record) => isStarted(record) && !lesson.steps.some(({ id }) => id === record.step),
  );
}

/** What a step opens with: its starter, the child's work from the step before, or that step's solution. */
export function startingWork(lesson: Lesson, index: number, progress: Progress = new Map()): Work {
  for (let at = index; at >= 0; at--) {
    const { starter } = lesson.steps[at];
    if (starter !== null) return newWork({ source: starter });
    const before = lesson.steps[at - 1];
    const carried = before && progress.get(before.id);
    if (carried && isStarted(carried)) return carried.work;
    if (before && before.solution !== null) return newWork({ source: before.solution });
  }
  return newWork();
}

export function handInOf(lesson: Lesson, progress: Progress, name: string): HandIn {
  const steps = [...progress.values()]
    .filter((record) => isStarted(record) || record.passing)
    .map(({ step, work, passing }) => ({
      id: step,
      work,
      ...(passing && !runAlike(passing, work) && { earlier: { ...passing, layout: null } }),
    }));
  return { name, lesson: { id: lesson.id, title: lesson.title }, steps };
}

export function runAlike(a: Work, b: Work): boolean {
  return sameJson(programIn(a), programIn(b));
}
