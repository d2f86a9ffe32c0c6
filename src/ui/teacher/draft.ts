import type { LiveRecord } from '../../projects/storage/live-record.js';
import { newId } from '../../projects/storage/record.js';
import { blankHeader } from '../../teaching/format/header.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import { notify } from '../kit/notices.js';
import type { Host } from '../lessons/host.js';
import { drafts } from '../lessons/shelf.js';
import { Store } from '../state/store.js';
import { editorText } from '../strings/lesson-editor.js';

const SHORT_ID = 6;

export const shortId = (prefix: string) => `${prefix}-${newId().slice(-SHORT_ID)}`;

export function newStep(number: number): Step {
  const empty = { prose: '', starter: null, hints: [], solution: null, target: null, checks: [] };
  return { id: shortId('step'), title: editorText.newStep(number), ...empty };
}

export function newLesson(): Lesson {
  const header = { ...blankHeader(), id: `lesson-${newId()}`, title: editorText.newLesson };
  return { ...header, introduction: '', notes: '', steps: [newStep(1)], pictures: [] };
}

/** What every form of the lesson editor works with. */
export interface Writing {
  readonly host: Host;
  readonly draft: Draft;
}

export interface Drafting {
  readonly lesson: Lesson;
  readonly storage: 'saved' | 'saving' | 'notSaved' | 'unchanged';
}

/** A lesson that is being written. Every change is stored at once. */
export class Draft extends Store<Drafting> {
  readonly #record: LiveRecord<Lesson>;
  readonly #stopFollowing: () => void;

  private constructor(record: LiveRecord<Lesson>) {
    super({ lesson: record.value, storage: 'unchanged' });
    this.#record = record;
    this.#stopFollowing = record.changes.add((change) => {
      if (change === 'forked') notify(editorText.forked, { tone: 'warn' });
      this.set({ lesson: record.value });
    });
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
    const record = this.#record;
    const saved = record.save({ ...record.value, ...change });
    this.set({ lesson: record.value, storage: record.trouble ? 'notSaved' : 'saving' });
    await saved;
    if (record.trouble || !record.unsaved) this.set({ storage: record.trouble ? 'notSaved' : 'saved' });
  }

  changeStep(id: string, change: Partial<Step>): Promise<void> {
    return this.change({
      steps: this.lesson.steps.map((step) => (step.id === id ? { ...step, ...change } : step)),
    });
  }

  close(): void {
    this.#stopFollowing();
    this.#record.close();
  }
}
