import { Listeners } from '../listeners.js';
import { Collection } from './collection.js';
import type { Disk, Writes } from './disk.js';
import { guardedDisk, type Trouble } from './guarded-disk.js';
import { Journal } from './journal.js';
import type { Listing } from './listing.js';
import type { LiveRecord } from './live-record.js';
import { SET_ASIDE, type Kind } from './record.js';

type Entry = [key: string, raw: unknown];

const ignore = () => {};

export interface Surroundings {
  readonly disk: Disk;
  /** Gives localStorage, for edits that IndexedDB has not confirmed. It may throw. */
  readonly localStorage?: () => Storage;
  /** Tells other tabs which keys were written. They pass them to `heard`. */
  readonly broadcast?: (keys: readonly string[]) => void;
}

export interface SaveState {
  /** Some work is in memory only: for a moment, or for as long as there is trouble. */
  readonly unsaved: boolean;
  readonly trouble: Trouble | null;
}

/** Everything that is stored on this device, as collections of versioned, validated records. */
export class Database {
  readonly stateChanges = new Listeners<SaveState>();
  /** Tells when a damaged record has been set aside. */
  readonly damage = new Listeners();
  /** Tells when the disk can be read again, so that whatever was shown meanwhile should be loaded afresh. */
  readonly readable = new Listeners();
  readonly journal: Journal;
  readonly #disk: ReturnType<typeof guardedDisk>;
  readonly #broadcast: Surroundings['broadcast'];
  readonly #collections = new Map<string, Collection<unknown>>();
  #state: SaveState = { unsaved: false, trouble: null };
  #unreadable = false;
  #clock = 0;

  constructor({ disk, localStorage, broadcast }: Surroundings) {
    this.#disk = guardedDisk(disk);
    this.#broadcast = broadcast;
    this.journal = new Journal(() => localStorage?.());
  }

  get state(): SaveState {
    return this.#state;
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
    while (this.#unsaved().some((record) => !record.trouble));
    if (this.#unreadable) await this.#retryReading();
    return !this.#state.unsaved;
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

  async heard(keys: readonly string[]): Promise<void> {
    await Promise.all(keys.map((key) => this.#owner(key)?.refresh(idIn(key))));
    this.#tell(keys);
  }

  /** Gives one item, which is `undefined` if nothing is stored. */
  read(key: string): Promise<Listing<unknown>> {
    return this.#reading(this.#disk.read([key]).then((items) => ({ items, complete: true })));
  }

  list(prefix: string): Promise<Listing<Entry>> {
    const atOnce = this.#disk.list(prefix).then((items) => ({ items, complete: true }));
    return this.#reading(atOnce.catch(() => this.#listOneByOne(prefix)));
  }

  /** Rejects if nothing was written. */
  async change(key: string, decide: (raw: unknown) => Writes): Promise<void> {
    let writes: Writes = [];
    await this.#disk.change(key, (raw) => (writes = decide(raw)));
    const keys = writes.map(([key]) => key);
    if (keys.length > 0) this.#broadcast?.(keys);
    if (writes.some(([key, raw]) => key.startsWith(SET_ASIDE) && raw !== undefined)) this.damage.tell();
    this.#tell(keys);
  }

  /** Like `change`, but says whether it worked. */
  attempt(key: string, decide: (raw: unknown) => Writes): Promise<boolean> {
    return this.change(key, decide).then(
      () => true,
      () => false,
    );
  }

  /** Works out the save state afresh. */
  review(): void {
    const waiting = this.#unsaved();
    const trouble =
      waiting.find((record) => record.trouble)?.trouble ?? (this.#unreadable ? 'blocked' : null);
    const unsaved = waiting.length > 0;
    if (unsaved === this.#state.unsaved && trouble === this.#state.trouble) return;
    this.stateChanges.tell((this.#state = { unsaved, trouble }));
  }

  #unsaved(): LiveRecord<unknown>[] {
    return [...this.#collections.values()]
      .filter(({ kind }) => !kind.disposable)
      .flatMap(({ live }) => live.filter((record) => record.unsaved));
  }

  /** One value that the browser cannot read fails every request that includes it, and must not hide the rest. */
  async #listOneByOne(prefix: string): Promise<Listing<Entry>> {
    const keys = await this.#disk.keys(prefix);
    const items: Entry[] = [];
    for (const key of keys) await this.#disk.read([key]).then(([raw]) => items.push([key, raw]), ignore);
    return { items: items.filter(([, raw]) => raw !== undefined), complete: items.length === keys.length };
  }

  async #reading<Item>(answer: Promise<Listing<Item>>): Promise<Listing<Item>> {
    try {
      return await answer;
    } catch {
      this.#unreadable = true;
      this.review();
      return { items: [], complete: false };
    }
  }

  async #retryReading(): Promise<void> {
    if (!(await this.read('')).complete || !this.#unreadable) return;
    this.#unreadable = false;
    await this.#refresh();
    this.review();
    if (!this.#unreadable) this.readable.tell();
  }

  async #refresh(): Promise<void> {
    const collections = [...this.#collections.values()];
    await Promise.all(collections.flatMap((each) => each.live.map(({ id }) => each.refresh(id))));
  }

  #owner(key: string): Collection<unknown> | undefined {
    return this.#collections.get(key.slice(0, key.indexOf('/')));
  }

  #tell(keys: readonly string[]): void {
    for (const key of keys) this.#owner(key)?.changes.tell(idIn(key));
  }
}

function idIn(key: string): string {
  return key.slice(key.indexOf('/') + 1);
}
