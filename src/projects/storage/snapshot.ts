import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { firstEnvelope, keyOf, type Kind } from './record.js';
import { isDisposable } from './set-aside.js';
import { rescueWrites, resolveWrite, type PendingWrite } from './resolve-write.js';

export interface DatabaseSnapshot {
  /** Raw records by key, without those that can be made again. */
  readonly records: ReadonlyMap<string, unknown>;
  readonly complete: boolean;
  /** The titles of records that this tab has met and now cannot read. If it is not complete, there may be more. */
  readonly missing: readonly string[];
}

/** Applies an edit to the records as its write would. */
function apply<Value>(records: Map<string, unknown>, kind: Kind<Value>, edit: PendingWrite<Value>): void {
  const raw = records.get(keyOf(kind, edit.id));
  // Where there is no record, it may be unread and not deleted, so the edit keeps its place.
  const { outcome, writes } = resolveWrite(
    kind,
    raw === undefined ? { ...edit, base: undefined } : edit,
    raw,
  );
  for (const [key, written] of outcome === 'refused' ? rescueWrites(kind, edit.value) : writes) {
    if (written === undefined) records.delete(key);
    else records.set(key, written);
  }
}

/** This tab's unsaved edits, and those that other tabs have left in the journal. */
function unsavedEdits<Value>({ database, kind, live }: Collection<Value>): PendingWrite<Value>[] {
  const own = live.filter(({ unsaved }) => unsaved).map(({ pending }) => pending);
  const others = database.journal
    .entries(kind)
    .filter(({ writer }) => own.every((edit) => edit.writer !== writer));
  return [...others, ...own];
}

/** All the work on this device, as the disk would hold it if every unsaved edit could be written. */
export async function takeSnapshot(
  database: Database,
  kinds: readonly Kind<unknown>[],
): Promise<DatabaseSnapshot> {
  const collections = kinds.filter((kind) => !kind.disposable).map((kind) => database.collection(kind));
  await Promise.all(collections.map(({ recovered }) => recovered));
  const { items, complete } = await database.list('');
  const records = new Map(items.filter(([key]) => !isDisposable(key, kinds)));
  const missing: string[] = [];
  for (const collection of collections) {
    const { kind, live, titles } = collection;
    const unread = (id: string) => !complete && !records.has(keyOf(kind, id));
    for (const { id, value, changed, exists, unsaved } of live) {
      if (exists && !unsaved && unread(id))
        records.set(keyOf(kind, id), { ...firstEnvelope({ kind, value }), changed });
    }
    for (const edit of unsavedEdits(collection)) apply(records, kind, edit);
    for (const [id, title] of titles) if (unread(id)) missing.push(title);
  }
  return { records, complete, missing };
}
