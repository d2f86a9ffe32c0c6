import { t } from '../../messages/format.js';
import { sameJson } from '../../projects/storage/json.js';
import { freeName, newProject } from '../../projects/project.js';
import { ProjectRepository } from '../../projects/repository.js';
import type { Database } from '../../projects/storage/database.js';
import type { Version } from '../../projects/storage/history.js';
import { textOfWork, type Work } from '../../projects/work.js';
import { hasOwnWork, stepHistoryKind, stepWorkKind, worthKeeping, type StepWork } from './kinds.js';

/** Whether the next pupil would find anything of the last one's in this step. */
export const isTouched = (record: StepWork) =>
  hasOwnWork(record) || record.passing !== null || record.hintsShown > 0;

/** A step that was started again may have all its work in its history. */
function projectsFrom(record: StepWork, versions: readonly Version<Work>[]) {
  const kept = worthKeeping(record);
  const earlier = versions.find(({ work }) => hasOwnWork({ ...record, work }));
  return kept.length === 0 && earlier ? [{ name: record.title, work: earlier.work }] : kept;
}

/**
 * Turns the work on a lesson into projects named after its `owner`, each step's history included, and only then
 * clears the lesson. Gives how many projects that made, or null if the lesson could not be wholly cleared.
 */
export async function startAfresh(
  database: Database,
  lessonId: string,
  owner: string,
): Promise<number | null> {
  const repository = new ProjectRepository(database);
  const stepWorks = database.collection(stepWorkKind);
  await stepWorks.recovered;
  if (!(await database.flush())) return null;
  const steps = await stepWorks.scan();
  const histories = await database.collection(stepHistoryKind).scan();
  if (!steps.complete || !histories.complete) return null;
  const records = steps.items.filter(({ value }) => value.lesson === lessonId);
  const names = await repository.names();
  let made = 0;
  for (const { id, value } of records.toReversed()) {
    const versions = histories.items.find((history) => history.id === id)?.value.versions ?? [];
    for (const [index, { name, work }] of projectsFrom(value, versions).entries()) {
      const free = freeName(owner ? t('step-work-name-owned', { owner, name }) : name, names);
      names.add(free);
      const project = await repository.projects.add(newProject(free, work));
      if (index === 0) await repository.remember(project, versions);
      made++;
    }
  }
  if (!(await database.flush())) return null;
  // Another tab may have changed a step since it was copied.
  const cleared = await Promise.all(
    records.map(({ id, value }) => stepWorks.remove(id, (latest) => sameJson(latest, value))),
  );
  return cleared.every(Boolean) ? made : null;
}

/** For a step whose record vanished while it was open: makes projects of whatever work no project holds. */
export async function keepUnlessKept(database: Database, record: StepWork): Promise<void> {
  const { projects } = new ProjectRepository(database);
  const kept = new Set((await projects.list()).map(({ value }) => textOfWork(value.work)));
  const lost = worthKeeping(record).filter(({ work }) => !kept.has(textOfWork(work)));
  await Promise.all(lost.map(({ name, work }) => projects.add(newProject(name, work))));
}
