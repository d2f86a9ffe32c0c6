import type { Workbench } from '../state/workbench.js';
import { acceptDrops } from './dropping.js';
import { Projects } from './projects.js';
import { watchOverWork } from './safety.js';

/** Says whether the address held a link that is now open. */
async function followLink(projects: Projects): Promise<boolean> {
  if (location.hash.length < 2) return false;
  const { openLink } = await import('./links.js');
  return openLink(projects);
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
  await followLink(projects);
  if (!bench.editing.state.keeper) await projects.resume();
  addEventListener('hashchange', () => void followLink(projects));
  acceptDrops(projects);
  return projects;
}
