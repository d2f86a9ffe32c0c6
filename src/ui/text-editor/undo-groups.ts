import { Annotation, Transaction } from '@codemirror/state';

/** A pause in typing this long starts a new step of undo. */
const PAUSE_MILLISECONDS = 1500;

/** Names the step of undo that an edit belongs to, where the editor knows better than the bursts do. */
export const undoGroup = Annotation.define<string>();

let groupsMade = 0;

export function newGroup(): string {
  return `text ${groupsMade++}`;
}

const burstKinds = ['input.type', 'input.nudge', 'delete.backward', 'delete.forward'];

/** Gathers keystrokes into steps of undo: one for each line typed, or each run of deleting. */
export class Bursts {
  #last: {
    readonly kind: string;
    readonly time: number;
    readonly caret: number;
    readonly group: string;
  } | null = null;

  groupFor(transaction: Transaction): string {
    const last = this.#last;
    const { main } = transaction.startState.selection;
    const time = transaction.annotation(Transaction.time) ?? 0;
    // CodeMirror calls the Enter key plain `input`. It belongs to the line that it ends.
    const isEnter = transaction.annotation(Transaction.userEvent) === 'input';
    const kind = isEnter ? 'input.type' : burstKinds.find((each) => transaction.isUserEvent(each));
    const continues =
      last !== null &&
      last.kind === kind &&
      main.empty &&
      main.head === last.caret &&
      time - last.time < PAUSE_MILLISECONDS;
    const group = transaction.annotation(undoGroup) ?? (continues ? last.group : newGroup());
    this.#last = kind && !isEnter ? { kind, time, caret: transaction.newSelection.main.head, group } : null;
    return group;
  }
}
