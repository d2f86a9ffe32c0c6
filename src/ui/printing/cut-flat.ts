import { formatMessage } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { editorOf } from '../../projects/work.js';
import { offerUndo } from '../state/offer-undo.js';
import type { Workbench } from '../state/workbench.js';

/** Ends the program with `cutbase`, as one step of undo, and selects it. */
export function cutFlat(bench: Workbench, amount: number): void {
  const { source } = bench.work;
  const before = source.endsWith('\n') ? source : `${source}\n`;
  const statement = `cutbase ${amount}`;
  bench.edit({ source: `${before}${statement}\n` }, 'app');
  bench.select({ start: before.length, end: before.length + statement.length }, 'app');
  offerUndo(bench, formatMessage(message('print-remedy-cut.done'), editorOf(bench.work)));
}
