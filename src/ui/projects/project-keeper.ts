import { VersionPicker, type Version } from '../../projects/history.js';
import { sameJson } from '../../projects/json.js';
import type { Project } from '../../projects/project.js';
import type { Shelf } from '../../projects/shelf.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import type { Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import type { Keeper, Workbench } from '../state/workbench.js';
import { projectText } from '../strings/projects.js';
import { rememberOpen } from './last-open.js';

/** Stands between the bench and one project's record: edits go one way, other tabs' changes the other. */
export class ProjectKeeper implements Keeper {
  readonly record: LiveRecord<Project>;
  readonly #bench: Workbench;
  readonly #shelf: Shelf;
  readonly #picker = new VersionPicker();
  readonly #unsubscribe: () => void;
  #following = false;

  constructor(bench: Workbench, shelf: Shelf, record: LiveRecord<Project>, onChange: () => void) {
    this.#bench = bench;
    this.#shelf = shelf;
    this.record = record;
    this.#unsubscribe = record.changes.add((change) => {
      if (change === 'forked') {
        rememberOpen(record.id);
        notify(projectText.forked(record.value.name), { tone: 'warn' });
      } else {
        this.#follow();
      }
      onChange();
    });
  }

  save(work: Work): Promise<void> {
    const { record } = this;
    // An editor may hand back an equal layout, which would make two tabs answer each other for ever.
    if (this.#following || sameJson(work, record.value.work)) return record.flush();
    const before = this.#version();
    const binned = work.source === before.work.source ? record.value.binned : null;
    const saving = record.save({ ...record.value, work, binned });
    const picked = this.#picker.edited(before, this.#version());
    // The id is read after the write, which may have moved this work to a copy.
    if (picked.length > 0) void saving.then(() => this.#shelf.remember(record.id, picked));
    return saving;
  }

  /** The present version goes into the history first, so this can be undone even after a reload. */
  async restore({ source, layout, sliders, seed }: Work): Promise<void> {
    const remembering = this.#shelf.remember(this.record.id, [this.#version()]);
    this.#bench.edit({ source, layout }, 'history');
    this.#bench.amend({ sliders, seed }, 'history');
    await remembering;
  }

  release(): void {
    this.#unsubscribe();
    this.record.close();
  }

  #version(): Version {
    return { at: this.record.changed, work: this.record.value.work };
  }

  /** Shows what the record now holds, as a step that can be undone. Each tab keeps its own view. */
  #follow(): void {
    const [shown, stored] = [this.#bench.work, this.record.value.work];
    const latest = <Key extends keyof Work>(key: Key) =>
      sameJson(shown[key], stored[key]) ? shown[key] : stored[key];
    const settings = { seed: latest('seed'), sliders: latest('sliders'), libraries: latest('libraries') };
    const code = { source: latest('source'), layout: latest('layout') };
    this.#following = true;
    try {
      this.#bench.amend(settings, 'history');
      if (code.source === shown.source) this.#bench.amend(code, 'history');
      else this.#bench.edit(code, 'history');
    } finally {
      this.#following = false;
    }
  }
}
