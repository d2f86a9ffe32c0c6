import { Emitter } from '../../observable/emitter.js';
import type { Database } from './database.js';
import type { History } from './history.js';
import { ReadFailure, type ReadResult } from './read-result.js';
import { LiveRecord } from './live-record.js';
import { keyOf, newId, readRecord, setAside, type Envelope, type Kind, type Stored } from './record.js';
import { resolveWrite, type PendingWrite } from './resolve-write.js';

type Update<Value> = (stored: Value | undefined) => Value | undefined;

/** The records of one kind. What cannot be stored is held in memory, and read from there. */
export class Collection<Value> {
  /** Emits the id of each record that this tab or another has stored or deleted. */
  readonly changes = new Emitter<[id: string]>();
  /** The ids met so far that a later version of the app wrote. They are neither listed nor touched. */
  readonly newer = new Set<string>();
  /** The title of each record met so far, by id. */
  readonly titles = new Map<string, string>();
  readonly database: Database;
  readonly kind: Kind<Value>;
  readonly histories: Collection<History<unknown>> | undefined;
  /** Settles when the edits that an earlier visit left in the journal have been taken in. */
  readonly recovered: Promise<void>;
  readonly #live = new Map<string, LiveRecord<Value>>();

  constructor(database: Database, kind: Kind<Value>) {
    this.database = database;
    this.kind = kind;
    this.histories = kind.history && database.collection(kind.history.kind);
    this.recovered = this.#recover();
  }

