import { sameJson } from '../json.js';
import type { Writes } from './disk.js';
import { firstEnvelope, keyOf, newId, readRecord, setAside, type Envelope, type Kind } from './record.js';

/** A version of a record on its way to the disk. */
export interface Arrival<Value> extends Pick<Envelope<Value>, 'value' | 'changed' | 'writer' | 'edit'> {
  readonly id: string;
  /** The stored version that it was made from. */
  readonly base?: { readonly revision: number; readonly value?: Value };
}

export interface Settlement<Value> {
  /** After `forked` the arrival has a new id. After `rescued` the losing version is in other records. */
  readonly outcome: 'stored' | 'known' | 'merged' | 'forked' | 'rescued' | 'refused';
  readonly id: string;
  readonly envelope: Envelope<Value>;
  readonly writes: Writes;
}

/** Decides what to write, given what the write's own transaction has just read. No version is ever dropped. */
export function settle<Value>(kind: Kind<Value>, arrival: Arrival<Value>, raw: unknown): Settlement<Value> {
  const { changed, writer, edit, base } = arrival;
  const stored = readRecord(kind, raw);
  const revision = (typeof stored === 'string' ? (base?.revision ?? 0) : stored.revision) + 1;
  type Outcome = Settlement<Value>['outcome'];
  const write = (outcome: Outcome, value: Value, before: Writes = [], id = arrival.id) => {
    const envelope = { version: kind.version, revision, changed, writer, edit, value };
    return { outcome, id, envelope, writes: [...before, [keyOf(kind, id), envelope] as const] };
  };
  const fork = () => write('forked', kind.copy?.(arrival.value) ?? arrival.value, [], newId());

  if (stored === 'absent') return write('stored', arrival.value);
  if (stored === 'damaged') return write('stored', arrival.value, setAside(keyOf(kind, arrival.id), raw));
  if (stored === 'newer') return kind.rescue ? { ...write('refused', arrival.value), writes: [] } : fork();

  const known = { outcome: 'known', id: arrival.id, envelope: stored, writes: [] } as const;
  const ownWrite = writer !== '' && stored.writer === writer;
  if ((ownWrite && stored.edit >= edit) || sameJson(stored.value, arrival.value)) return known;
  if (ownWrite || stored.revision === base?.revision) return write('stored', arrival.value);

  const merged = kind.merge?.(arrival.value, stored.value, base?.value);
  if (merged !== undefined) {
    if (sameJson(merged, stored.value)) return known;
    // Unsigned, since the writer has not seen this version and must not count it as its own.
    const envelope = { ...write('merged', merged).envelope, writer: '' };
    return { outcome: 'merged', id: arrival.id, envelope, writes: [[keyOf(kind, arrival.id), envelope]] };
  }
  if (!kind.rescue) return fork();

  const rescues = kind
    .rescue(stored.value, arrival.value)
    .map((record) => [keyOf(record.kind, newId()), firstEnvelope(record)] as const);
  return write('rescued', arrival.value, rescues);
}
