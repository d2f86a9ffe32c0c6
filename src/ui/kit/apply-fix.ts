import { applyEdits, type Fix } from '../../language/fix.js';
import { t } from '../../messages/format.js';
import { announce } from './notices.js';
import type { Workbench } from '../state/workbench.js';

/** Applies a fix as one undo step, unless the program is no longer the text that it was made for. */
export function applyFix(bench: Workbench, { edits }: Fix, madeFor: string): void {
  if (bench.work.source !== madeFor) return;
  bench.select(null, 'app');
  bench.edit({ source: applyEdits(madeFor, edits) }, 'app');
  announce(t('fix-applied'));
}
