import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { inBatches } from '../../../projects/batches.js';
import { makeBackup, missingFromBackup, readBackup } from '../../../projects/files/backup.js';
import { restoreRecord, type RestoreOutcome } from '../../../projects/files/restore.js';
import type { ZipEntry } from '../../../projects/files/zip.js';
import { projectKind } from '../../../projects/project.js';
import { storedKinds } from '../../../teaching/storage/kinds.js';
import { download } from '../../kit/files.js';
import { notify } from '../../kit/notices.js';
import { screens } from '../../state/navigation.js';
import { database } from '../database.js';

const lacks = (names: readonly string[]) =>
  names.length > 0 ? message('backup-lacks', { names }) : message('backup-may-lack');

/** The local date in ISO order, which sorts well in a folder. */
function today(): string {
  return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export async function downloadBackup(): Promise<void> {
  const dismiss = notify(t('backup-working'), { stays: true });
  const { zips, complete, missing } = await makeBackup(database, storedKinds).finally(dismiss);
  zips.forEach((zip, index) => {
    const part = index > 0 ? String(index + 1) : '';
    const name = t(complete ? 'backup-name' : 'backup-name-incomplete', { day: today(), part });
    download(name, 'zip', zip, complete ? t('backup-advice') : '');
  });
  if (complete) return;
  const action = { label: t('backup-try-again'), run: downloadBackup };
  notify(zips.length > 0 ? t('backup-incomplete', { lacks: lacks(missing) }) : t('backup-impossible'), {
    tone: 'bad',
    action,
  });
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
  const words = [added.length > 0 ? t('backup-restored', { count }) : t('backup-nothing-new')];
  if (those('both').length > 0) words.push(t('backup-kept-both', { count: those('both').length }));
  const unreadable = those('unreadable').length;
  if (count > 0) await screens.openGallery();
  if (!(await database.flush())) notify(t('backup-restored-unsaved'), { tone: 'warn' });
  else if (unreadable < records.length || unreadable === 0) notify(words.join(' '), { tone: 'good' });
  const missing = missingFromBackup(entries);
  if (missing) notify(t('backup-was-incomplete', { lacks: lacks(missing) }), { tone: 'warn' });
  if (unreadable > 0) notify(t('backup-unreadable', { count: unreadable }), { tone: 'warn' });
}
