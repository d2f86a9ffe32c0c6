import { loadBookmark, saveBookmark } from '../lessons/bookmark.js';
import { acceptDrops } from '../projects/files/dropping.js';
import type { Projects } from '../projects/projects.js';
import { watchOverWork } from '../projects/safety.js';

async function followLink(projects: Projects): Promise<void> {
  if (location.hash.length < 2) return;
  const { openLink } = await import('../projects/links.js');
  await openLink(projects);
}

async function returnToLesson(projects: Projects): Promise<void> {
  if (!loadBookmark()) return;
  const { resumeLesson } = await import('../lessons/open-lesson.js');
  await resumeLesson({ bench: projects.bench, projects });
}

/** The code that finds libraries loads the first time that a program might import one. */
function provideLibraries(projects: Projects): void {
  const unsubscribe = projects.bench.editing.subscribe(({ work }) => {
    if (!work.source.includes('import')) return;
    unsubscribe();
    void import('../projects/library-supply.js').then(({ supplyLibraries }) => supplyLibraries(projects));
  });
}

/** Puts something on the bench: a shared link, else what was open last, else a first program. */
export async function startProjects(projects: Projects): Promise<void> {
  watchOverWork(projects);
  provideLibraries(projects);
  // One that fails, perhaps because its code would not load, gives way to the next.
  for (const open of [followLink, returnToLesson, () => projects.resume()]) {
    if (!projects.bench.editing.state.saveTarget) await open(projects).catch(reportError);
  }
  if (projects.current) saveBookmark(null);
  addEventListener('hashchange', () => void followLink(projects));
  acceptDrops();
}
