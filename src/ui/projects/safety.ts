import { t } from '../../messages/format.js';
import type { StorageFailure } from '../../projects/storage/guarded-disk.js';
import { notify } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import { database } from './database.js';
import type { Projects } from './projects.js';

const EXPLANATIONS = { full: 'storage-full', blocked: 'storage-blocked', newer: 'storage-newer' } as const;

let dismissFailure: (() => void) | undefined;

export function explainFailure(failure: StorageFailure): void {
  dismissFailure?.();
  const action = { label: t('storage-download'), run: () => screens.downloadBackup() };
  dismissFailure = notify(t(EXPLANATIONS[failure]), { tone: 'bad', action });
}

function reportFailures(): void {
  let reported: StorageFailure | null = null;
  database.subscribe(({ failure, unsaved }) => {
    if (failure && failure !== reported) explainFailure((reported = failure));
    if (failure || unsaved || !reported) return;
    reported = null;
    dismissFailure?.();
    notify(t('storage-saving-again'), { tone: 'good' });
  });
  addEventListener('beforeunload', (event) => {
    const journalled = database.prepareToClose();
    if (database.state.unsaved && (database.state.failure || !journalled)) event.preventDefault();
  });
}

function reportDamage(): void {
  let dismiss: (() => void) | undefined;
  database.damage.subscribe(() => {
    dismiss?.();
    const action = { label: t('storage-see-damaged'), run: () => screens.openGallery('damaged') };
    dismiss = notify(t('storage-damage-found'), { tone: 'warn', action });
  });
}

/** Firefox asks the child, so the question waits until they have made something. */
function askToPersist({ bench }: Projects): void {
  const unsubscribe = bench.editing.subscribe(({ canUndo }) => {
    if (!canUndo) return;
    unsubscribe();
    navigator.storage?.persist?.().catch(() => false);
  });
}

/** Tells the child whenever their work is not safe, and asks the browser not to clear it. */
export function watchOverWork(projects: Projects): void {
  reportFailures();
  reportDamage();
  askToPersist(projects);
}
