import { t } from '../../messages/format.js';
import { Store } from '../../observable/store.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { newId } from '../../projects/storage/record.js';
import { blankHeader } from '../../teaching/format/header.js';
import { draftHistoryKind } from '../../teaching/storage/kinds.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import { notify } from '../kit/notices.js';
import type { AppContext } from '../lessons/app-context.js';
import { drafts } from '../lessons/stored-lessons.js';
import { database, storedHistory } from '../projects/database.js';
import type { StoredHistory } from '../state/workbench.js';

const SHORT_ID = 6;

export const shortId = (prefix: string) => `${prefix}-${newId().slice(-SHORT_ID)}`;

export function newStep(number: number): Step {
  const empty = { prose: '', starter: null, hints: [], solution: null, target: null, checks: [] };
  return { id: shortId('step'), title: t('lesson-editor-new-step', { number }), ...empty };
}

export function newLesson(): Lesson {
  const header = { ...blankHeader(), id: `lesson-${newId()}`, title: t('lesson-editor-new-lesson') };
  return { ...header, introduction: '', notes: '', steps: [newStep(1)], pictures: [] };
}

/** What every form of the lesson editor works with. */
export interface FormContext {
  readonly app: AppContext;
  readonly draft: Draft;
}

export interface DraftState {
  readonly lesson: Lesson;
  readonly storage: 'saved' | 'saving' | 'notSaved' | 'unchanged' | 'deleted';
}

/** A lesson that is being written. Every change is stored at once. */
export class Draft extends Store<DraftState> {
  readonly history: StoredHistory<Lesson>;
  readonly #record: LiveRecord<Lesson>;
  readonly #subscriptions: (() => void)[];

  private constructor(record: LiveRecord<Lesson>) {
    super({ lesson: record.value, storage: 'unchanged' });
    this.#record = record;
    this.history = storedHistory(record, draftHistoryKind);
    this.#subscriptions = [
      record.changes.subscribe((change) => {
        if (change === 'forked') notify(t('lesson-editor-forked'), { tone: 'warn' });
        this.#describe();
      }),
      database.subscribe(() => this.state.storage !== 'unchanged' && this.#describe()),
    ];
  }

  /** Opens the draft with this record id. `starting` stands in if there is none, and is stored once it is changed. */
  static async open(id: string, starting: Lesson): Promise<Draft> {
    return new Draft(await drafts.open(id, starting));
  }

  get id(): string {
    return this.#record.id;
  }

  get lesson(): Lesson {
    return this.#record.value;
  }

  async change(change: Partial<Lesson>): Promise<void> {
    const saved = this.#record.save({ ...this.lesson, ...change });
    this.#describe();
    await saved;
    this.#describe();
  }

  /** A step that another tab has removed comes back, so that the change is not lost. */
  changeStep(step: Step, change: Partial<Step>): Promise<void> {
    const { steps } = this.lesson;
    const index = steps.findIndex(({ id }) => id === step.id);
    const changed = { ...(steps[index] ?? step), ...change };
    return this.change({ steps: index < 0 ? [...steps, changed] : steps.with(index, changed) });
  }

  /** Versions hold no pictures, so the draft keeps its own. */
  goBackTo(version: Lesson): Promise<void> {
    this.history.keepVersion();
    return this.change({ ...version, pictures: this.lesson.pictures });
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#record.close();
  }

  #describe(): void {
    const { value, failure, unsaved, exists } = this.#record;
    const written = exists ? 'saved' : 'deleted';
    this.set({ lesson: value, storage: failure ? 'notSaved' : unsaved ? 'saving' : written });
  }
}
