import * as v from 'valibot';
import type { HistoryKind } from './history.js';

/** One sort of stored thing. Its values are plain JSON. */
export interface Kind<Value> {
  /** Lower-case letters and hyphens. It starts each key, and names a folder in a backup. */
  readonly name: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Value>;
  /**
   * Joins two versions of a record, or gives nothing if one would lose work: a true conflict.
   * `base` is the version that both came from, when it is known.
   */
  merge?(incoming: Value, stored: Value, base: Value | undefined): Value | undefined;
  /** After a true conflict the incoming version gets a new id. This marks it as the copy. */
  copy?(value: Value): Value;
  /** For records that must keep their id: one version wins, and this says how the other is kept. */
  rescue?(loser: Value, winner: Value | undefined): readonly NewRecord[];
  /** Where earlier versions are kept as a record is edited, and which part of it they hold. */
  readonly history?: { readonly kind: HistoryKind<unknown>; contentOf(value: Value): unknown };
  /** What its owner calls a record, for saying which work cannot be read. */
  titleOf?(value: Value): string;
  /** Can be made again, so it is not backed up and a failure to store it is not reported. */
  readonly disposable?: boolean;
}

export interface NewRecord {
  readonly kind: Kind<unknown>;
  readonly value: unknown;
}

/** What IndexedDB holds under the key `KIND/ID`. */
export interface Envelope<Value = unknown> {
  readonly version: number;
  /** Random, and new each time the id is used afresh, so that no version is mistaken for one before a deletion. */
  readonly generation: string;
  readonly revision: number;
  /** Milliseconds since 1970. */
  readonly changed: number;
  /** Who wrote it and which of their edits it was, so that a write made twice is known. */
  readonly writer: string;
  readonly edit: number;
  readonly value: Value;
}

export interface Stored<Value> {
  readonly id: string;
  readonly changed: number;
  readonly value: Value;
}

export type ParsedRecord<Value> = Envelope<Value> | 'absent' | 'damaged' | 'newer';

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const LAST_DATE = 8.64e15;

export const timeSchema = v.pipe(v.number(), v.minValue(0), v.maxValue(LAST_DATE));

const envelopeSchema = v.object({
  version: count,
  generation: v.fallback(v.string(), ''),
  revision: v.fallback(count, 0),
  changed: v.fallback(timeSchema, 0),
  writer: v.fallback(v.string(), ''),
  edit: v.fallback(count, 0),
  value: v.unknown(),
});

export function isNewer(raw: unknown, version: number): boolean {
  return v.is(v.object({ version: v.pipe(count, v.gtValue(version)) }), raw);
}

export function readRecord<Value>(kind: Kind<Value>, raw: unknown): ParsedRecord<Value> {
  if (raw === undefined) return 'absent';
  if (isNewer(raw, kind.version)) return 'newer';
  const envelope = v.safeParse(envelopeSchema, raw);
  if (!envelope.success || envelope.output.version !== kind.version) return 'damaged';
  const value = v.safeParse(kind.schema, envelope.output.value, { abortEarly: true });
  return value.success ? { ...envelope.output, value: value.output } : 'damaged';
}

/** `crypto.randomUUID` is missing where a school serves the app over plain HTTP. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

export function keyOf(kind: { readonly name: string }, id: string): string {
  return `${kind.name}/${id}`;
}

export function firstEnvelope({ kind, value }: NewRecord): Envelope {
  const changed = Date.now();
  return { version: kind.version, generation: newId(), revision: 1, changed, writer: '', edit: 0, value };
}

export const SET_ASIDE = 'set-aside/';

/** The writes that keep an unreadable record out of the way, exactly as it was. */
export function setAside(key: string, raw: unknown): [string, unknown][] {
  return [
    [`${SET_ASIDE}${newId()}/${key}`, raw],
    [key, undefined],
  ];
}
