import { Emitter } from '../../observable/emitter.js';
import { sameJson } from './json.js';
import type { Collection } from './collection.js';
import { failureOf, type StorageFailure } from './guarded-disk.js';
import type { Version } from './history.js';
import { keyOf, newId, type Envelope } from './record.js';
import { resolveWrite, wasDeleted, type PendingWrite, type WriteResolution } from './resolve-write.js';
import { VersionPicker } from './version-picker.js';

/**
 * Why a record changed other than through `save`.
 * - `followed`: it was changed elsewhere and nothing clashed.
 * - `forked`: both sides changed it, and this one has moved to a copy with a new id.
 * - `rescued`: both changed it, this one stands, and the other is kept as the kind's `rescue` says.
 * - `deleted`: it was deleted elsewhere. If it `exists`, it now holds a new record with the same id.
 */
export type RecordChange = 'followed' | 'forked' | 'rescued' | 'deleted';

/** No stored record has this revision, so a write that is based on it is always merged. */
const NO_REVISION = -1;

/**
 * A record that is open in memory: it stores each new value, keeps its history and follows other tabs. A tab has
 * one for each id.
 *
 * `save` takes effect in memory at once and numbers the edit; the record is unsaved until a write confirms that
 * number. One write is in flight at a time, and always sends the newest value.
 *
 * Tabs take no locks, since one may be frozen or closed at any moment. Instead each write names its base, the
 * stored version that it was made from, and `resolveWrite` deals with any conflict inside the write's own
 * transaction (optimistic concurrency). A value whose write fails stays here to be tried again, and is copied to
 * the journal in case the page closes first.
 */
export class LiveRecord<Value> {
  readonly changes = new Emitter<[RecordChange]>();
  /** Why the last write failed. */
  failure: StorageFailure | null = null;
  readonly #collection: Collection<Value>;
  /** The newest value, with its base and the number of its edit. */
  #current: PendingWrite<Value>;
  /** The number of the last edit that is known to be on the disk. */
  #storedEdit = 0;
  /** When, on the database's clock, the newest read or write that this record has taken in began. */
  #syncedAt: number;
  #users = 0;
  #writing: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  /** The journal entry of an earlier visit that this record carries on. */
  #recovered: PendingWrite<Value> | undefined;
  #versionPicker: VersionPicker<unknown> | undefined;

