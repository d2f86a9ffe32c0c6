import { Listeners } from '../listeners.js';
import type { Database } from './database.js';
import { LiveRecord } from './live-record.js';
import { keyOf, newId, readRecord, setAside, type Envelope, type Kind, type Stored } from './record.js';
import { settle, type Arrival } from './settle.js';

type Update<Value> = (stored: Value | undefined) => Value | undefined;

/** The records of one kind. No method rejects: what cannot be stored is held in memory, and read from there. */
export class Collection<Value> {
  /** Tells the id of each record that this tab or another has stored or deleted. */
  readonly changes = new Listeners<string>();
  /** The ids met so far that a later version of the app wrote. They are neither listed nor touched. */
  readonly newer = new Set<string>();
  readonly database: Database;
  readonly kind: Kind<Value>;
  /** Settles when the edits that an earlier visit left in the journal have been taken in. */
  readonly recovered: Promise<void>;
  readonly #live = new Map<string, LiveRecord<Value>>();

  constructor(database: Database, kind: Kind<Value>) {
    this.database = database;
    this.kind = kind;
    this.recovered = this.#recover();
  }

  get live(): LiveRecord<Value>[] {
    return [...this.#live.values()];
  }

  async get(id: string): Promise<Stored<Value> | undefined> {
    const stored = await this.#read(id);
    const found = this.#live.get(id)?.exists ? this.#live.get(id) : stored;
    return found && { id, changed: found.changed, value: found.value };
  }

  /** The most recently changed first. */
  async list(): Promise<Stored<Value>[]> {
    await this.recovered;
    const prefix = keyOf(this.kind, '');
    const found = new Map<string, Stored<Value>>();
    for (const [key, raw] of await this.database.list(prefix)) {
      const id = key.slice(prefix.length);
      const stored = await this.#examine(id, raw);
      if (stored) found.set(id, { id, changed: stored.changed, value: stored.value });
    }
    for (const { id, changed, value, unsaved } of this.live) {
      if (unsaved) found.set(id, { id, changed, value });
    }
    return [...found.values()].sort((a, b) => b.changed - a.changed);
  }

  /** Gives the new record's id. */
  async add(value: Value, changed?: number): Promise<string> {
    const record = new LiveRecord(this, newId(), value);
    await record.save(value, changed);
    return record.id;
  }

  /** A new record, open for editing at once while it is being stored. */
  create(value: Value): LiveRecord<Value> {
    const record = new LiveRecord(this, newId(), value).open();
    void record.save(value);
    return record;
  }

  /** Opens a record for editing; `close` it afterwards. A `starting` value is not stored until the first save. */
  open(id: string): Promise<LiveRecord<Value> | undefined>;
  open(id: string, starting: Value): Promise<LiveRecord<Value>>;
  async open(id: string, starting?: Value): Promise<LiveRecord<Value> | undefined> {
    const stored = await this.#read(id);
    const value = stored?.value ?? starting;
    if (this.#live.has(id) || value === undefined) return this.#live.get(id)?.open();
    return new LiveRecord(this, id, value, stored).open();
  }

  /** Reads, changes and writes in one transaction. `change` may be called twice; giving nothing changes nothing. */
  async update(id: string, change: Update<Value>, changed = Date.now()): Promise<void> {
    await this.recovered;
    if (!this.#live.has(id) && (await this.#updateOnDisk(id, change, changed))) return;
    const stored = await this.#read(id);
    const live = this.#live.get(id);
    const value = change(live?.exists ? live.value : stored?.value);
    if (value === undefined) return;
    const saving = (live ?? new LiveRecord(this, id, value, stored)).save(value, changed);
    live?.changes.tell('followed');
    await saving;
  }

  /** Says whether the record is gone. `only` is asked inside the transaction. */
  async remove(id: string, only: (value: Value) => boolean = () => true): Promise<boolean> {
    await this.recovered;
    const live = this.#live.get(id);
    if (live && !only(live.value)) return false;
    await live?.discard();
    const key = keyOf(this.kind, id);
    let spared = false;
    const done = await this.database.attempt(key, (raw) => {
      const stored = readRecord(this.kind, raw);
      spared = typeof stored === 'string' ? stored === 'newer' : !only(stored.value);
      return spared ? [] : [[key, undefined]];
    });
    if (!done) this.changes.tell(id);
    return done && !spared;
  }

  /** Brings an open record up to date with the disk. */
  async refresh(id: string): Promise<void> {
    if (this.#live.has(id)) await this.#read(id);
  }

  /** A live record calls this whenever its state changes. It is held for as long as it is open or unsaved. */
  review(record: LiveRecord<Value>, formerId = record.id): void {
    if (this.#live.get(formerId) === record) this.#live.delete(formerId);
    if (record.inUse) this.#live.set(record.id, record);
    if (record.trouble) this.changes.tell(record.id);
    this.database.review();
  }

  async #updateOnDisk(id: string, change: Update<Value>, changed: number): Promise<boolean> {
    let refused = false;
    const done = await this.database.attempt(keyOf(this.kind, id), (raw) => {
      const stored = readRecord(this.kind, raw);
      const base = typeof stored === 'string' ? undefined : stored;
      refused = stored === 'newer';
      const value = refused ? undefined : change(base?.value);
      if (value === undefined) return [];
      const arrival: Arrival<Value> = { id, value, base, changed, writer: '', edit: 0 };
      return settle(this.kind, arrival, raw).writes;
    });
    return done && !refused;
  }

  async #read(id: string): Promise<Envelope<Value> | undefined> {
    await this.recovered;
    return this.#examine(id, await this.database.read(keyOf(this.kind, id)));
  }

  async #examine(id: string, raw: unknown): Promise<Envelope<Value> | undefined> {
    const reading = readRecord(this.kind, raw);
    if (typeof reading !== 'string') {
      this.#live.get(id)?.follow(reading);
      return reading;
    }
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
    for (const entry of this.database.journal.entries(this.kind).reverse()) {
      const record = new LiveRecord(this, entry.id, entry.value);
      // Two tabs may each have left an edit of one record that still cannot be stored. Both are kept.
      const copy = () => ({ ...entry, id: newId(), value: this.kind.copy?.(entry.value) ?? entry.value });
      record.inherit(this.#live.has(entry.id) ? copy() : entry);
      await record.flush();
    }
  }
}
