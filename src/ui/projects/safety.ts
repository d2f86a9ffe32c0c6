import type { Trouble } from '../../projects/storage/guarded-disk.js';
import { notify } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import { projectText } from '../strings/projects.js';
import { database } from './database.js';
import type { Projects } from './projects.js';

let dismissTrouble: (() => void) | undefined;

export function explainTrouble(trouble: Trouble): void {
  dismissTrouble?.();
  const action = { label: projectText.download, run: () => screens.downloadBackup() };
  dismissTrouble = notify(projectText.trouble[trouble], { tone: 'bad', action });
}

function reportTrouble(): void {
  let reported: Trouble | null = null;
  database.stateChanges.add(({ trouble, unsaved }) => {
    if (trouble && trouble !== reported) explainTrouble((reported = trouble));
    if (trouble || unsaved || !reported) return;
    reported = null;
    dismissTrouble?.();
    notify(projectText.savingAgain, { tone: 'good' });
  });
  addEventListener('beforeunload', (event) => {
    const journalled = database.prepareToClose();
    if (database.state.unsaved && (database.state.trouble || !journalled)) event.preventDefault();
  });
}

function reportDamage(): void {
  let dismiss: (() => void) | undefined;
  database.damage.add(() => {
    dismiss?.();
    const action = { label: projectText.seeDamaged, run: () => screens.openGallery('damaged') };
    dismiss = notify(projectText.damageFound, { tone: 'warn', action });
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
  reportTrouble();
  reportDamage();
  askToPersist(projects);
}
