import * as v from 'valibot';
import { changedSide, mergeWork } from '../projects/merge.js';
import { asProject, withEnding } from '../projects/project.js';
import type { Kind } from '../projects/storage/record.js';
import { workSchema } from '../projects/work-schema.js';
import { lessonSchema, type Lesson } from './lesson.js';
import { markingText } from './messages/marking.js';

const stepWorkSchema = v.object({
  lesson: v.string(),
  step: v.string(),
  /** Names the work if it outlives its step. */
  title: v.string(),
  work: workSchema,
  /** The program that the step opened with. Work that still equals it has not been started. */
  begun: v.string(),
  /** The last work that passed. A step that has one is done. */
  passing: v.fallback(v.nullable(workSchema), null),
  hintsShown: v.fallback(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), 0),
});

export type StepWork = v.InferOutput<typeof stepWorkSchema>;

/** Ids have no dots. */
export const stepWorkId = (lesson: string, step: string) => `${lesson}.${step}`;

export const isStarted = ({ work, begun }: StepWork) => work.source !== begun;

export const stepWorkKind: Kind<StepWork> = {
  name: 'step-work',
  version: 1,
  schema: stepWorkSchema,
  merge(arriving, stored, base) {
    const merged = mergeWork(arriving.work, stored.work, base?.work);
    const [started, ...others] = [stored, arriving].filter(isStarted);
    if (!merged && others.length > 0) return undefined;
    const work = merged ?? (started ?? stored).work;
    return {
      ...(work.source === stored.work.source ? stored : arriving),
      work,
      passing: changedSide(arriving.passing, stored.passing, base?.passing ?? null) ?? stored.passing,
      hintsShown: Math.max(arriving.hintsShown, stored.hintsShown),
    };
  },
  rescue: ({ title, work }) => [asProject(withEnding(title, markingText.otherVersion), work)],
};

/** A lesson that was opened from a file or a link, as it arrived, under the lesson's id. */
export const lessonKind: Kind<{ readonly text: string }> = {
  name: 'lesson',
  version: 1,
  schema: v.object({ text: v.string() }),
  merge: (arriving, stored, base) => (base ? arriving : stored),
};

/** A lesson in the editor. It need not be a valid file yet. */
export const draftKind: Kind<Lesson> = {
  name: 'lesson-draft',
  version: 1,
  schema: lessonSchema,
  copy: (lesson) => ({ ...lesson, title: lesson.title + markingText.otherVersion }),
};

export const teachingKinds: Kind<unknown>[] = [stepWorkKind, lessonKind, draftKind];
