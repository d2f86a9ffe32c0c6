import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { parse, syntaxErrors } from '../../interpreter/parse.js';
import { tidy } from '../../interpreter/tidy.js';
import { t } from '../../messages/format.js';
import { announce, notify } from '../kit/notices.js';
import { difference } from './difference.js';

/** The offset in `after` that has as many visible characters before it as the end of `before` has. */
function sameSpot(before: string, after: string): number {
  let remaining = before.replace(/\s/g, '').length;
  let offset = 0;
  while (remaining > 0 && offset < after.length) if (/\S/.test(after[offset++])) remaining--;
  return offset;
}

/** Turns the text into another by the smallest change, so that the caret and the scrolling stay put. */
export function rewrite(state: EditorState, source: string): TransactionSpec {
  const change = difference(state.doc.toString(), source);
  const { head } = state.selection.main;
  if (head < change.from || head > change.to) return { changes: change };
  const within =
    head === change.to ? change.insert.length : sameSpot(state.sliceDoc(change.from, head), change.insert);
  return { changes: change, selection: { anchor: change.from + within } };
}

export function tidyUp(view: EditorView): boolean {
  const source = view.state.doc.toString();
  const [problem] = syntaxErrors(parse(source));
  const tidied = problem ? source : tidy(source);
  if (tidied === source) {
    notify(problem ? t('text-editor-cannot-tidy', { line: problem.line }) : t('text-editor-already-tidy'));
  } else {
    view.dispatch({ ...rewrite(view.state, tidied), userEvent: 'tidy' });
    announce(t('text-editor-tidied'));
  }
  return true;
}
