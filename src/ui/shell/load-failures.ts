import { whenWorkerFailsToLoad } from '../../workers/client.js';
import { notify } from '../kit/notices.js';
import { shellText } from '../strings/shell.js';

let dismissLast: (() => void) | undefined;

function offerReload(): void {
  dismissLast?.();
  dismissLast = notify(shellText.loadFailed, {
    tone: 'bad',
    action: { label: shellText.reload, run: () => location.reload() },
  });
}

/**
 * A part that loads on demand, in the page or in a worker, can fail to arrive. The child is told here, once for
 * all of them, so whoever was waiting for the part need only give up.
 */
export function reportLoadFailures(): void {
  window.addEventListener('vite:preloadError', offerReload);
  whenWorkerFailsToLoad(offerReload);
}
