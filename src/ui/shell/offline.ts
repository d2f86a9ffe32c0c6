import { t } from '../../messages/format.js';
import { Store } from '../../observable/store.js';
import type { WithheldFileReport } from '../../offline/reports.js';
import { isFramed } from '../kit/frame.js';
import { notify } from '../kit/notices.js';

const OPEN_TAB_LOCK = 'madeup-blocks.open-tab';

const READINESS = {
  preparing: 'offline-preparing',
  ready: 'offline-ready',
  insecure: 'offline-insecure',
  refused: 'offline-refused',
} as const;

interface Offline {
  readonly readiness: keyof typeof READINESS | 'withheld';
  /** The file that was withheld. */
  readonly file?: string;
}

/** Whether the app will open without a connection. */
export const offline = new Store<Offline>({ readiness: 'preparing' });
let dismissFailure: (() => void) | undefined;

export function describeOffline({ readiness, file = '' }: Offline): string {
  return readiness === 'withheld' ? t('offline-withheld', { file }) : t(READINESS[readiness]);
}

/** An update clears the old files away, and another tab may yet need them. */
async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter((lock) => lock.name === OPEN_TAB_LOCK).length <= 1;
}

function offerUpdate(
  waiting: ServiceWorker,
  isSaved: () => Promise<boolean>,
  words = t('update-ready'),
): void {
  const update = async () => {
    if (!(await isOnlyTab())) return offerUpdate(waiting, isSaved, t('update-other-tabs'));
    if (!(await isSaved())) return offerUpdate(waiting, isSaved, t('update-unsaved'));
    // The child may have made another edit while the new version was starting.
    const reload = async () => (await isSaved()) && location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => void reload(), { once: true });
    waiting.postMessage({ type: 'SKIP_WAITING' });
  };
  notify(words, { stays: true, action: { label: t('update-now'), run: update } });
}

/** Offers each new version once it has installed. */
function followInstalls(registration: ServiceWorkerRegistration, isSaved: () => Promise<boolean>): void {
  const offerIfWaiting = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      offerUpdate(registration.waiting, isSaved);
  };
  const follow = () => {
    const { installing } = registration;
    const onEnded = () => {
      if (installing!.state !== 'redundant') offerIfWaiting();
      else if (!registration.active && !registration.installing) giveUp({ readiness: 'refused' });
    };
    installing?.addEventListener('statechange', onEnded, { once: true });
  };
  registration.addEventListener('updatefound', follow);
  follow();
  offerIfWaiting();
}

/** Says that the app will not work offline. A withheld file is the more useful reason, so no other replaces it. */
function giveUp(reason: Offline): void {
  if (offline.state.readiness === 'withheld') return;
  offline.set(reason);
  dismissFailure?.();
  dismissFailure = notify(describeOffline(offline.state), { stays: true });
}

function onReport({ data }: MessageEvent<WithheldFileReport>): void {
  if (data?.type !== 'WITHHELD') return;
  if (offline.state.readiness !== 'ready') giveUp({ readiness: 'withheld', file: data.file });
  else notify(t('update-withheld', { file: data.file }));
}

/**
 * Keeps a copy of the whole app for use offline, or says why it cannot. A new version waits until every tab has
 * closed, unless the child asks for it and their work is saved.
 */
export async function keepOffline(isSaved: () => Promise<boolean>): Promise<void> {
  // Failure is to be expected over http, in a private window or in a frame, so only Settings mentions it there.
  if (!isSecureContext) return offline.set({ readiness: 'insecure' });
  if (!('serviceWorker' in navigator) || !('locks' in navigator))
    return offline.set({ readiness: 'refused' });
  navigator.locks.request(OPEN_TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  navigator.serviceWorker.addEventListener('message', onReport);
  navigator.serviceWorker.startMessages();
  const registration = await navigator.serviceWorker.register('./sw.js').catch((error: unknown) => {
    if (isFramed) return undefined;
    giveUp(error instanceof TypeError ? { readiness: 'withheld', file: 'sw.js' } : { readiness: 'refused' });
    return undefined;
  });
  if (!registration) {
    if (offline.state.readiness === 'preparing') offline.set({ readiness: 'refused' });
    return;
  }
  followInstalls(registration, isSaved);
  await navigator.serviceWorker.ready;
  dismissFailure?.();
  offline.set({ readiness: 'ready' });
}
