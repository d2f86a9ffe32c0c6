import { sameJson } from '../json.js';
import { Listeners } from '../listeners.js';
import type { Collection } from './collection.js';
import { troubleOf, type Trouble } from './guarded-disk.js';
import type { Version } from './history.js';
import { keyOf, newId, type Envelope } from './record.js';
import { settle, wasDeleted, type Arrival, type Settlement } from './settle.js';
import { VersionPicker } from './version-picker.js';

/**
 * Why a record changed other than through `save`.
 * - `followed`: it was changed elsewhere and nothing clashed.
 * - `forked`: both sides changed it, and this one has moved to a copy with a new id.
 * - `rescued`: both changed it, this one stands, and the other is kept as the kind's `rescue` says.
 * - `deleted`: it was deleted elsewhere. If it `exists`, it now holds a new record with the same id.
 */
export type Change = 'followed' | 'forked' | 'rescued' | 'deleted';

/** No stored record has this revision, so a write that is based on it is always merged. */
const NO_REVISION = -1;

/**
 * A record in memory that stores each new value, keeps its history and follows other tabs. A tab has one for
 * each id. Writes use optimistic concurrency: each names the stored version that it was made from, and
 * `settle` resolves any conflict inside the write's own transaction.
 */
export class LiveRecord<Value> {
  readonly changes = new Listeners<Change>();
  /** Why the last write failed. */
  trouble: Trouble | null = null;
  readonly #home: Collection<Value>;
  #now: Arrival<Value>;
  #storedEdit = 0;
  /** When, on the database's clock, the newest read or write that this record has taken in began. */
  #syncedAt: number;
  #users = 0;
  #writing: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  /** The journal entry of an earlier visit that this record carries on. */
  #inherited: Arrival<Value> | undefined;
  #picker: VersionPicker<unknown> | undefined;

  constructor(home: Collection<Value>, id: string, value: Value, stored?: Envelope<Value>) {
    this.#home = home;
    this.#syncedAt = home.database.tick();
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

  /** False for a starting value that nobody has saved yet, and after a deletion. */
  get exists(): boolean {
    return this.unsaved || this.#now.base !== undefined;
  }

  get inUse(): boolean {
    return this.unsaved || this.#users > 0;
  }

  /** What the next write would send. An inherited edit keeps its first writer, in case that write got through. */
  get pending(): Arrival<Value> {
    return this.#now.edit === 1 ? (this.#inherited ?? this.#now) : this.#now;
  }

  /** Settles when the value is stored or, failing that, held in memory to be tried again. Never rejects. */
  save(value: Value, changed = Date.now()): Promise<void> {
    const { history } = this.#home.kind;
    if (history && this.exists) {
      this.#picker ??= new VersionPicker(history.kind.textOf);
      // Queued before the edit, so that no moment has the edit stored without what it destroyed.
      this.#keep(this.#picker.edited(this.#version(), this.#version({ value, changed })));
    }
    this.#now = { ...this.#now, value, changed, edit: this.#now.edit + 1 };
    this.#home.review(this);
    return this.flush();
  }

  /** Puts the present value in the history, however small the edit that follows. */
  keepVersion(): void {
    this.#keep([this.#version()]);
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

  /** Copies an unsaved value to where it outlasts the page, and says whether it is now safe. */
  journal(): boolean {
    const { database, kind } = this.#home;
    if (!this.unsaved || kind.disposable || this.pending === this.#inherited) return true;
    const kept = database.journal.keep(kind, this.#now);
    if (kept) this.#forgetInherited();
    return kept;
  }

  /** Gives up the unsaved value, because this tab is deleting the record. */
  discard(): void {
    this.#now = { ...this.#now, base: undefined };
    this.#confirm(this.#now.edit);
    this.#home.review(this);
  }

  /** Takes in what a read found, unless there is an edit to write or a later read has been taken in. */
  follow(stored: Envelope<Value> | undefined, readAt: number): void {
    if (this.unsaved || readAt < this.#syncedAt) return;
    this.#syncedAt = readAt;
    const { base } = this.#now;
    if (wasDeleted(base, stored)) {
      this.#restart(stored);
      this.changes.tell('deleted');
    } else if (stored && (stored.revision !== base?.revision || stored.generation !== base.generation)) {
      this.#now = { ...this.#now, base: stored, value: stored.value, changed: stored.changed };
      this.changes.tell('followed');
    }
  }

  #version({ value, changed }: Pick<Arrival<Value>, 'value' | 'changed'> = this.#now): Version<unknown> {
    return { at: changed, work: this.#home.kind.history?.contentOf(value) };
  }

  #keep(versions: readonly Version<unknown>[]): void {
    if (versions.length > 0) void this.#home.histories?.mergeInto(this.id, { versions });
  }

  /** Lets go of a deleted record, for whatever has its id now. */
  #restart(stored: Envelope<Value> | undefined): void {
    const { value, changed } = stored ?? this.#now;
    this.#now = { ...this.#now, base: stored, value, changed };
    this.#picker = undefined;
  }

  async #write(): Promise<void> {
    if (!this.unsaved) return;
    const { database, kind } = this.#home;
    const [sent, signed] = [this.#now, this.pending];
    let result!: Settlement<Value>;
    try {
      await database.change(keyOf(kind, sent.id), (raw) => {
        this.#syncedAt = database.tick();
        return (result = settle(kind, signed, raw)).writes;
      });
      this.trouble = result.outcome === 'refused' ? 'newer' : null;
    } catch (error) {
      this.trouble = troubleOf(error);
    }
    const change = this.trouble ? undefined : this.#adopt(sent, result);
    if (this.trouble) this.journal();
    this.#home.review(this, sent.id);
    if (change) this.changes.tell(change);
  }

  /**
   * Rebases this record on the outcome of a write. An edit made during the write has not seen that outcome,
   * so it keeps its value, and a base that makes its own write meet the same conflict.
   */
  #adopt(sent: Arrival<Value>, result: Settlement<Value>): Change | undefined {
    if (result.outcome === 'refused') return undefined;
    const editedSince = this.#now.edit > sent.edit;
    this.#confirm(sent.edit);
    if (result.outcome === 'displaced') {
      if (editedSince) return undefined;
      this.#restart(result.envelope);
      return 'deleted';
    }
    const { outcome, id, envelope } = result;
    if (outcome === 'forked') {
      const value = editedSince ? (this.#home.kind.copy?.(this.value) ?? this.value) : envelope.value;
      this.#now = { ...this.#now, id, base: envelope, value };
      return outcome;
    }
    const altered = !sameJson(envelope.value, sent.value);
    if (altered && editedSince) {
      const base = { generation: envelope.generation, revision: NO_REVISION, value: sent.value };
      this.#now = { ...this.#now, base };
      return undefined;
    }
    this.#now = { ...this.#now, base: envelope, value: altered ? envelope.value : this.value };
    if (outcome === 'rescued') return outcome;
    return altered ? 'followed' : undefined;
  }

  #confirm(edit: number): void {
    this.#storedEdit = Math.max(this.#storedEdit, edit);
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
