import firstProgram from './first-program.mup?raw';
import { freeName, newProject, type Project } from '../../projects/project.js';
import { Shelf } from '../../projects/shelf.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { newWork, type Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import { Store } from '../state/store.js';
import type { Keeper, Workbench } from '../state/workbench.js';
import { projectText } from '../strings/projects.js';
import { database } from './database.js';
import { lastOpenIds, rememberOpen } from './last-open.js';
import { ProjectKeeper } from './project-keeper.js';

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
  readonly shown = new Store({ name: '', id: null as string | null, stored: true });
  readonly #labels = new WeakMap<Keeper, Label>();
  #lastId: string | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
    bench.editing.subscribe(({ keeper }, previous) => keeper !== previous.keeper && this.#describe());
    // Of two tabs, a new one should open the project that was looked at last.
    addEventListener('focus', () => this.keeper && rememberOpen(this.keeper.record.id));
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

  /** Says whether the project still exists and is not in the bin. */
  async open(id: string): Promise<boolean> {
    const record = await this.shelf.projects.open(id);
    if (record?.value.binned !== null) {
      record?.close();
      return false;
    }
    if (record === this.keeper?.record) record.close();
    else this.#take(record);
    return true;
  }

  /** Makes a project under a name that is not yet taken, and opens it. */
  async create(
    name = projectText.newName,
    work: Work = newWork({ view: this.bench.work.view }),
  ): Promise<void> {
    const project = newProject(freeName(name, await this.shelf.names()), work);
    const record = this.shelf.projects.create(project);
    this.#take(record);
    await record.flush();
  }

  /** Opens the project that this tab had open, else the last one on this device, else a first program. */
  async resume(): Promise<void> {
    for (const id of new Set([...(this.#lastId ? [this.#lastId] : []), ...lastOpenIds()])) {
      if (await this.open(id)) return;
      if (this.shelf.projects.newer.has(id)) notify(projectText.lastIsNewer, { tone: 'warn' });
    }
    const [newest] = await this.shelf.list();
    if (newest && (await this.open(newest.id))) return;
    const first = newProject(projectText.firstName, newWork({ source: firstProgram }));
    this.#take(this.shelf.projects.create(first));
  }

  async openFiles(files: readonly File[]): Promise<void> {
    const { openFiles } = await import('./files/open-files.js');
    await openFiles(this, files);
  }

  async openGallery(section?: 'damaged'): Promise<void> {
    const { openGallery } = await import('./gallery/gallery.js');
    openGallery(this, section);
  }

  async backUp(): Promise<void> {
    const { downloadBackup } = await import('./files/backups.js');
    await downloadBackup();
  }

  #take(record: LiveRecord<Project>): void {
    rememberOpen(record.id);
    this.bench.open(
      record.value.work,
      new ProjectKeeper(this.bench, this.shelf, record, () => this.#describe()),
    );
  }

  #describe(): void {
    const record = this.keeper?.record;
    const { keeper } = this.bench.editing.state;
    const label = keeper ? this.#labels.get(keeper) : undefined;
    this.#lastId = record?.id ?? this.#lastId;
    this.shown.set({
      name: record?.value.name ?? label?.title ?? '',
      id: record?.id ?? null,
      stored: label?.stored ?? true,
    });
  }
}
