import firstProgram from './first-program.mup?raw';
import { freeName, newProject, type Project } from '../../projects/project.js';
import { Shelf } from '../../projects/shelf.js';
import { UnreadableError } from '../../projects/storage/listing.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { newWork, type Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import { Store } from '../state/store.js';
import type { Keeper, Workbench } from '../state/workbench.js';
import { projectText } from '../strings/projects.js';
import { database } from './database.js';
import { lastOpenId, ProjectKeeper, type Removal } from './project-keeper.js';

/** How the bar shows work that is not a project. */
export interface Label {
  readonly title: string;
  /** False if changes are thrown away, as they are in a pupil's work. */
  readonly stored?: boolean;
}

/** Decides which project is on the bench. */
export class Projects {
  readonly bench: Workbench;
  readonly shelf = new Shelf(database);
  /** What is on the bench. `id` is null unless it is a project. */
  readonly shown = new Store({
    name: '',
    id: null as string | null,
    stored: true,
    removal: null as Removal | null,
  });
  readonly #labels = new WeakMap<Keeper, Label>();
  #lastId: string | undefined;
  /** The first program that is shown while the child's own projects cannot be read. */
  #standIn: LiveRecord<Project> | null = null;

  constructor(bench: Workbench) {
    this.bench = bench;
    bench.editing.subscribe(({ keeper }, previous) => keeper !== previous.keeper && this.#describe());
    // Of two tabs, a new one should open the project that was looked at last.
    addEventListener('focus', () => this.keeper?.record.exists && lastOpenId.write(this.keeper.record.id));
    database.readable.add(() => this.keeper?.record === this.#standIn && void this.#replaceStandIn());
  }

  get name(): string {
    return this.shown.state.name;
  }

  /** Nothing while a lesson or a pupil's work has the bench. */
  get keeper(): ProjectKeeper | undefined {
    const { keeper } = this.bench.editing.state;
    return keeper instanceof ProjectKeeper ? keeper : undefined;
  }

  /** Waits for every write, and says whether everything is safely stored. */
  settled(): Promise<boolean> {
    return database.flush();
  }

  /** Says what the bar shows while `keeper` has the bench. */
  label(keeper: Keeper, label: Label): void {
    this.#labels.set(keeper, label);
    this.#describe();
  }

  /** A project is `gone` if it is in the bin or deleted. */
  async open(id: string): Promise<'opened' | 'gone' | 'unreadable'> {
    let record: LiveRecord<Project> | undefined;
    try {
      record = await this.shelf.projects.open(id);
    } catch (error) {
      if (error instanceof UnreadableError) return 'unreadable';
      throw error;
    }
    if (record?.value.binned !== null) {
      record?.close();
      return 'gone';
    }
    if (record === this.keeper?.record) record.close();
    else this.#take(record);
    return 'opened';
  }

  /** Makes a project under a name that is not yet taken, and opens it. */
  async create(
    name = projectText.newName,
    work: Work = newWork({ view: this.bench.work.view }),
  ): Promise<void> {
    const project = newProject(freeName(name, await this.shelf.names()), work);
    const record = this.shelf.projects.begin(project);
    const saving = record.save(project);
    this.#take(record);
    await saving;
  }

  /** Opens the project that this tab had open, else the last one on this device, else a first program. */
  async resume(): Promise<void> {
    const outcome = await this.#openLatest();
    if (outcome === 'opened') return;
    const first = newProject(projectText.firstName, newWork({ source: firstProgram }));
    const record = this.shelf.projects.begin(first);
    if (outcome === 'unreadable') this.#standIn = record;
    else void record.save(first);
    this.#take(record);
  }

  async #openLatest(): ReturnType<Projects['open']> {
    for (const id of new Set([...(this.#lastId ? [this.#lastId] : []), ...lastOpenId.read()])) {
      if ((await this.open(id)) === 'opened') return 'opened';
      if (this.shelf.projects.newer.has(id)) notify(projectText.lastIsNewer, { tone: 'warn' });
    }
    const { items, complete } = await this.shelf.projects.scan();
    const newest = items.find(({ value }) => value.binned === null);
    if (newest) return this.open(newest.id);
    return complete ? 'gone' : 'unreadable';
  }

  /** A stand-in that the child has changed is a project like any other, and stays. */
  async #replaceStandIn(): Promise<void> {
    const record = this.#standIn!;
    this.#standIn = null;
    if (!record.exists && (await this.#openLatest()) !== 'opened') await record.save(record.value);
  }

  #take(record: LiveRecord<Project>): void {
    if (record.exists) lastOpenId.write(record.id);
    this.bench.open(record.value.work, new ProjectKeeper(this.bench, record, () => this.#describe()));
  }

  #describe(): void {
    const record = this.keeper?.record;
    const { keeper } = this.bench.editing.state;
    const label = keeper ? this.#labels.get(keeper) : undefined;
    this.#lastId = record?.exists ? record.id : this.#lastId;
    this.shown.set({
      name: record?.value.name ?? label?.title ?? '',
      id: record?.id ?? null,
      stored: label?.stored ?? true,
      removal: this.keeper?.removal ?? null,
    });
  }
}
