import * as v from 'valibot';
import { parseJson } from './json.js';
import { keyOf, readRecord, type Kind } from './record.js';
import type { PendingWrite } from './resolve-write.js';

const PREFIX = 'madeup-blocks.unsaved.';
const placeSchema = v.object({ id: v.string(), base: v.optional(v.pipe(v.number(), v.safeInteger())) });

/**
 * Edits that IndexedDB has not confirmed. A closing page cannot wait for a transaction, but it can write
 * to localStorage, which also has a quota of its own. The next visit stores what it finds here.
 */
export class Journal {
  readonly #open: () => Storage | undefined;

  constructor(open: () => Storage | undefined) {
    this.#open = open;
  }

  /** Says whether there was room. */
  keep<Value>(kind: Kind<Value>, { base, ...pending }: PendingWrite<Value>): boolean {
    const entry = { version: kind.version, ...pending, base: base?.revision, generation: base?.generation };
    const kept = this.#use((storage) => {
      storage.setItem(PREFIX + keyOf(kind, pending.writer), JSON.stringify(entry));
      return true;
    });
    return kept ?? false;
  }

  /** Forgets a writer's entry, unless it holds a later edit than the one that is now stored. */
  forget<Value>(kind: Kind<Value>, writer: string, edit: number): void {
    this.#use((storage) => {
      const key = PREFIX + keyOf(kind, writer);
      if ((this.#read(kind, storage.getItem(key))?.edit ?? 0) <= edit) storage.removeItem(key);
    });
  }

  /** Oldest first. */
  entries<Value>(kind: Kind<Value>): PendingWrite<Value>[] {
    const found = this.#use((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
        .filter((key) => key.startsWith(PREFIX + keyOf(kind, '')))
        .flatMap((key) => this.#read(kind, storage.getItem(key)) ?? []),
    );
    return (found ?? []).sort((a, b) => a.changed - b.changed);
  }

  #read<Value>(kind: Kind<Value>, text: string | null): PendingWrite<Value> | undefined {
    const raw = parseJson(text ?? '');
    const record = readRecord(kind, raw);
    if (typeof record === 'string' || !v.is(placeSchema, raw)) return undefined;
    const { generation, value, changed, writer, edit } = record;
    const base = raw.base === undefined ? undefined : { generation, revision: raw.base };
    return { id: raw.id, value, changed, writer, edit, base };
  }

  #use<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      const storage = this.#open();
      return storage && work(storage);
    } catch {
      // Blocked or full as well. The work is still in memory, and the page already says it is not saved.
      return undefined;
    }
  }
}
