import { sameJson } from '../projects/json.js';
import { freeName, newProject } from '../projects/project.js';
import { Shelf } from '../projects/shelf.js';
import type { Database } from '../projects/storage/database.js';
import type { Work } from '../projects/work.js';
import { isStarted, stepWorkKind, type StepWork } from './kinds.js';
import { markingText } from './messages/marking.js';
import { runAlike } from './progress.js';

const hasLooseBlocks = ({ layout }: Work) => !sameJson(layout?.parked ?? [], []);

/** Whether the next pupil would find anything of the last one's in this step. */
export const isTouched = (record: StepWork) =>
  isStarted(record) || record.passing !== null || record.hintsShown > 0 || hasLooseBlocks(record.work);

function worthKeeping(record: StepWork): { name: string; work: Work }[] {
  const { title, work, passing } = record;
  return [
    ...(isStarted(record) || hasLooseBlocks(work) ? [{ name: title, work }] : []),
    ...(passing && !runAlike(passing, work) ? [{ name: markingText.passingName(title), work: passing }] : []),
  ];
}

/**
 * Turns the work on a lesson into projects named after its `owner`, and only then clears the lesson.
 * Gives how many projects that made, or null if the lesson could not be wholly cleared.
 */
export async function startAfresh(
  database: Database,
  lessonId: string,
  owner: string,
): Promise<number | null> {
  if (!(await database.flush())) return null;
  const shelf = new Shelf(database);
  const stepWorks = database.collection(stepWorkKind);
  const records = (await stepWorks.list()).filter(({ value }) => value.lesson === lessonId);
  const kept = records.toReversed().flatMap(({ value }) => worthKeeping(value));
  const names = await shelf.names();
  for (const { name, work } of kept) {
    const free = freeName(markingText.ownedName(owner, name), names);
    names.add(free);
    await shelf.projects.add(newProject(free, work));
  }
  if (!(await database.flush())) return null;
  // Another tab may have changed a step since it was copied.
  const cleared = await Promise.all(
    records.map(({ id, value }) => stepWorks.remove(id, (latest) => sameJson(latest, value))),
  );
  return cleared.every(Boolean) ? kept.length : null;
}
