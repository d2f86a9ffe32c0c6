import { getMany, promisifyRequest, type UseStore } from 'idb-keyval';

/** Keys and their new values; `undefined` deletes. */
export type Writes = readonly (readonly [key: string, value: unknown])[];

/** What the database asks of IndexedDB. */
export interface Disk {
  read(keys: readonly string[]): Promise<unknown[]>;
  keys(prefix: string): Promise<string[]>;
  list(prefix: string): Promise<[key: string, value: unknown][]>;
  /** Reads a key and applies what `decide` makes of it, all in one transaction. */
  change(key: string, decide: (stored: unknown) => Writes): Promise<void>;
  /** Gives up the connection, so that the next call opens another. */
  disconnect(): void;
}

const STORE = 'records';
const SECOND_OPEN_MILLISECONDS = 2000;

/** Safari may never answer a page's first `open`, so a slow one races a second. */
function connect(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    let answered = false;
    const open = async () => {
      const request = indexedDB.open(name);
      request.onupgradeneeded = () => request.result.createObjectStore(STORE);
      const connection = await promisifyRequest(request);
      connection.onversionchange = () => connection.close();
      if (answered) connection.close();
      answered = true;
      resolve(connection);
    };
    const timer = setTimeout(() => void open().catch(reject), SECOND_OPEN_MILLISECONDS);
    void open()
      .catch(reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Chromium refuses a write to a full disk only at the commit, and gives the cause on the transaction. */
function committed(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
  });
}

const rangeOf = (prefix: string) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

async function keysIn(store: IDBObjectStore, prefix: string): Promise<string[]> {
  return (await promisifyRequest(store.getAllKeys(rangeOf(prefix)))).map(String);
}

export function indexedDisk(name = 'madeup-blocks'): Disk {
  let connection: Promise<IDBDatabase> | undefined;
  const use: UseStore = async (mode, work) =>
    work((await (connection ??= connect(name))).transaction(STORE, mode).objectStore(STORE));
  return {
    read: (keys) => getMany([...keys], use),
    keys: (prefix) => use('readonly', (store) => keysIn(store, prefix)),
    list: (prefix) =>
      use('readonly', async (store) => {
        const [keys, values] = await Promise.all([
          keysIn(store, prefix),
          promisifyRequest(store.getAll(rangeOf(prefix))),
        ]);
        return keys.map((key, index) => [key, values[index]]);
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
    disconnect() {
      // Closing waits for the transactions that have begun.
      connection?.then((open) => open.close()).catch(() => {});
      connection = undefined;
    },
  };
}
