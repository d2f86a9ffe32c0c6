import type { Project } from './project.js';
import type { Stored } from './storage/record.js';
import type { Work } from './work.js';

/** The libraries that some work carries, and the projects that they follow. */
export interface LinkedLibraries extends Pick<Work, 'libraries'>, Pick<Project, 'links'> {}

const fold = (name: string) => name.trim().normalize('NFC').toLowerCase();

/** The project that `import "name"` means: the newest with that very name, or else with that name in any case. */
export function projectNamed(
  name: string,
  projects: readonly Stored<Project>[],
): Stored<Project> | undefined {
  return (
    projects.find(({ value }) => value.name === name) ??
    projects.find(({ value }) => fold(value.name) === fold(name))
  );
}

const own = (record: Readonly<Record<string, string>>, name: string) =>
  Object.hasOwn(record, name) ? record[name] : undefined;

/**
 * Gathers what a program imports, directly or not. A library that follows a project takes that project's
 * code. A copy that came in a file or link is never replaced by a namesake, and never dropped, since it
 * may be the only one.
 */
export function gatherLibraries(
  source: string,
  had: LinkedLibraries,
  projects: readonly Stored<Project>[],
  importsOf: (source: string) => readonly string[],
): LinkedLibraries {
  const byId = new Map(projects.map((project) => [project.id, project]));
  const followed = (holder: LinkedLibraries, name: string) => byId.get(own(holder.links, name) ?? '');
  const libraries = new Map(Object.entries(had.libraries).filter(([name]) => !followed(had, name)));
  // A link to a project in the bin is kept, so that it works again when the project comes back.
  const links = new Map(Object.entries(had.links).filter(([name]) => libraries.has(name)));

  const visited = new Set<string>();
  const waiting = importsOf(source).map((name) => ({ name, importer: had }));
  for (const { name, importer } of waiting) {
    if (visited.has(name)) continue;
    visited.add(name);
    const holder = own(had.libraries, name) === undefined ? importer : had;
    const copy = own(holder.libraries, name);
    const namesake = projectNamed(name, projects);
    const fits = copy === undefined || copy === namesake?.value.work.source;
    const project = followed(holder, name) ?? (fits ? namesake : undefined);
    const code = project?.value.work.source ?? copy;
    if (code === undefined) continue;
    libraries.set(name, code);
    if (project) links.set(name, project.id);
    const next = project ? { libraries: project.value.work.libraries, links: project.value.links } : holder;
    for (const name of importsOf(code)) waiting.push({ name, importer: next });
  }
  return { libraries: Object.fromEntries(libraries), links: Object.fromEntries(links) };
}
