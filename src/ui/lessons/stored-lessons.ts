import { readLesson, readStoredLesson } from '../../teaching/format/read-lesson.js';
import { draftKind, lessonKind, stepWorkKind } from '../../teaching/storage/kinds.js';
import type { Lesson } from '../../teaching/lesson.js';
import { database } from '../projects/database.js';

export const lessonFiles = database.collection(lessonKind);
export const drafts = database.collection(draftKind);
export const stepWorks = database.collection(stepWorkKind);

export interface ListedLesson {
  readonly lesson: Lesson;
  readonly origin: 'course' | 'file' | 'draft';
  /** The id of its record. Empty for the course. */
  readonly record: string;
}

const shipped = import.meta.glob<string>('/lessons/*.lesson.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const inOrder = (a: ListedLesson, b: ListedLesson) => (a.lesson.order ?? 1e9) - (b.lesson.order ?? 1e9);

const course = Object.values(shipped)
  .flatMap((text) => readLesson(text).lesson ?? [])
  .map((lesson): ListedLesson => ({ lesson, origin: 'course', record: '' }))
  .sort(inOrder);

/** Every lesson on this device: the newest first, and then the course. */
export async function allLessons(): Promise<ListedLesson[]> {
  const [files, written] = await Promise.all([lessonFiles.list(), drafts.list()]);
  const own = [
    ...files.map((file) => ({
      ...file,
      lesson: readStoredLesson(file.value.text),
      origin: 'file' as const,
    })),
    ...written.map((draft) => ({ ...draft, lesson: draft.value, origin: 'draft' as const })),
  ].sort((a, b) => b.changed - a.changed);
  return [
    ...own.flatMap(({ lesson, origin, id }) => (lesson ? { lesson, origin, record: id } : [])),
    ...course,
  ];
}

/** The newest version of each lesson, in the order to take them. A new version of a course lesson keeps its place. */
export async function currentLessons(): Promise<ListedLesson[]> {
  const newest = new Map<string, ListedLesson>();
  for (const listed of await allLessons()) {
    const newer = newest.get(listed.lesson.id);
    newest.set(listed.lesson.id, { ...listed, lesson: (newer ?? listed).lesson });
  }
  return [...newest.values()].sort(inOrder);
}

export async function findLesson(id: string): Promise<Lesson | undefined> {
  return (await allLessons()).find(({ lesson }) => lesson.id === id)?.lesson;
}
