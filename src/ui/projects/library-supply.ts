import { importsOf } from '../../interpreter/parse.js';
import { sameJson } from '../../projects/storage/json.js';
import { gatherLibraries, type LinkedLibraries } from '../../projects/libraries.js';
import type { Project } from '../../projects/project.js';
import type { Stored } from '../../projects/storage/record.js';
import type { SaveTarget } from '../state/workbench.js';
import type { Projects } from './projects.js';

function namesImported(source: string): string[] {
  return source.includes('import') ? importsOf(source).map(({ library }) => library) : [];
}

/** Keeps the libraries of whatever is on the bench in step with its program and with the other projects. */
export function supplyLibraries(projects: Projects): void {
  const { bench, repository } = projects;
  /** Work that is not a project has nowhere to store its links, so they last while it is open. */
  const visitorLinks = new WeakMap<SaveTarget, LinkedLibraries['links']>();
  let listing: Promise<Stored<Project>[]> | undefined;

  async function refresh(): Promise<void> {
    if (!bench.work.source.includes('import') || !projects.shown.state.stored) return;
    const listed = await (listing ??= repository.list());
    const { work, saveTarget } = bench.editing.state;
    const record = projects.current?.record;
    if (!saveTarget || !projects.shown.state.stored) return;
    const known = listed.map((each) => (each.id === record?.id ? { ...each, value: record.value } : each));
    const had = {
      libraries: work.libraries,
      links: record?.value.links ?? visitorLinks.get(saveTarget) ?? {},
    };
    const { libraries, links } = gatherLibraries(work.source, had, known, namesImported);
    if (!record) visitorLinks.set(saveTarget, links);
    else if (!sameJson(links, had.links)) void record.save({ ...record.value, links });
    if (!sameJson(libraries, had.libraries)) bench.amend({ libraries });
  }

  bench.editing.subscribe(({ work, saveTarget }, previous) => {
    if (saveTarget !== previous.saveTarget) listing = undefined;
    if (saveTarget !== previous.saveTarget || work.source !== previous.work.source) void refresh();
  });
  repository.projects.changes.subscribe((id) => {
    if (id === projects.shown.state.id) return;
    listing = undefined;
    void refresh();
  });
  void refresh();
}
