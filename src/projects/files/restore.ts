import { isJson, sameJson } from '../storage/json.js';
import type { Database } from '../storage/database.js';
import { readRecord, SET_ASIDE, type Envelope, type Kind } from '../storage/record.js';
import { isDisposable } from '../storage/set-aside.js';
import type { BackupRecord } from './backup.js';

/** `both`: the record here is different, so the backup's version is kept beside it. `skipped`: it can be made again. */
export type RestoreOutcome = 'added' | 'present' | 'both' | 'skipped' | 'unreadable';

async function restoreValue<Value>(
  database: Database,
  kind: Kind<Value>,
  id: string,
  { value, changed }: Envelope<Value>,
): Promise<RestoreOutcome> {
  let outcome = 'added' as RestoreOutcome;
  let rival: Value | undefined;
  const join = (stored: Value | undefined) => {
    if (stored === undefined) return value;
    const merged = sameJson(value, stored) ? stored : kind.merge?.(value, stored, undefined);
    outcome = merged === undefined || sameJson(merged, stored) ? 'present' : 'added';
    rival = merged === undefined ? stored : undefined;
    return outcome === 'added' ? merged : undefined;
  };
  await database.collection(kind).update(id, join, changed);
  if (rival === undefined) return outcome;

  const copies = kind.rescue?.(value, rival) ?? [{ kind, value: kind.copy?.(value) ?? value }];
  for (const [index, copy] of copies.entries()) {
    const add = (stored: unknown) => {
      if (stored !== undefined) return undefined;
      outcome = 'both';
      return copy.value;
    };
    // The id comes from the backup, so that restoring it twice makes one copy.
    await database.collection(copy.kind).update(`${id}-${changed}-${index}`, add, changed);
  }
  return outcome;
}

/** What this version cannot read is stored as it came: in its place if a later version may read it, or else aside. */
async function keepUnread(database: Database, key: string, raw: unknown, inPlace: boolean): Promise<void> {
  if (!isJson(raw)) return;
  let kept = false;
  const keepAt = (key: string) =>
    database.attempt(key, (stored) => {
      kept = stored === undefined || sameJson(stored, raw);
      return stored === undefined ? [[key, raw]] : [];
    });
  if (inPlace) await keepAt(key);
  if (!kept) await keepAt(`${SET_ASIDE}restored/${key}`);
}

/** Adds one record of a backup to this device, and overwrites nothing. */
export async function restoreRecord(
  database: Database,
  kinds: readonly Kind<unknown>[],
  { kindName, id, raw }: BackupRecord,
): Promise<RestoreOutcome> {
  const key = `${kindName}/${id}`;
  if (isDisposable(key, kinds)) return 'skipped';
  const kind = kinds.find(({ name }) => name === kindName);
  const record = kind ? readRecord(kind, raw) : 'newer';
  if (kind && typeof record !== 'string') return restoreValue(database, kind, id, record);
  await keepUnread(database, key, raw, record === 'newer');
  return key.startsWith(SET_ASIDE) ? 'present' : 'unreadable';
}
