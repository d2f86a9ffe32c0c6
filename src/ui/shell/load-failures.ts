import { notify } from '../kit/notices.js';
import { shellText } from '../strings/shell.js';

let dismissLast: (() => void) | undefined;

/** A part that loads on demand can fail to arrive; the child is told, in place of a button that does nothing. */
export function reportLoadFailures(): void {
  window.addEventListener('vite:preloadError', () => {
    dismissLast?.();
    dismissLast = notify(shellText.loadFailed, {
      tone: 'bad',
      action: { label: shellText.reload, run: () => location.reload() },
    });
  });
}
