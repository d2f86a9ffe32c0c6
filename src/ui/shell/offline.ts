import { notify } from '../kit/notices.js';
import { updateText } from '../strings/shell.js';

const OPEN_TAB_LOCK = 'madeup-blocks.open-tab';

/** An update clears the old files away, and another tab may yet need them. */
async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter((lock) => lock.name === OPEN_TAB_LOCK).length <= 1;
}

function offerUpdate(
  waiting: ServiceWorker,
  isSaved: () => Promise<boolean>,
  words = updateText.ready,
): void {
  const update = async () => {
    if (!(await isOnlyTab())) return offerUpdate(waiting, isSaved, updateText.otherTabs);
    if (!(await isSaved())) return offerUpdate(waiting, isSaved, updateText.unsaved);
    // The child may have made another edit while the new version was starting.
    const reload = async () => (await isSaved()) && location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', reload, { once: true });
    waiting.postMessage({ type: 'SKIP_WAITING' });
  };
  notify(words, { stays: true, action: { label: updateText.update, run: update } });
}

/**
 * Keeps a copy of the whole app for use offline. A new version waits until every tab has closed,
 * unless the child asks for it and their work is saved.
 */
export async function keepOffline(isSaved: () => Promise<boolean>): Promise<void> {
  // Both need HTTPS or localhost. Without them the app still works online.
  if (!('serviceWorker' in navigator) || !('locks' in navigator)) return;
  navigator.locks.request(OPEN_TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  const registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
  if (!registration) return;

  const offerIfWaiting = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      offerUpdate(registration.waiting, isSaved);
  };
  const followInstall = () =>
    registration.installing?.addEventListener('statechange', offerIfWaiting, { once: true });
  registration.addEventListener('updatefound', followInstall);
  followInstall();
  offerIfWaiting();
}
