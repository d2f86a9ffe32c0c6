import { t } from '../../messages/format.js';
import { whenWorkerFailsToLoad } from '../../workers/client.js';
import { notify } from '../kit/notices.js';

let dismissLast: (() => void) | undefined;

function offerReload(): void {
  dismissLast?.();
  dismissLast = notify(t('shell-load-failed'), {
    tone: 'bad',
    action: { label: t('shell-reload'), run: () => location.reload() },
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
