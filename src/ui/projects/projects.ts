import { t } from '../../messages/format.js';
import { Store } from '../../observable/store.js';
import firstProgram from './first-program.mup?raw';
import { freeName, newProject, type Project } from '../../projects/project.js';
import { ProjectRepository } from '../../projects/repository.js';
import { ReadFailure } from '../../projects/storage/read-result.js';
import { keyOf } from '../../projects/storage/record.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { newWork, type Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import type { SaveTarget, Workbench } from '../state/workbench.js';
import { database } from './database.js';
import { lastOpenId, OpenProject, type Removal } from './open-project.js';

/** How the bar shows work that is not a project. */
export interface WorkLabel {
  readonly title: string;
  /** False if changes are thrown away, as they are in a pupil's work. */
  readonly stored?: boolean;
}

const firstSource = () => `-- ${t('project-first-comment')}\n${firstProgram}`;

/** Decides which project is on the bench. */
export class Projects {
  readonly bench: Workbench;
  readonly repository = new ProjectRepository(database);
  /** What is on the bench. `id` is null unless it is a project. */
  readonly shown = new Store({
    name: '',
    id: null as string | null,
    stored: true,
    removal: null as Removal | null,
  });
  readonly #labels = new WeakMap<SaveTarget, WorkLabel>();
  #lastId: string | undefined;
  /** The first program that is shown while the child's own projects cannot be read. */
  #standIn: LiveRecord<Project> | null = null;

  constructor(bench: Workbench) {
    this.bench = bench;
    bench.editing.subscribe(
      ({ saveTarget }, previous) => saveTarget !== previous.saveTarget && this.#describe(),
    );
    // Of two tabs, a new one should open the project that was looked at last.
    addEventListener('focus', () => this.current?.record.exists && lastOpenId.write(this.current.record.id));
    database.readable.subscribe(() => this.current?.record === this.#standIn && void this.#replaceStandIn());
  }

  get name(): string {
    return this.shown.state.name;
  }

  /** Nothing while a lesson or a pupil's work has the bench. */
  get current(): OpenProject | undefined {
    const { saveTarget } = this.bench.editing.state;
    return saveTarget instanceof OpenProject ? saveTarget : undefined;
  }

  /** Whether this device surely holds nothing but the first program, unchanged, and no work on any lesson. */
  async isNewcomer(): Promise<boolean> {
    const first = firstSource();
    if (!this.current || this.bench.work.source !== first) return false;
    // By its name, since the first screen does not load the kinds of record that lessons use.
    const [projects, steps] = await Promise.all([
      this.repository.projects.scan(),
      database.list(keyOf({ name: 'step-work' }, '')),
    ]);
    const hasWork = projects.items.some(({ value }) => value.work.source !== first);
    return projects.complete && steps.complete && !hasWork && steps.items.length === 0;
  }

  /** Waits for every write, and says whether everything is safely stored. */
  settled(): Promise<boolean> {
    return database.flush();
  }

  /** Says what the bar shows while `saveTarget` has the bench. */
  label(saveTarget: SaveTarget, label: WorkLabel): void {
    this.#labels.set(saveTarget, label);
    this.#describe();
  }

  /** A project is `gone` if it is in the bin or deleted. */
  async open(id: string): Promise<'opened' | 'gone' | 'unreadable'> {
    let record: LiveRecord<Project> | undefined;
    try {
      record = await this.repository.projects.open(id);
    } catch (error) {
      if (error instanceof ReadFailure) return 'unreadable';
      throw error;
    }
    if (record?.value.binned !== null) {
      record?.close();
      return 'gone';
    }
    if (record === this.current?.record) record.close();
    else this.#take(record);
    return 'opened';
  }

  /** Makes a project under a name that is not yet taken, and opens it. */
  async create(
    name = t('project-new-name'),
    work: Work = newWork({ view: this.bench.work.view }),
  ): Promise<void> {
    const project = newProject(freeName(name, await this.repository.names()), work);
    const record = this.repository.projects.begin(project);
    void record.save(project);
    this.#take(record);
  }

  /** Opens the project that this tab had open, else the last one on this device, else a first program. */
  async resume(): Promise<void> {
    const outcome = await this.#openLatest();
    if (outcome === 'opened') return;
    const source = firstSource();
    const first = newProject(t('project-first-name'), newWork({ source }));
    const record = this.repository.projects.begin(first);
    if (outcome === 'unreadable') this.#standIn = record;
    else void record.save(first);
    this.#take(record);
  }

  async #openLatest(): ReturnType<Projects['open']> {
    for (const id of new Set([...(this.#lastId ? [this.#lastId] : []), ...lastOpenId.read()])) {
      if ((await this.open(id)) === 'opened') return 'opened';
      if (this.repository.projects.newer.has(id)) notify(t('project-last-is-newer'), { tone: 'warn' });
    }
    const { items, complete } = await this.repository.projects.scan();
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
    this.bench.open(record.value.work, new OpenProject(this.bench, record, () => this.#describe()));
  }

  #describe(): void {
    const record = this.current?.record;
    const { saveTarget } = this.bench.editing.state;
    const label = saveTarget ? this.#labels.get(saveTarget) : undefined;
    this.#lastId = record?.exists ? record.id : this.#lastId;
    this.shown.set({
      name: record?.value.name ?? label?.title ?? '',
      id: record?.id ?? null,
      stored: label?.stored ?? true,
      removal: this.current?.removal ?? null,
    });
  }
}
