import type { Database } from './database.js';
import { keyOf, SET_ASIDE, type Kind } from './record.js';

export interface DamagedRecord {
  /** Where it is now. */
  readonly key: string;
  /** Where it was, as `KIND/ID`. */
  readonly formerKey: string;
  readonly raw: unknown;
}

/** The key that a record had before it was set aside. Any other key is itself. */
export function formerKeyOf(key: string): string {
  return key.startsWith(SET_ASIDE) ? key.split('/').slice(2).join('/') : key;
}

/** Whether a record can be made again, wherever it now lies. */
export function isDisposable(key: string, kinds: readonly Kind<unknown>[]): boolean {
  return kinds.some((kind) => kind.disposable && formerKeyOf(key).startsWith(keyOf(kind, '')));
}

export async function listDamaged(database: Database): Promise<DamagedRecord[]> {
  const { items } = await database.list(SET_ASIDE);
  return items.map(([key, raw]) => ({ key, formerKey: formerKeyOf(key), raw }));
}

/** As much of any stored value as text can hold, even of one that contains itself. */
export function rawAsText(raw: unknown): string {
  const seen = new WeakSet<object>();
  const tolerant = (_key: string, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    return seen.has(value) ? null : (seen.add(value), value);
  };
  for (const replacer of [undefined, tolerant]) {
    try {
      return JSON.stringify(raw, replacer) ?? 'null';
    } catch {
      // The next way may cope.
    }
  }
  return 'null';
}
