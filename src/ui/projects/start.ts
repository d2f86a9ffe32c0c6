import { lessonInProgress, rememberPlace } from '../lessons/place.js';
import type { Workbench } from '../state/workbench.js';
import { acceptDrops } from './dropping.js';
import { Projects } from './projects.js';
import { watchOverWork } from './safety.js';

async function followLink(projects: Projects): Promise<void> {
  if (location.hash.length < 2) return;
  const { openLink } = await import('./links.js');
  await openLink(projects);
}

async function returnToLesson(projects: Projects): Promise<void> {
  if (!lessonInProgress()) return;
  const { resumeLesson } = await import('../lessons/entry.js');
  await resumeLesson(projects.bench, projects);
}

/** The code that finds libraries loads the first time that a program might import one. */
function provideLibraries(projects: Projects): void {
  const unsubscribe = projects.bench.editing.subscribe(({ work }) => {
    if (!work.source.includes('import')) return;
    unsubscribe();
    void import('./library-supply.js').then(({ supplyLibraries }) => supplyLibraries(projects));
  });
}

/** Puts something on the bench: a shared link, else what was open last, else a first program. */
export async function startProjects(bench: Workbench): Promise<Projects> {
  const projects = new Projects(bench);
  watchOverWork(projects);
  provideLibraries(projects);
  // One that fails, perhaps because its code would not load, gives way to the next.
  for (const open of [followLink, returnToLesson, () => projects.resume()]) {
    if (!bench.editing.state.keeper) await open(projects).catch(reportError);
  }
  if (projects.keeper) rememberPlace(null);
  addEventListener('hashchange', () => void followLink(projects));
  acceptDrops(projects);
  return projects;
}