  get live(): LiveRecord<Value>[] {
    return [...this.#live.values()];
  }

  /** One record or none, and whether that is certain. */
  async find(id: string): Promise<ReadResult<Stored<Value>>> {
    const stored = await this.#read(id);
    const complete = stored !== 'unreadable';
    const found = this.#current(id, complete ? stored : undefined);
    return { items: found ? [found] : [], complete };
  }

  /** For callers to whom an unreadable record is as good as none. Others use `find`. */
  async get(id: string): Promise<Stored<Value> | undefined> {
    return (await this.find(id)).items[0];
  }

  /** Every record, the most recently changed first. */
  async scan(): Promise<ReadResult<Stored<Value>>> {
    await this.recovered;
    const prefix = keyOf(this.kind, '');
    const readAt = this.database.tick();
    const { items, complete } = await this.database.list(prefix);
    const onDisk = new Map(items.map(([key, raw]) => [key.slice(prefix.length), raw]));
    const found: Stored<Value>[] = [];
    for (const id of new Set([...onDisk.keys(), ...this.#live.keys(), ...this.titles.keys()])) {
      const stored = complete || onDisk.has(id) ? await this.#examine(id, onDisk.get(id), readAt) : undefined;
      const current = this.#current(id, stored);
      if (current) found.push(current);
    }
    return { items: found.sort((a, b) => b.changed - a.changed), complete };
  }

  /** For callers to whom an unreadable record is as good as none. Others use `scan`. */
  async list(): Promise<readonly Stored<Value>[]> {
    return (await this.scan()).items;
  }

  /** Gives the new record's id. */
  async add(value: Value, changed?: number): Promise<string> {
    const record = new LiveRecord(this, newId(), value);
    await record.save(value, changed);
    return record.id;
  }

  /** A new record, open for editing. It is not stored until its first save. */
  begin(starting: Value): LiveRecord<Value> {
    return new LiveRecord(this, newId(), starting).open();
  }

  /**
   * Opens a record for editing; `close` it afterwards. A `starting` value stands in for one that is absent or
   * unreadable, and is not stored until the first save. Without one, a failed read throws a `ReadFailure`.
   */
  open(id: string): Promise<LiveRecord<Value> | undefined>;
  open(id: string, starting: Value): Promise<LiveRecord<Value>>;
  async open(id: string, starting?: Value): Promise<LiveRecord<Value> | undefined> {
    const reading = await this.#read(id);
    const live = this.#live.get(id);
    if (live && (live.exists || starting !== undefined)) return live.open();
    if (reading === 'unreadable' && starting === undefined) throw new ReadFailure();
    const stored = reading === 'unreadable' ? undefined : reading;
    const value = stored?.value ?? starting;
    return value === undefined ? undefined : new LiveRecord(this, id, value, stored).open();
  }

  /**
   * Reads, changes and writes in one transaction. `change` may be called twice; giving nothing changes nothing.
   * Says whether it gave a value.
   */
  async update(id: string, change: Update<Value>, changed = Date.now()): Promise<boolean> {
    await this.recovered;
    const outcome = this.#live.has(id) ? 'failed' : await this.#updateOnDisk(id, change, changed);
    if (outcome !== 'failed') return outcome === 'changed';
    const reading = await this.#read(id);
    const stored = reading === 'unreadable' ? undefined : reading;
    const live = this.#live.get(id);
    const value = change(live?.exists ? live.value : stored?.value);
    if (value === undefined) return false;
    const saving = (live ?? new LiveRecord(this, id, value, stored)).save(value, changed);
    live?.changes.emit('followed');
    await saving;
    return true;
  }

  /**
   * Adds to a record of a kind whose `merge` always succeeds. It reads nothing first, so the value is in memory
   * at once, and in the journal if the page closes.
   */
  mergeInto(id: string, value: Value): Promise<void> {
    const record = this.#live.get(id) ?? new LiveRecord(this, id, value);
    return record.save(this.kind.merge?.(value, record.value, undefined) ?? value);
  }

  /** Deletes a record and its history, and says whether both are gone. `only` is asked inside the transaction. */
  async remove(id: string, only: (value: Value) => boolean = () => true): Promise<boolean> {
    await this.recovered;
    await this.#live.get(id)?.flush();
    const live = this.#live.get(id);
    if (live && !only(live.value)) return false;
    if (live?.unsaved) live.discard();
    const key = keyOf(this.kind, id);
    let spared = false;
    const done = await this.database.attempt(key, (raw) => {
      const stored = readRecord(this.kind, raw);
      spared = typeof stored === 'string' ? stored === 'newer' : !only(stored.value);
      return spared ? [] : [[key, undefined]];
    });
    if (!done) this.changes.emit(id);
    if (!done || spared) return false;
    this.titles.delete(id);
    await this.refresh(id);
    return this.histories?.remove(id) ?? true;
  }

  /** Brings an open record up to date with the disk. */
  async refresh(id: string): Promise<void> {
    if (this.#live.has(id)) await this.#read(id);
  }

  /** A live record calls this whenever its state changes. It is held for as long as it is open or unsaved. */
  track(record: LiveRecord<Value>, formerId = record.id): void {
    if (this.#live.get(formerId) === record) this.#live.delete(formerId);
    if (record.inUse) this.#live.set(record.id, record);
    if (record.exists) this.#noteTitle(record.id, record.value);
    if (record.failure) this.changes.emit(record.id);
    this.database.updateSaveState();
  }

  /** A record as this tab knows it: what is stored, joined by any edit that is still to be written. */
  #current(id: string, stored: Envelope<Value> | undefined): Stored<Value> | undefined {
    const live = this.#live.get(id);
    const result = live?.unsaved && stored ? resolveWrite(this.kind, live.pending, stored) : undefined;
    const joined = result && result.outcome !== 'refused' && result.outcome !== 'forked';
    const found = joined ? result.envelope : live?.exists ? live : stored;
    return found && { id, changed: found.changed, value: found.value };
  }

  #noteTitle(id: string, value: Value): void {
    if (this.kind.titleOf) this.titles.set(id, this.kind.titleOf(value));
  }

  async #updateOnDisk(id: string, change: Update<Value>, changed: number) {
    let outcome = 'failed' as 'failed' | 'changed' | 'unchanged';
    const done = await this.database.attempt(keyOf(this.kind, id), (raw) => {
      const stored = readRecord(this.kind, raw);
      if (stored === 'newer') return [];
      const base = typeof stored === 'string' ? undefined : stored;
      const value = change(base?.value);
      outcome = value === undefined ? 'unchanged' : 'changed';
      if (value === undefined) return [];
      const pending: PendingWrite<Value> = { id, value, base, changed, writer: '', edit: 0 };
      return resolveWrite(this.kind, pending, raw).writes;
    });
    return done ? outcome : 'failed';
  }

  async #read(id: string): Promise<Envelope<Value> | 'unreadable' | undefined> {
    await this.recovered;
    const readAt = this.database.tick();
    const { items, complete } = await this.database.read(keyOf(this.kind, id));
    return complete ? this.#examine(id, items[0], readAt) : 'unreadable';
  }

  async #examine(id: string, raw: unknown, readAt: number): Promise<Envelope<Value> | undefined> {
    const reading = readRecord(this.kind, raw);
    if (typeof reading !== 'string') {
      this.#noteTitle(id, reading.value);
      this.#live.get(id)?.follow(reading, readAt);
      return reading;
    }
    this.titles.delete(id);
    if (reading === 'absent') this.#live.get(id)?.follow(undefined, readAt);
    if (reading === 'newer') this.newer.add(id);
    if (reading === 'damaged') {
      const key = keyOf(this.kind, id);
      await this.database.attempt(key, (latest) => {
        if (readRecord(this.kind, latest) !== 'damaged') return [];
        return this.kind.disposable ? [[key, undefined]] : setAside(key, latest);
      });
    }
    return undefined;
  }

  async #recover(): Promise<void> {
    await this.histories?.recovered;
    for (const entry of this.database.journal.entries(this.kind).reverse()) {
      // Two tabs may each have left an edit of one record that still cannot be stored. The older one becomes a
      // copy or, if the kind has none, stays in the journal for a later visit.
      const taken = this.#live.has(entry.id);
      const copy = taken ? this.kind.copy?.(entry.value) : undefined;
      if (taken && copy === undefined) continue;
      const record = new LiveRecord(this, entry.id, entry.value);
      record.recover(copy === undefined ? entry : { ...entry, id: newId(), value: copy, base: undefined });
      await record.flush();
    }
  }
}
