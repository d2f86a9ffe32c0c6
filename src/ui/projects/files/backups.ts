import { inBatches } from '../../../projects/batches.js';
import { makeBackup, type BackedUp } from '../../../projects/files/backup.js';
import { restoreRecord, type Restored } from '../../../projects/files/restore.js';
import { historyKind } from '../../../projects/history.js';
import { projectKind } from '../../../projects/project.js';
import type { Kind } from '../../../projects/storage/record.js';
import { thumbnailKind } from '../../../projects/thumbnail.js';
import { teachingKinds } from '../../../teaching/kinds.js';
import { download } from '../../kit/files.js';
import { notify } from '../../kit/notices.js';
import { fileText } from '../../strings/gallery.js';
import { database } from '../database.js';
import type { Projects } from '../projects.js';

const kinds: readonly Kind<unknown>[] = [projectKind, historyKind, thumbnailKind, ...teachingKinds];

export async function downloadBackup(): Promise<void> {
  const dismiss = notify(fileText.backingUp, { stays: true });
  const zips = await makeBackup(database, kinds).finally(dismiss);
  // Sweden writes dates year first, which sorts well in a folder.
  const day = new Date().toLocaleDateString('sv');
  zips.forEach((zip, index) =>
    download(fileText.backupName(day, index > 0 ? `${index + 1}` : ''), 'zip', zip, fileText.backupAdvice),
  );
}

export async function restoreBackup(projects: Projects, records: readonly BackedUp[]): Promise<void> {
  const results = await inBatches(records, async (record) => ({
    kindName: record.kindName,
    outcome: await restoreRecord(database, kinds, record),
  }));
  const those = (...outcomes: Restored[]) => results.filter(({ outcome }) => outcomes.includes(outcome));
  const added = those('added', 'both');
  const count = added.filter(({ kindName }) => kindName === projectKind.name).length;
  const words = [fileText.restored(count, added.length - count)];
  if (those('both').length > 0) words.push(fileText.keptBoth(those('both').length));
  const unreadable = those('unreadable').length;
  if (count > 0) await projects.openGallery();
  if (unreadable < records.length || unreadable === 0) notify(words.join(' '), { tone: 'good' });
  if (unreadable > 0) notify(fileText.unreadable(unreadable), { tone: 'warn' });
}
