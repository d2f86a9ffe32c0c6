import { inBatches } from '../../../projects/batches.js';
import { makeBackup, missingFromBackup, readBackup } from '../../../projects/files/backup.js';
import { restoreRecord, type RestoreOutcome } from '../../../projects/files/restore.js';
import type { ZipEntry } from '../../../projects/files/zip.js';
import { projectKind } from '../../../projects/project.js';
import { storedKinds } from '../../../teaching/storage/kinds.js';
import { download } from '../../kit/files.js';
import { notify } from '../../kit/notices.js';
import { screens } from '../../state/navigation.js';
import { fileText } from '../../strings/gallery.js';
import { projectText } from '../../strings/projects.js';
import { unreadableText } from '../../strings/storage.js';
import { database } from '../database.js';

export async function downloadBackup(): Promise<void> {
  const dismiss = notify(fileText.backingUp, { stays: true });
  const { zips, complete, missing } = await makeBackup(database, storedKinds).finally(dismiss);
  // Sweden writes dates year first, which sorts well in a folder.
  const day = new Date().toLocaleDateString('sv');
  zips.forEach((zip, index) => {
    const marks = [index > 0 && index + 1, !complete && unreadableText.backupMark].filter(Boolean);
    download(fileText.backupName(day, marks.join(' ')), 'zip', zip, complete ? fileText.backupAdvice : '');
  });
  if (complete) return;
  const action = { label: unreadableText.tryAgain, run: downloadBackup };
  notify(zips.length > 0 ? unreadableText.backup(missing) : unreadableText.noBackup, { tone: 'bad', action });
}

export async function restoreBackup(entries: readonly ZipEntry[]): Promise<void> {
  const records = readBackup(entries) ?? [];
  const results = await inBatches(records, async (record) => ({
    kindName: record.kindName,
    outcome: await restoreRecord(database, storedKinds, record),
  }));
  const those = (...outcomes: RestoreOutcome[]) =>
    results.filter(({ outcome }) => outcomes.includes(outcome));
  const added = those('added', 'both');
  const count = added.filter(({ kindName }) => kindName === projectKind.name).length;
  const words = [fileText.restored(count, added.length - count)];
  if (those('both').length > 0) words.push(fileText.keptBoth(those('both').length));
  const unreadable = those('unreadable').length;
  if (count > 0) await screens.openGallery();
  if (!(await database.flush())) notify(projectText.restoredUnsaved, { tone: 'warn' });
  else if (unreadable < records.length || unreadable === 0) notify(words.join(' '), { tone: 'good' });
  const missing = missingFromBackup(entries);
  if (missing) notify(unreadableText.restored(missing), { tone: 'warn' });
  if (unreadable > 0) notify(fileText.unreadable(unreadable), { tone: 'warn' });
}
