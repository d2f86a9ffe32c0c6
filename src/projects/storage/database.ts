import { Emitter } from '../../observable/emitter.js';
import { Store } from '../../observable/store.js';
import { Collection } from './collection.js';
import type { Disk, Writes } from './disk.js';
import { guardedDisk, type StorageFailure } from './guarded-disk.js';
import { Journal } from './journal.js';
import type { ReadResult } from './read-result.js';
import type { LiveRecord } from './live-record.js';
import { SET_ASIDE, type Kind } from './record.js';

type RawEntry = [key: string, raw: unknown];

const ignore = () => {};

export interface DatabaseOptions {
  readonly disk: Disk;
  /** Gives localStorage, for edits that IndexedDB has not confirmed. It may throw. */
  readonly localStorage?: () => Storage;
  /** Tells other tabs which keys were written. They pass them to `receiveBroadcast`. */
  readonly broadcast?: (keys: readonly string[]) => void;
}

export interface SaveState {
  /** Some work is in memory only: for a moment, or for as long as writes fail. */
  readonly unsaved: boolean;
  readonly failure: StorageFailure | null;
}

/** Everything stored on this device, as collections of versioned records. Its state says whether all is saved. */
export class Database extends Store<SaveState> {
  /** Emits when a damaged record has been set aside. */
  readonly damage = new Emitter();
  /** Emits when the disk can be read again, so that whatever was shown meanwhile should be loaded afresh. */
  readonly readable = new Emitter();
  readonly journal: Journal;
  readonly #disk: ReturnType<typeof guardedDisk>;
  readonly #broadcast: DatabaseOptions['broadcast'];
  readonly #collections = new Map<string, Collection<unknown>>();
  #unreadable = false;
  #clock = 0;

  constructor({ disk, localStorage, broadcast }: DatabaseOptions) {
    super({ unsaved: false, failure: null });
    this.#disk = guardedDisk(disk);
    this.#broadcast = broadcast;
    this.journal = new Journal(() => localStorage?.());
  }

  collection<Value>(kind: Kind<Value>): Collection<Value> {
    if (!this.#collections.has(kind.name)) {
      this.#collections.set(kind.name, new Collection(this, kind) as Collection<unknown>);
    }
    return this.#collections.get(kind.name) as Collection<Value>;
  }

  /** A logical clock, by which a record tells a stale read from a fresh one. */
  tick(): number {
    return ++this.#clock;
  }

  /** Tries again whatever has failed, and says whether everything is now stored. */
  async flush(): Promise<boolean> {
    do await Promise.all(this.#unsaved().map((record) => record.flush()));
    while (this.#unsaved().some((record) => !record.failure));
    if (this.#unreadable) await this.#retryReading();
    return !this.state.unsaved;
  }

  /** For when the page is hidden and may never run again. Says whether every edit would outlast it. */
  prepareToClose(): boolean {
    const journalled = this.#unsaved().map((record) => record.journal());
    void this.flush();
    return journalled.every(Boolean);
  }

  /** For when the page is shown again, having perhaps slept through other tabs' messages. */
  async catchUp(): Promise<void> {
    await this.#refresh();
    await this.flush();
  }

  async receiveBroadcast(keys: readonly string[]): Promise<void> {
    await Promise.all(keys.map(async (key) => this.#owner(key)?.refresh(idIn(key))));
    this.#emitChanges(keys);
  }

  /** Gives one item, which is `undefined` if nothing is stored. */
  read(key: string): Promise<ReadResult<unknown>> {
    return this.#reading(this.#disk.read([key]).then((items) => ({ items, complete: true })));
  }

  list(prefix: string): Promise<ReadResult<RawEntry>> {
    const atOnce = this.#disk.list(prefix).then((items) => ({ items, complete: true }));
    return this.#reading(atOnce.catch(() => this.#listOneByOne(prefix)));
  }

  /** Rejects if nothing was written. */
  async change(key: string, decide: (raw: unknown) => Writes): Promise<void> {
    let writes: Writes = [];
    await this.#disk.change(key, (raw) => (writes = decide(raw)));
    const keys = writes.map(([key]) => key);
    if (keys.length > 0) this.#broadcast?.(keys);
    if (writes.some(([key, raw]) => key.startsWith(SET_ASIDE) && raw !== undefined)) this.damage.emit();
    this.#emitChanges(keys);
  }

  /** Like `change`, but says whether it worked. */
  attempt(key: string, decide: (raw: unknown) => Writes): Promise<boolean> {
    return this.change(key, decide).then(
      () => true,
      () => false,
    );
  }

  updateSaveState(): void {
    const waiting = this.#unsaved();
    const failure =
      waiting.find((record) => record.failure)?.failure ?? (this.#unreadable ? 'blocked' : null);
    this.set({ unsaved: waiting.length > 0, failure });
  }

  #unsaved(): LiveRecord<unknown>[] {
    return [...this.#collections.values()]
      .filter(({ kind }) => !kind.disposable)
      .flatMap(({ live }) => live.filter((record) => record.unsaved));
  }

  /** One value that the browser cannot read fails every request that includes it, and must not hide the rest. */
  async #listOneByOne(prefix: string): Promise<ReadResult<RawEntry>> {
    const keys = await this.#disk.keys(prefix);
    const items: RawEntry[] = [];
    for (const key of keys) await this.#disk.read([key]).then(([raw]) => items.push([key, raw]), ignore);
    return { items: items.filter(([, raw]) => raw !== undefined), complete: items.length === keys.length };
  }

  async #reading<Item>(answer: Promise<ReadResult<Item>>): Promise<ReadResult<Item>> {
    try {
      return await answer;
    } catch {
      this.#unreadable = true;
      this.updateSaveState();
      return { items: [], complete: false };
    }
  }

  async #retryReading(): Promise<void> {
    if (!(await this.read('')).complete || !this.#unreadable) return;
    this.#unreadable = false;
    await this.#refresh();
    this.updateSaveState();
    if (!this.#unreadable) this.readable.emit();
  }

  async #refresh(): Promise<void> {
    const collections = [...this.#collections.values()];
    await Promise.all(collections.flatMap((each) => each.live.map(({ id }) => each.refresh(id))));
  }

  #owner(key: string): Collection<unknown> | undefined {
    return this.#collections.get(key.slice(0, key.indexOf('/')));
  }

  #emitChanges(keys: readonly string[]): void {
    for (const key of keys) this.#owner(key)?.changes.emit(idIn(key));
  }
}

function idIn(key: string): string {
  return key.slice(key.indexOf('/') + 1);
}
