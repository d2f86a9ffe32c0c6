import type { Database } from './database.js';
import { SET_ASIDE } from './record.js';

export interface Damaged {
  /** Where it is now. */
  readonly key: string;
  /** Where it was, as `KIND/ID`. */
  readonly formerKey: string;
  readonly raw: unknown;
}

export async function listDamaged(database: Database): Promise<Damaged[]> {
  const found = await database.list(SET_ASIDE);
  return found.map(([key, raw]) => ({ key, formerKey: key.split('/').slice(2).join('/'), raw }));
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
