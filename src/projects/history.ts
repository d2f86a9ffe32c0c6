import * as v from 'valibot';
import { timeSchema, type Kind } from './storage/record.js';
import { workSchema } from './work-schema.js';
import type { Work } from './work.js';

export const MOST_VERSIONS = 50;
export const MOST_HISTORY_CHARACTERS = 1_000_000;
const MILLISECONDS_BETWEEN_VERSIONS = 2 * 60_000;
const NEWEST_SPARED = 5;

export interface Version {
  /** When the project last looked like this. */
  readonly at: number;
  readonly work: Work;
}

/** Earlier versions of one project, newest first, stored under the project's id. */
export interface History {
  readonly versions: readonly Version[];
}

/** The version closest in time to its neighbours, for its age. Dropping these keeps the far past in reach. */
function leastMissed(versions: readonly Version[]): number {
  let [chosen, least] = [versions.length - 1, Infinity];
  for (let index = NEWEST_SPARED; index < versions.length - 1; index++) {
    const gap = versions[index - 1].at - versions[index + 1].at;
    const worth = gap / (versions[0].at - versions[index].at + 1);
    if (worth < least) [chosen, least] = [index, worth];
  }
  return chosen;
}

/** Holds each text once, and thins the rest to the limits. The newest version stays whatever its size. */
export function historyOf(given: readonly Version[]): History {
  const seen = new Set<string>();
  const versions = [...given]
    .sort((a, b) => b.at - a.at)
    .filter(({ work }) => !seen.has(work.source) && seen.add(work.source))
    .slice(0, MOST_VERSIONS * 2);
  const sizes = versions.map((version) => JSON.stringify(version).length);
  let characters = sizes.reduce((sum, size) => sum + size, 0);
  while (versions.length > MOST_VERSIONS || (versions.length > 1 && characters > MOST_HISTORY_CHARACTERS)) {
    const index = leastMissed(versions);
    versions.splice(index, 1);
    characters -= sizes.splice(index, 1)[0];
  }
  return { versions };
}

export const historyKind: Kind<History> = {
  name: 'history',
  version: 1,
  schema: v.object({ versions: v.array(v.object({ at: timeSchema, work: workSchema })) }),
  merge: (arriving, stored) => historyOf([...stored.versions, ...arriving.versions]),
};

/** Watches the edits to one project and picks the moments worth going back to. */
export class VersionPicker {
  #lastPicked = -Infinity;
  /** The work as it was before the code began to shrink. */
  #fullest: Version | undefined;

  /** Gives the versions to keep, now that `before` has been edited into `after`. */
  edited(before: Version, after: Version): Version[] {
    const [was, is] = [before.work.source, after.work.source];
    if (was === is) return [];
    const picked = new Set<Version>();
    if (after.at - this.#lastPicked >= MILLISECONDS_BETWEEN_VERSIONS || mostlyReplaced(was, is)) {
      picked.add(before);
    }
    if (this.#lastPicked === -Infinity) this.#fullest = before;
    if (this.#fullest && is.length < this.#fullest.work.source.length / 2) {
      picked.add(this.#fullest);
      this.#fullest = undefined;
    }
    if (is.length >= (this.#fullest?.work.source ?? was).length) this.#fullest = after;
    if (picked.size > 0) this.#lastPicked = after.at;
    return [...picked].filter(({ work }) => work.source.trim() !== '');
  }
}

/** Whether one edit took away most of the lines, as selecting everything and pasting does. */
function mostlyReplaced(was: string, is: string): boolean {
  const lines = was.split('\n').filter((line) => line.trim());
  const remaining = new Set(is.split('\n'));
  return lines.length > 1 && lines.filter((line) => remaining.has(line)).length < lines.length / 2;
}
