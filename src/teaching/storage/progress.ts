import { t } from '../../messages/format.js';
import type { Collection } from '../../projects/storage/collection.js';
import { newWork, runAlike, type Work } from '../../projects/work.js';
import type { HandIn } from '../marking/hand-in.js';
import { hasOwnWork, isStarted, type StepWork } from './kinds.js';
import type { Lesson, Step } from '../lesson.js';

/** A child's stored work on one lesson, by step id. It may hold steps that the lesson no longer has. */
export type Progress = ReadonlyMap<string, StepWork>;

export function progressIn(lesson: Lesson, records: readonly StepWork[]): Progress {
  return new Map(
    records.filter((record) => record.lesson === lesson.id).map((record) => [record.step, record]),
  );
}

/** Reads a lesson's progress. Steps that cannot be read now are taken from `known`, and named as `unread`. */
export async function readProgress(
  stepWorks: Collection<StepWork>,
  lesson: Lesson,
  known: Progress = new Map(),
): Promise<{ progress: Progress; complete: boolean; unread: Step[] }> {
  const { items, complete } = await stepWorks.scan();
  const read = progressIn(
    lesson,
    items.map(({ value }) => value),
  );
  if (complete) return { progress: read, complete, unread: [] };
  return {
    progress: new Map([...known, ...read]),
    complete,
    unread: lesson.steps.filter(({ id }) => !read.has(id)),
  };
}

export function doneSteps(lesson: Lesson, progress: Progress): boolean[] {
  return lesson.steps.map(({ id }) => Boolean(progress.get(id)?.passing));
}

export function workOnRemovedSteps(lesson: Lesson, progress: Progress): StepWork[] {
  return [...progress.values()].filter(
    (record) => hasOwnWork(record) && !lesson.steps.some(({ id }) => id === record.step),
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

/** The record of a step that the child has not been to. */
export function untouchedStep(lesson: Lesson, index: number, progress: Progress): StepWork {
  const step = lesson.steps[index];
  const work = { ...startingWork(lesson, index, progress), view: lesson.view };
  const title = t('step-work-name', { lesson: lesson.title, step: step.title });
  return { lesson: lesson.id, step: step.id, title, work, begun: work.source, passing: null, hintsShown: 0 };
}

/** `complete` is false if the progress could not all be read. */
export function handInOf(lesson: Lesson, progress: Progress, name: string, complete = true): HandIn {
  const steps = [...progress.values()]
    .filter((record) => hasOwnWork(record) || record.passing)
    .map(({ step, work, passing }) => ({
      id: step,
      work,
      ...(passing && !runAlike(passing, work) && { earlier: { ...passing, layout: null } }),
    }));
  return {
    name,
    lesson: { id: lesson.id, title: lesson.title },
    steps,
    ...(!complete && { incomplete: true }),
  };
}
