import { createStore, getMany, promisifyRequest } from 'idb-keyval';

/** Keys and their new values; `undefined` deletes. */
export type Writes = readonly (readonly [key: string, value: unknown])[];

/** The three things that the database asks of IndexedDB. */
export interface Disk {
  read(keys: readonly string[]): Promise<unknown[]>;
  list(prefix: string): Promise<[key: string, value: unknown][]>;
  /** Reads a key and applies what `decide` makes of it, all in one transaction. */
  change(key: string, decide: (stored: unknown) => Writes): Promise<void>;
}

/** Chromium refuses a write to a full disk only at the commit, and gives the cause on the transaction. */
function committed(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
  });
}

export function indexedDisk(name = 'madeup-blocks'): Disk {
  let connection = createStore(name, 'records');
  const use: typeof connection = async (mode, work) => {
    try {
      return await connection(mode, work);
    } catch (error) {
      // Safari drops connections without saying so: the next attempt opens a new one.
      if ((error as Error | null)?.name !== 'QuotaExceededError') connection = createStore(name, 'records');
      throw error;
    }
  };
  return {
    read: (keys) => getMany([...keys], use),
    list: (prefix) =>
      use('readonly', async (store) => {
        const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
        const [keys, values] = await Promise.all([
          promisifyRequest(store.getAllKeys(range)),
          promisifyRequest(store.getAll(range)),
        ]);
        return keys.map((key, index) => [String(key), values[index]]);
      }),
    change: (key, decide) =>
      use('readwrite', (store) => {
        const request = store.get(key);
        return new Promise<void>((resolve, reject) => {
          committed(store.transaction).then(resolve, reject);
          request.onsuccess = () => {
            try {
              for (const [key, value] of decide(request.result)) {
                if (value === undefined) store.delete(key);
                else store.put(value, key);
              }
              store.transaction.commit?.();
            } catch (error) {
              reject(error);
              store.transaction.abort();
            }
          };
        });
      }),
  };
}
