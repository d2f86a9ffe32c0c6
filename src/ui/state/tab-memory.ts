const STORAGES = [() => sessionStorage, () => localStorage];

/** Storage that is blocked or full is passed over: the app then opens the newest project. */
function inEachStorage<Result>(use: (storage: Storage) => Result): Result[] {
  return STORAGES.flatMap((storage) => {
    try {
      return [use(storage())];
    } catch {
      return [];
    }
  });
}

/** Remembers what a tab has open. A reloaded tab returns to its own value, and a new tab to any tab's latest. */
export class TabMemory {
  readonly #key: string;

  constructor(key: string) {
    this.#key = key;
  }

  /** This tab's value, then the device's. Either may be missing. */
  read(): string[] {
    return inEachStorage((storage) => storage.getItem(this.#key)).filter((value) => value !== null);
  }

  write(value: string): void {
    inEachStorage((storage) => storage.setItem(this.#key, value));
  }
}
