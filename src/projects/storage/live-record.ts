import { sameJson } from '../json.js';
import { Listeners } from '../listeners.js';
import type { Collection } from './collection.js';
import { troubleOf, type Trouble } from './guarded-disk.js';
import { keyOf, newId, readRecord, type Envelope } from './record.js';
import { settle, type Arrival, type Settlement } from './settle.js';

/**
 * Why a record changed other than through `save`. `followed`: it was changed elsewhere and nothing
 * clashed. `forked`: both sides changed it, and this one has moved to a copy with a new id.
 * `rescued`: both changed it, this one stands, and the other is kept as the kind's `rescue` says.
 */
export type Change = 'followed' | 'forked' | 'rescued';

/** A record in memory that stores each new value and follows other tabs. A tab has one for each id. */
export class LiveRecord<Value> {
  readonly changes = new Listeners<Change>();
  /** Why the last write failed. */
  trouble: Trouble | null = null;
  readonly #home: Collection<Value>;
  #now: Arrival<Value>;
  #storedEdit = 0;
  #users = 0;
  #writing: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  /** The journal entry of an earlier visit that this record carries on. */
  #inherited: Arrival<Value> | undefined;

  constructor(home: Collection<Value>, id: string, value: Value, stored?: Envelope<Value>) {
    this.#home = home;
    this.#now = { id, value, base: stored, changed: stored?.changed ?? Date.now(), writer: newId(), edit: 0 };
  }

  get id(): string {
    return this.#now.id;
  }

  get value(): Value {
    return this.#now.value;
  }

  get changed(): number {
    return this.#now.changed;
  }

  get unsaved(): boolean {
    return this.#storedEdit < this.#now.edit;
  }

  /** False for a starting value that nobody has saved yet. */
  get exists(): boolean {
    return this.unsaved || this.#now.base !== undefined;
  }

  get inUse(): boolean {
    return this.unsaved || this.#users > 0;
  }

  /** Settles when the value is stored or, failing that, held in memory to be tried again. Never rejects. */
  save(value: Value, changed = Date.now()): Promise<void> {
    this.#now = { ...this.#now, value, changed, edit: this.#now.edit + 1 };
    this.#home.review(this);
    return this.flush();
  }

  open(): this {
    this.#users++;
    this.#home.review(this);
    return this;
  }

  /** Stops following other tabs. What is unsaved is still stored. */
  close(): void {
    this.#users = Math.max(0, this.#users - 1);
    this.#home.review(this);
  }

  /** One write at a time; edits made during it share the next. */
  flush(): Promise<void> {
    this.#queued ??= this.#writing = this.#writing.then(() => {
      this.#queued = undefined;
      return this.#write();
    });
    return this.#queued;
  }

  /** Takes on an edit that an earlier visit could not store. */
  inherit(entry: Arrival<Value>): void {
    this.#inherited = entry;
    this.#now = { ...entry, writer: this.#now.writer, edit: 1 };
  }

  /** Copies an unsaved value to where it outlasts the page. */
  journal(): void {
    const { database, kind } = this.#home;
    if (!this.unsaved || kind.disposable || (this.#inherited && this.#now.edit === 1)) return;
    if (database.journal.keep(kind, this.#now)) this.#forgetInherited();
  }

  /** Gives up the unsaved value, because the record is being deleted. */
  async discard(): Promise<void> {
    await this.#writing;
    this.#now = { ...this.#now, base: undefined };
    this.#confirm(this.#now.edit);
    this.#home.review(this);
  }

  /** Whether the disk holds a version that this record has not seen. */
  isBehind(raw: unknown): boolean {
    const stored = readRecord(this.#home.kind, raw);
    return typeof stored === 'string' ? stored !== 'absent' : stored.revision !== this.#now.base?.revision;
  }

  follow(stored: Envelope<Value>): void {
    if (this.unsaved || stored.revision <= (this.#now.base?.revision ?? 0)) return;
    this.#now = { ...this.#now, base: stored, value: stored.value, changed: stored.changed };
    this.changes.tell('followed');
  }

  async #write(): Promise<void> {
    if (!this.unsaved) return;
    const { database, kind } = this.#home;
    const sent = this.#now;
    // Under its first writer's name, a write that did get through last time is recognised.
    const signed = sent.edit === 1 ? (this.#inherited ?? sent) : sent;
    let result!: Settlement<Value>;
    try {
      await database.change(keyOf(kind, sent.id), (raw) => (result = settle(kind, signed, raw)).writes);
      this.trouble = result.outcome === 'refused' ? 'newer' : null;
    } catch (error) {
      this.trouble = troubleOf(error);
    }
    const change = this.trouble ? undefined : this.#adopt(sent, result);
    if (this.trouble) this.journal();
    this.#home.review(this, sent.id);
    if (change) this.changes.tell(change);
  }

  #adopt(sent: Arrival<Value>, { outcome, id, envelope }: Settlement<Value>): Change | undefined {
    const { kind } = this.#home;
    const editedSince = this.#now.edit > sent.edit;
    const altered = !sameJson(envelope.value, sent.value);
    this.#confirm(sent.edit);
    if (outcome === 'forked') {
      const value = editedSince ? (kind.copy?.(this.value) ?? this.value) : envelope.value;
      this.#now = { ...this.#now, id, base: envelope, value };
      return outcome;
    }
    if (altered && editedSince) {
      // The newer edit has not seen the other side's change, so its own write must merge again.
      this.#now = { ...this.#now, base: { revision: -1, value: sent.value } };
      return undefined;
    }
    this.#now = { ...this.#now, base: envelope, value: altered ? envelope.value : this.value };
    if (outcome === 'rescued') return outcome;
    return altered ? 'followed' : undefined;
  }

  #confirm(edit: number): void {
    this.#storedEdit = edit;
    this.trouble = null;
    this.#home.database.journal.forget(this.#home.kind, this.#now.writer, edit);
    this.#forgetInherited();
  }

  #forgetInherited(): void {
    const entry = this.#inherited;
    if (entry) this.#home.database.journal.forget(this.#home.kind, entry.writer, entry.edit);
    this.#inherited = undefined;
  }
}