  constructor(collection: Collection<Value>, id: string, value: Value, stored?: Envelope<Value>) {
    this.#collection = collection;
    this.#syncedAt = collection.database.tick();
    this.#current = {
      id,
      value,
      base: stored,
      changed: stored?.changed ?? Date.now(),
      writer: newId(),
      edit: 0,
    };
  }

  get id(): string {
    return this.#current.id;
  }

  get value(): Value {
    return this.#current.value;
  }

  get changed(): number {
    return this.#current.changed;
  }

  get unsaved(): boolean {
    return this.#storedEdit < this.#current.edit;
  }

  /** False for a starting value that nobody has saved yet, and after a deletion. */
  get exists(): boolean {
    return this.unsaved || this.#current.base !== undefined;
  }

  get inUse(): boolean {
    return this.unsaved || this.#users > 0;
  }

  /** What the next write would send. A recovered edit keeps its first writer, in case that write got through. */
  get pending(): PendingWrite<Value> {
    return this.#current.edit === 1 ? (this.#recovered ?? this.#current) : this.#current;
  }

  /** Settles when the value is stored or, failing that, held in memory to be tried again. Never rejects. */
  save(value: Value, changed = Date.now()): Promise<void> {
    const { history } = this.#collection.kind;
    if (history && this.exists) {
      this.#versionPicker ??= new VersionPicker(history.kind);
      // Queued before the edit, so that no moment has the edit stored without what it destroyed.
      this.#keepVersions(this.#versionPicker.edited(this.#version(), this.#version({ value, changed })));
    }
    this.#current = { ...this.#current, value, changed, edit: this.#current.edit + 1 };
    this.#collection.track(this);
    return this.flush();
  }

  /** Puts the present value in the history, however small the edit that follows. */
  keepVersion(): void {
    this.#keepVersions([this.#version()]);
  }

  open(): this {
    this.#users++;
    this.#collection.track(this);
    return this;
  }

  /** Stops following other tabs. What is unsaved is still stored. */
  close(): void {
    this.#users = Math.max(0, this.#users - 1);
    this.#collection.track(this);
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
  recover(entry: PendingWrite<Value>): void {
    this.#recovered = entry;
    this.#current = { ...entry, writer: this.#current.writer, edit: 1 };
  }

  /** Copies an unsaved value to where it outlasts the page, and says whether it is now safe. */
  journal(): boolean {
    const { database, kind } = this.#collection;
    if (!this.unsaved || kind.disposable || this.pending === this.#recovered) return true;
    const kept = database.journal.keep(kind, this.#current);
    if (kept) this.#forgetRecovered();
    return kept;
  }

  /** Gives up the unsaved value, because this tab is deleting the record. */
  discard(): void {
    this.#current = { ...this.#current, base: undefined };
    this.#confirm(this.#current.edit);
    this.#collection.track(this);
  }

  /**
   * Takes in what a read found. An unsaved record ignores it, because its write will meet the same version and
   * merge with it. So does one that has seen something later, because reads can finish out of order.
   */
  follow(stored: Envelope<Value> | undefined, readAt: number): void {
    if (this.unsaved || readAt < this.#syncedAt) return;
    this.#syncedAt = readAt;
    const { base } = this.#current;
    if (wasDeleted(base, stored)) {
      this.#restart(stored);
      this.changes.emit('deleted');
    } else if (stored && (stored.revision !== base?.revision || stored.generation !== base.generation)) {
      this.#current = { ...this.#current, base: stored, value: stored.value, changed: stored.changed };
      this.changes.emit('followed');
    }
  }

  #version(
    { value, changed }: Pick<PendingWrite<Value>, 'value' | 'changed'> = this.#current,
  ): Version<unknown> {
    return { at: changed, work: this.#collection.kind.history?.contentOf(value) };
  }

  #keepVersions(versions: readonly Version<unknown>[]): void {
    if (versions.length > 0) void this.#collection.histories?.mergeInto(this.id, { versions });
  }

  /** Lets go of a deleted record, for whatever has its id now. */
  #restart(stored: Envelope<Value> | undefined): void {
    const { value, changed } = stored ?? this.#current;
    this.#current = { ...this.#current, base: stored, value, changed };
    this.#versionPicker = undefined;
  }

  async #write(): Promise<void> {
    if (!this.unsaved) return;
    const { database, kind } = this.#collection;
    const [sent, signed] = [this.#current, this.pending];
    let result!: WriteResolution<Value>;
    try {
      await database.change(keyOf(kind, sent.id), (raw) => {
        this.#syncedAt = database.tick();
        return (result = resolveWrite(kind, signed, raw)).writes;
      });
      this.failure = result.outcome === 'refused' ? 'newer' : null;
    } catch (error) {
      this.failure = failureOf(error);
    }
    const change = this.failure ? undefined : this.#rebase(sent, result);
    if (this.failure) this.journal();
    this.#collection.track(this, sent.id);
    if (change) this.changes.emit(change);
  }

  /**
   * Makes the outcome of a write the base of the next, and says what editors should be told. An edit made while
   * the write was in flight has not seen that outcome. Taking the merged value would lose the edit, and taking
   * only its revision would overwrite the other tab's work, so the edit keeps its value, with a base that makes
   * its own write merge again.
   */
  #rebase(sent: PendingWrite<Value>, result: WriteResolution<Value>): RecordChange | undefined {
    if (result.outcome === 'refused') return undefined;
    const editedSince = this.#current.edit > sent.edit;
    this.#confirm(sent.edit);
    if (result.outcome === 'displaced') {
      if (editedSince) return undefined;
      this.#restart(result.envelope);
      return 'deleted';
    }
    const { outcome, id, envelope } = result;
    if (outcome === 'forked') {
      const value = editedSince ? (this.#collection.kind.copy?.(this.value) ?? this.value) : envelope.value;
      this.#current = { ...this.#current, id, base: envelope, value };
      return outcome;
    }
    const altered = !sameJson(envelope.value, sent.value);
    if (altered && editedSince) {
      const base = { generation: envelope.generation, revision: NO_REVISION, value: sent.value };
      this.#current = { ...this.#current, base };
      return undefined;
    }
    this.#current = { ...this.#current, base: envelope, value: altered ? envelope.value : this.value };
    if (outcome === 'rescued') return outcome;
    return altered ? 'followed' : undefined;
  }

  #confirm(edit: number): void {
    this.#storedEdit = Math.max(this.#storedEdit, edit);
    this.failure = null;
    this.#collection.database.journal.forget(this.#collection.kind, this.#current.writer, edit);
    this.#forgetRecovered();
  }

  #forgetRecovered(): void {
    const entry = this.#recovered;
    if (entry) this.#collection.database.journal.forget(this.#collection.kind, entry.writer, entry.edit);
    this.#recovered = undefined;
  }
}
