import { sameJson } from './json.js';
import type { Writes } from './disk.js';
import { firstEnvelope, keyOf, newId, readRecord, setAside, type Envelope, type Kind } from './record.js';

/** The stored version that an edit was made from. */
export interface BaseVersion<Value> extends Pick<Envelope, 'generation' | 'revision'> {
  readonly value?: Value;
}

/** A version of a record on its way to the disk. */
export interface PendingWrite<Value> extends Pick<Envelope<Value>, 'value' | 'changed' | 'writer' | 'edit'> {
  readonly id: string;
  readonly base?: BaseVersion<Value>;
}

/**
 * What becomes of a pending write, and the disk writes that bring it about.
 * - `stored`: nothing was in its way.
 * - `known`: the disk already holds all that it says.
 * - `merged`: the record had changed, and the kind's `merge` joined the two.
 * - `forked`: they could not be joined, so it is stored as a copy, under a new `id`.
 * - `rescued`: they could not be joined and the id matters, so it wins, and the kind's `rescue` keeps the loser.
 * - `displaced`: its record was deleted and the id matters, so it is the one rescued. `envelope` has that id now.
 * - `refused`: a later version of the app wrote the record, and the id matters. Nothing is written.
 */
export type WriteResolution<Value> = { readonly writes: Writes } & (
  | {
      readonly outcome: 'stored' | 'known' | 'merged' | 'forked' | 'rescued';
      readonly id: string;
      readonly envelope: Envelope<Value>;
    }
  | { readonly outcome: 'displaced'; readonly envelope: Envelope<Value> | undefined }
  | { readonly outcome: 'refused' }
);

/** Whether the record that `base` belongs to was deleted, and perhaps made again. */
export function wasDeleted(base: BaseVersion<unknown> | undefined, stored: Envelope | undefined): boolean {
  if (!base || !stored) return base !== undefined;
  // A tab of the first release drops the generation from whatever it writes.
  return stored.generation !== '' && stored.generation !== base.generation;
}

/** The writes that keep the version that lost a conflict. */
export function rescueWrites<Value>(kind: Kind<Value>, loser: Value, winner?: Value): Writes {
  const records = kind.rescue?.(loser, winner) ?? [];
  return records.map((record) => [keyOf(record.kind, newId()), firstEnvelope(record)]);
}

/**
 * Conflict resolution: a three-way comparison of a pending write, the base that it was made from, and the `raw`
 * record that its transaction has just read. No version is ever dropped. It touches no disk, so a backup or a
 * list can also ask what an unsaved edit would come to.
 */
export function resolveWrite<Value>(
  kind: Kind<Value>,
  pending: PendingWrite<Value>,
  raw: unknown,
): WriteResolution<Value> {
  const { id, value, changed, writer, edit, base } = pending;
  const reading = readRecord(kind, raw);
  const stored = typeof reading === 'string' ? undefined : reading;
  const next: Envelope<Value> = {
    version: kind.version,
    generation: stored?.generation ?? newId(),
    revision: ((stored ?? base)?.revision ?? 0) + 1,
    changed,
    writer,
    edit,
    value,
  };
  type Written = 'stored' | 'merged' | 'forked' | 'rescued';
  const write = (outcome: Written, envelope = next, before: Writes = [], at = id): WriteResolution<Value> => {
    return { outcome, id: at, envelope, writes: [...before, [keyOf(kind, at), envelope]] };
  };
  const fork = () =>
    write('forked', { ...next, generation: newId(), value: kind.copy?.(value) ?? value }, [], newId());

  if (reading === 'damaged') return write('stored', next, setAside(keyOf(kind, id), raw));
  if (reading === 'newer') return kind.rescue ? { outcome: 'refused', writes: [] } : fork();

  // A writer's own record is no conflict, whatever the base says: its last write may have landed unconfirmed.
  const ownWrite = writer !== '' && stored?.writer === writer;
  const deleted = !ownWrite && wasDeleted(base, stored);
  if (deleted && kind.rescue) {
    return { outcome: 'displaced', envelope: stored, writes: rescueWrites(kind, value, stored?.value) };
  }
  if (!stored) return write('stored');

  const known = { outcome: 'known', id, envelope: stored, writes: [] } as const;
  if ((ownWrite && stored.edit >= edit) || sameJson(stored.value, value)) return known;
  const unchanged = stored.generation === base?.generation && stored.revision === base.revision;
  if (ownWrite || unchanged) return write('stored');

  const merged = kind.merge?.(value, stored.value, deleted ? undefined : base?.value);
  if (merged === undefined) {
    return kind.rescue ? write('rescued', next, rescueWrites(kind, stored.value, value)) : fork();
  }
  // Unsigned, since the writer has not seen this version and must not count it as its own.
  return sameJson(merged, stored.value) ? known : write('merged', { ...next, value: merged, writer: '' });
}
