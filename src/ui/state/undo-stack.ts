import type { Work } from '../../projects/work.js';

/** The part of a work that undo restores. */
export type UndoStep = Pick<Work, 'source' | 'layout'>;

const MOST_STEPS = 500;
const MOST_CHARACTERS = 20_000_000;

/** The one undo stack that blocks and text share. */
export class UndoStack {
  #past: UndoStep[] = [];
  #future: UndoStep[] = [];
  #group: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get last(): UndoStep | undefined {
    return this.#past.at(-1);
  }

  /** Edits in a row that name the same group are one step. */
  record(before: UndoStep, group?: string): void {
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

  /** Forgets the last step and gives it, if it is that group's. */
  retract(group: string): UndoStep | undefined {
    if (group !== this.#group) return undefined;
    this.#group = undefined;
    return this.#past.pop();
  }

  undo(present: UndoStep): UndoStep | undefined {
    return this.#travel(this.#past, this.#future, present);
  }

  redo(present: UndoStep): UndoStep | undefined {
    return this.#travel(this.#future, this.#past, present);
  }

  #travel(from: UndoStep[], to: UndoStep[], present: UndoStep): UndoStep | undefined {
    const step = from.pop();
    if (step) to.push(present);
    this.#group = undefined;
    return step;
  }
}
