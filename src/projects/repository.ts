import { inBatches } from './batches.js';
import { historyKind } from './history.js';
import { freeName, projectKind, tidyName, type Project } from './project.js';
import type { Collection } from './storage/collection.js';
import type { Database } from './storage/database.js';
import { readVersions, type History, type Version } from './storage/history.js';
import type { Stored } from './storage/record.js';
import type { Work } from './work.js';

export interface ImportedProject {
  readonly project: Project;
  readonly changed?: number;
}

/** The projects on this device, and what can be done to one without opening it. */
export class ProjectRepository {
  readonly projects: Collection<Project>;
  readonly histories: Collection<History<Work>>;

  constructor(database: Database) {
    this.projects = database.collection(projectKind);
    this.histories = database.collection(historyKind);
  }

  /** Those that are not in the bin, the most recently changed first. */
  async list(): Promise<Stored<Project>[]> {
    return (await this.projects.list()).filter(({ value }) => value.binned === null);
  }

  async names(): Promise<Set<string>> {
    return new Set((await this.list()).map(({ value }) => value.name));
  }

  /** Adds those that are not already here under the same name, and says how many that was. */
  async addAll(found: readonly ImportedProject[]): Promise<number> {
    const here = (await this.list()).map(({ value }) => value);
    const names = new Set(here.map(({ name }) => name));
    // An earlier import may have numbered the name.
    const identity = ({ name, work }: Project) => `${name.replace(/( \d+)+$/, '')}\n${work.source}`;
    const known = new Set(here.map(identity));
    const fresh = found.filter(({ project }) => !known.has(identity(project)));
    await inBatches(fresh, ({ project, changed }) => {
      const name = freeName(project.name, names);
      names.add(name);
      return this.projects.add({ ...project, name }, changed);
    });
    return fresh.length;
  }

  /** This and the other changes say whether the project was found. */
  rename(id: string, name: string): Promise<boolean> {
    return this.#change(id, { name: tidyName(name) });
  }

  async duplicate(id: string): Promise<void> {
    const project = (await this.projects.get(id))?.value;
    if (project) await this.projects.add({ ...project, name: freeName(project.name, await this.names()) });
  }

  moveToBin(id: string): Promise<boolean> {
    return this.#change(id, { binned: Date.now() });
  }

  takeFromBin(id: string): Promise<boolean> {
    return this.#change(id, { binned: null });
  }

  /** Does nothing if another tab has meanwhile taken the project out of the bin. */
  deleteForever(id: string): Promise<boolean> {
    return this.projects.remove(id, ({ binned }) => binned !== null);
  }

  async versions(id: string): Promise<readonly Version<Work>[]> {
    return (await readVersions(this.histories.database, historyKind, id)).items;
  }

  async remember(id: string, versions: readonly Version<Work>[]): Promise<void> {
    if (versions.length > 0) await this.histories.mergeInto(id, { versions });
  }

  #change(id: string, change: Partial<Project>): Promise<boolean> {
    return this.projects.update(id, (project) => project && { ...project, ...change });
  }
}
