import type { HistoryKind, Version } from './history.js';
import { linesOf, textLoss } from './text-loss.js';

const MILLISECONDS_BETWEEN_VERSIONS = 2 * 60_000;
/** Losing this many characters matters: in one edit, or rubbed out over many. */
const CHARACTERS = { fewest: 4, atOnce: 20, gradually: 200 };

/** Whether one edit took away more than a slip of the finger would. */
function isDestructive(was: string, is: string): boolean {
  const { characters, linesChanged, linesRemoved } = textLoss(was, is);
  const enough = Math.max(CHARACTERS.fewest, Math.min(CHARACTERS.atOnce, was.length / 2));
  const mostLines = linesChanged > Math.max(1, linesOf(was).length / 2);
  return characters >= enough || linesRemoved > 1 || (mostLines && characters > 0);
}

function isRubbedOut(fullest: number, length: number): boolean {
  const lost = fullest - length;
  return lost >= CHARACTERS.fewest && lost > Math.min(fullest / 2, CHARACTERS.gradually);
}

/**
 * Watches the edits to one record and picks the moments worth going back to. Each field is judged by itself,
 * since wiping out one hint is a small change to a whole lesson.
 */
export class VersionPicker<Content> {
  readonly #fieldsOf: HistoryKind<Content>['fieldsOf'];
  #lastPicked = -Infinity;
  /** For each field, the work as it was before that field began to shrink. */
  readonly #fullest = new Map<string, { readonly version: Version<Content>; readonly length: number }>();

  constructor({ fieldsOf }: HistoryKind<Content>) {
    this.#fieldsOf = fieldsOf;
  }

  /** Gives the versions to keep, now that `before` has been edited into `after`. */
  edited(before: Version<Content>, after: Version<Content>): Version<Content>[] {
    const [old, fields] = [this.#fieldsOf(before.work), this.#fieldsOf(after.work)];
    const isDue = after.at - this.#lastPicked >= MILLISECONDS_BETWEEN_VERSIONS;
    const picked = new Map<Content, Version<Content>>();
    for (const name of new Set([...old.keys(), ...fields.keys()])) {
      const [was, is] = [old.get(name) ?? '', fields.get(name) ?? ''];
      if (was === is) continue;
      if (isDue || isDestructive(was, is)) picked.set(before.work, before);
      const fullest = this.#fullest.get(name) ?? { version: before, length: was.length };
      const rubbedOut = isRubbedOut(fullest.length, is.length);
      if (rubbedOut) picked.set(fullest.version.work, fullest.version);
      // What remains of a field that was rubbed out is in that version, so it is watched only once it grows.
      const hasGrown = is.length >= Math.max(fullest.length, was.length);
      if (hasGrown) this.#fullest.set(name, { version: after, length: is.length });
      else this.#fullest.set(name, rubbedOut ? { version: after, length: 0 } : fullest);
    }
    if (picked.size > 0) this.#lastPicked = after.at;
    const hasText = ({ work }: Version<Content>) => [...this.#fieldsOf(work).values()].join('').trim() !== '';
    return [...picked.values()].filter(hasText);
  }
}
