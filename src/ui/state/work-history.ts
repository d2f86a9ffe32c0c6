import type { Work } from '../../projects/work.js';

/** The part of a work that undo restores. */
export type Snapshot = Pick<Work, 'source' | 'layout'>;

const MOST_STEPS = 500;
const MOST_CHARACTERS = 20_000_000;

/** The one undo history that blocks and text share. */
export class WorkHistory {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  #group: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get last(): Snapshot | undefined {
    return this.#past.at(-1);
  }

  /** Edits in a row that name the same group are one step. */
  record(before: Snapshot, group?: string): void {
    const joinsLast = group !== undefined && group === this.#group;
    this.#group = group;
    this.#future = [];
    if (joinsLast) return;
    this.#past.push(before);
    let characters = this.#past.reduce((sum, step) => sum + step.source.length, 0);
    while (this.#past.length > MOST_STEPS || characters > MOST_CHARACTERS) {
      characters -= this.#past.shift()!.source.length;
    }
  }

  undo(present: Snapshot): Snapshot | undefined {
    return this.#travel(this.#past, this.#future, present);
  }

  redo(present: Snapshot): Snapshot | undefined {
    return this.#travel(this.#future, this.#past, present);
  }

  #travel(from: Snapshot[], to: Snapshot[], present: Snapshot): Snapshot | undefined {
    const step = from.pop();
    if (step) to.push(present);
    this.#group = undefined;
    return step;
  }
}
