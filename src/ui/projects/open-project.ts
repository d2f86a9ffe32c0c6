import { t } from '../../messages/format.js';
import { historyKind } from '../../projects/history.js';
import { sameJson } from '../../projects/storage/json.js';
import type { Project } from '../../projects/project.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import type { Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import { TabMemory } from '../state/tab-memory.js';
import type { SaveTarget, StoredHistory, Workbench } from '../state/workbench.js';
import { storedHistory } from './database.js';

export const lastOpenId = new TabMemory('madeup-blocks.open-project.1');

export type Removal = 'binned' | 'deleted';

/** The project that is on the bench. It saves edits to its record, and shows other tabs' changes. */
export class OpenProject implements SaveTarget {
  readonly record: LiveRecord<Project>;
  readonly history: StoredHistory;
  readonly #bench: Workbench;
  readonly #onChange: () => void;
  readonly #unsubscribe: () => void;
  #following = false;
  #deleted = false;
  #dismissRemoval: (() => void) | undefined;

  constructor(bench: Workbench, record: LiveRecord<Project>, onChange: () => void) {
    this.#bench = bench;
    this.#onChange = onChange;
    this.record = record;
    this.history = storedHistory(record, historyKind);
    this.#unsubscribe = record.changes.subscribe((change) => {
      this.#deleted ||= change === 'deleted';
      if (change === 'forked') {
        lastOpenId.write(record.id);
        notify(t('project-forked', { name: record.value.name }), { tone: 'warn' });
      } else {
        this.#follow();
      }
      // A removal by this tab is still unsaved here, and has a notice of its own.
      if (!record.unsaved) this.explainRemoval();
      onChange();
    });
  }

  /** What another tab has done with the project, if it is no longer among the child's projects. */
  get removal(): Removal | null {
    if (this.#deleted && !this.record.exists) return 'deleted';
    return this.record.value.binned === null ? null : 'binned';
  }

  save(work: Work): Promise<void> {
    const { value } = this.record;
    // An editor may hand back an equal layout, which would make two tabs answer each other for ever.
    if (this.#following || sameJson(work, value.work)) return this.record.flush();
    return this.#store({ ...value, work, binned: work.source === value.work.source ? value.binned : null });
  }

  /** Says what became of the project and offers it back, or takes that notice away. */
  explainRemoval(): void {
    const { removal, record } = this;
    const action = {
      label: t('project-put-back'),
      run: () => this.#store({ ...record.value, binned: null }),
    };
    this.#dismissRemoval?.();
    const words = t(removal === 'binned' ? 'project-binned-elsewhere' : 'project-deleted-elsewhere');
    if (removal) this.#dismissRemoval = notify(words, { tone: 'warn', action });
  }

  release(): void {
    this.#dismissRemoval?.();
    this.#unsubscribe();
    this.record.close();
  }

  #store(project: Project): Promise<void> {
    const { record, removal } = this;
    if (!record.exists) lastOpenId.write(record.id);
    const saving = record.save(project);
    if (removal !== this.removal) {
      this.explainRemoval();
      this.#onChange();
    }
    return saving;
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
