import { Store } from '../../observable/store.js';
import type { Workbench } from './workbench.js';

export interface UndoOffer {
  readonly message: string;
  readonly undo: () => void;
}

/** The shell shows the offer as a notice. */
export const undoOffer = new Store<{ offer: UndoOffer | null }>({ offer: null });

/** Offers to undo the edit just made. The offer goes at the next change, when Undo would mean something else. */
export function offerUndo(bench: Workbench, message: string, undo = () => bench.undo()): void {
  const offer = { message, undo };
  const { source } = bench.work;
  const { openings, undoStep: step } = bench;
  undoOffer.set({ offer });
  const unsubscribe = bench.editing.subscribe(({ work }) => {
    if (bench.openings === openings && bench.undoStep === step && work.source === source) return;
    unsubscribe();
    if (undoOffer.state.offer === offer) undoOffer.set({ offer: null });
  });
}
