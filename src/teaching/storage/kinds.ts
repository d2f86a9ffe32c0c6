import * as v from 'valibot';
import { t } from '../../messages/format.js';
import { historyKind, workHistory } from '../../projects/history.js';
import { changedSide, mergeWork } from '../../projects/merge.js';
import { asProject, otherVersionName, projectKind } from '../../projects/project.js';
import { defineHistory } from '../../projects/storage/history.js';
import type { Kind } from '../../projects/storage/record.js';
import { thumbnailKind } from '../../projects/thumbnail.js';
import { workSchema } from '../../projects/work-schema.js';
import { looseBlocksOf, runAlike, type Work } from '../../projects/work.js';
import { lessonSchema, type Lesson } from '../lesson.js';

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

/** Whether the child has made anything in this step, even a block that is in no text. */
export const hasOwnWork = (record: StepWork) => isStarted(record) || looseBlocksOf(record.work).length > 0;

/** What would be lost with this record, each under a name for a project. */
export function worthKeeping(record: StepWork): { name: string; work: Work }[] {
  const { title, work, passing } = record;
  const passedOtherwise = passing && !runAlike(passing, work);
  return [
    ...(hasOwnWork(record) ? [{ name: title, work }] : []),
    ...(passedOtherwise ? [{ name: t('step-work-name-passing', { name: title }), work: passing }] : []),
  ];
}

export const stepHistoryKind = workHistory('step-history');

export const stepWorkKind: Kind<StepWork> = {
  name: 'step-work',
  version: 1,
  schema: stepWorkSchema,
  merge(arriving, stored, base) {
    const merged = mergeWork(arriving.work, stored.work, base?.work);
    const [started, ...others] = [stored, arriving].filter(hasOwnWork);
    if (!merged && others.length > 0) return undefined;
    const work = merged ?? (started ?? stored).work;
    return {
      ...(work.source === stored.work.source ? stored : arriving),
      work,
      passing: changedSide(arriving.passing, stored.passing, base?.passing ?? null) ?? stored.passing,
      hintsShown: Math.max(arriving.hintsShown, stored.hintsShown),
    };
  },
  rescue: (loser, winner) =>
    worthKeeping(winner?.passing ? { ...loser, passing: null } : loser).map(({ name, work }) =>
      asProject(otherVersionName(name), work),
    ),
  history: { kind: stepHistoryKind, contentOf: ({ work }) => work },
  titleOf: ({ title }) => title,
};

/** A lesson that was opened from a file or a link, as it arrived, under the lesson's id. */
export const lessonKind: Kind<{ readonly text: string }> = {
  name: 'lesson',
  version: 1,
  schema: v.object({ text: v.string() }),
  merge: (arriving, stored, base) => (base ? arriving : stored),
};

/** Every value in a lesson, by its path. A step goes by its id, so that moving it changes none of its fields. */
function fieldsIn(value: unknown, path = ''): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[path, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) => fieldsIn(item, `${path}/${item?.id ?? key}`));
}

/** Its versions leave out the pictures, any one of which could fill a history. */
export const draftHistoryKind = defineHistory(
  'draft-history',
  lessonSchema,
  (lesson) => new Map(fieldsIn(lesson)),
);

/** A lesson in the editor. It need not be a valid file yet. */
export const draftKind: Kind<Lesson> = {
  name: 'lesson-draft',
  version: 1,
  schema: lessonSchema,
  copy: (lesson) => ({ ...lesson, title: t('project-other-version', { name: lesson.title }) }),
  history: { kind: draftHistoryKind, contentOf: (lesson) => ({ ...lesson, pictures: [] }) },
  titleOf: ({ title }) => title,
};

/** A picture of what a lesson makes, and the solution or target that it is `of`. */
export const lessonPictureKind: Kind<{ readonly of: string; readonly address: string }> = {
  name: 'lesson-picture',
  version: 1,
  schema: v.object({ of: v.string(), address: v.pipe(v.string(), v.startsWith('data:image/')) }),
  merge: (arriving) => arriving,
  disposable: true,
};

/** Every kind of record that the app stores. A backup reads what is listed here. */
export const storedKinds: readonly Kind<unknown>[] = [
  projectKind,
  historyKind,
  thumbnailKind,
  stepWorkKind,
  stepHistoryKind,
  lessonKind,
  draftKind,
  draftHistoryKind,
  lessonPictureKind,
];
