import * as v from 'valibot';
import type { Database } from './database.js';
import type { ReadResult } from './read-result.js';
import { timeSchema, type Kind } from './record.js';
import { linesMissing } from './text-loss.js';

export const MOST_VERSIONS = 50;
export const MOST_HISTORY_CHARACTERS = 1_000_000;
const NEWEST_SPARED = 5;

export interface Version<Content> {
  /** When the record last looked like this. */
  readonly at: number;
  readonly work: Content;
}

/** Earlier versions of one record, newest first, stored under that record's id. */
export interface History<Content> {
  readonly versions: readonly Version<Content>[];
}

export interface HistoryKind<Content> extends Kind<History<Content>> {
  /** What someone wrote, under a name for each place that they can write in. */
  fieldsOf(content: Content): ReadonlyMap<string, string>;
  /** All the fields, as lines. Versions with the same text count as one. */
  textOf(content: Content): string;
}

interface Candidate {
  readonly at: number;
  readonly text: string;
  readonly size: number;
}

/**
 * The version to drop: one that is close in time to its neighbours, for its age, and holds little that the
 * next one lacks. That keeps the far past in reach, and the moments before something was deleted.
 */
function leastMissed(versions: readonly Candidate[]): number {
  let [chosen, least] = [versions.length - 1, Infinity];
  for (let index = NEWEST_SPARED; index < versions.length - 1; index++) {
    const [newer, { at, text }, older] = versions.slice(index - 1);
    const spacing = (newer.at - older.at + 1) / (versions[0].at - at + 1);
    const worth = spacing * (1 + linesMissing(text, newer.text).length) ** 2;
    if (worth < least) [chosen, least] = [index, worth];
  }
  return chosen;
}

/** Holds each text once, and thins the rest to the limits. The newest version stays whatever its size. */
export function historyOf<Content>(
  { textOf }: Pick<HistoryKind<Content>, 'textOf'>,
  given: readonly Version<Content>[],
): History<Content> {
  const seen = new Set<string>();
  const kept = given
    .toSorted((a, b) => b.at - a.at)
    .slice(0, MOST_VERSIONS * 3)
    .map((version) => ({ version, at: version.at, text: textOf(version.work) }))
    .filter(({ text }) => !seen.has(text) && seen.add(text))
    .map((each) => ({ ...each, size: JSON.stringify(each.version).length }));
  let characters = kept.reduce((sum, { size }) => sum + size, 0);
  while (kept.length > MOST_VERSIONS || (kept.length > 1 && characters > MOST_HISTORY_CHARACTERS)) {
    characters -= kept.splice(leastMissed(kept), 1)[0].size;
  }
  return { versions: kept.map(({ version }) => version) };
}

export function defineHistory<Content>(
  name: string,
  content: v.GenericSchema<unknown, Content>,
  fieldsOf: HistoryKind<Content>['fieldsOf'],
): HistoryKind<Content> {
  const textOf = (content: Content) => [...fieldsOf(content).values()].join('\n');
  const versions = v.array(v.object({ at: timeSchema, work: content }));
  return {
    name,
    version: 1,
    schema: v.object({ versions }) as v.GenericSchema<unknown, History<Content>>,
    fieldsOf,
    textOf,
    merge: (incoming, stored) => historyOf({ textOf }, [...incoming.versions, ...stored.versions]),
  };
}

export async function readVersions<Content>(
  database: Database,
  kind: HistoryKind<Content>,
  id: string,
): Promise<ReadResult<Version<Content>>> {
  const { items, complete } = await database.collection(kind).find(id);
  return { items: items.flatMap(({ value }) => value.versions), complete };
}
