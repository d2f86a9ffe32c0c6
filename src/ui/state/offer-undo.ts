import { notify } from '../kit/notices.js';
import { galleryText } from '../strings/gallery.js';
import type { Workbench } from './workbench.js';

/** Offers to undo the edit just made. The offer goes at the next change, when Undo would mean something else. */
export function offerUndo(bench: Workbench, message: string, undo = () => bench.undo()): void {
  const { source } = bench.work;
  const dismiss = notify(message, { action: { label: galleryText.undo, run: undo } });
  const { openings, undoStep: step } = bench;
  const unsubscribe = bench.editing.subscribe(({ work }) => {
    if (bench.openings === openings && bench.undoStep === step && work.source === source) return;
    unsubscribe();
    dismiss();
  });
}
