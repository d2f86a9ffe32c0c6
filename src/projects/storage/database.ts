import { Listeners } from '../listeners.js';
import { Collection } from './collection.js';
import type { Disk, Writes } from './disk.js';
import { guardedDisk, troubleOf, type Trouble } from './guarded-disk.js';
import { Journal } from './journal.js';
import type { LiveRecord } from './live-record.js';
import { SET_ASIDE, type Kind } from './record.js';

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
  readonly journal: Journal;
  readonly #disk: Disk;
  readonly #broadcast: Surroundings['broadcast'];
  readonly #collections = new Map<string, Collection<unknown>>();
  #state: SaveState = { unsaved: false, trouble: null };
  #readTrouble: Trouble | null = null;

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

  /** Tries again whatever is unsaved, and says whether everything is now stored. */
  async flush(): Promise<boolean> {
    do await Promise.all(this.#unsaved().map((record) => record.flush()));
    while (this.#unsaved().some((record) => !record.trouble));
    return !this.#state.unsaved;
  }

  /** For when the page is hidden and may never run again. */
  prepareToClose(): void {
    for (const record of this.#unsaved()) record.journal();
    void this.flush();
  }

  /** For when the page is shown again, having perhaps slept through other tabs' messages. */
  async catchUp(): Promise<void> {
    const collections = [...this.#collections.values()];
    await Promise.all(collections.flatMap((each) => each.live.map(({ id }) => each.refresh(id))));
    await this.flush();
  }

  async heard(keys: readonly string[]): Promise<void> {
    await Promise.all(keys.map((key) => this.#owner(key)?.refresh(idIn(key))));
    this.#tell(keys);
  }

  /** Gives nothing if the disk cannot be read. A later write still checks the revision, so that is safe. */
  async read(key: string): Promise<unknown> {
    return (await this.#reading(this.#disk.read([key])))[0];
  }

  list(prefix: string): Promise<[key: string, raw: unknown][]> {
    return this.#reading(this.#disk.list(prefix));
  }

  /** Rejects if nothing was written. */
  async change(key: string, decide: (raw: unknown) => Writes): Promise<void> {
    let writes: Writes = [];
    await this.#disk.change(key, (raw) => (writes = decide(raw)));
    this.#readTrouble = null;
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
    const trouble = waiting.find((record) => record.trouble)?.trouble ?? this.#readTrouble;
    const unsaved = waiting.length > 0;
    if (unsaved === this.#state.unsaved && trouble === this.#state.trouble) return;
    this.stateChanges.tell((this.#state = { unsaved, trouble }));
  }

  #unsaved(): LiveRecord<unknown>[] {
    return [...this.#collections.values()]
      .filter(({ kind }) => !kind.disposable)
      .flatMap(({ live }) => live.filter((record) => record.unsaved));
  }

  async #reading<Item>(answer: Promise<Item[]>): Promise<Item[]> {
    try {
      const items = await answer;
      this.#readTrouble = null;
      return items;
    } catch (error) {
      this.#readTrouble = troubleOf(error);
      return [];
    } finally {
      this.review();
    }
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
