import type { Version } from './history.js';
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

/** Watches the edits to one record and picks the moments worth going back to. */
export class VersionPicker<Content> {
  readonly #textOf: (content: Content) => string;
  #lastPicked = -Infinity;
  /** The work as it was before its text began to shrink. */
  #fullest: { readonly version: Version<Content>; readonly length: number } | undefined;

  constructor(textOf: (content: Content) => string) {
    this.#textOf = textOf;
  }

  /** Gives the versions to keep, newest first, now that `before` has been edited into `after`. */
  edited(before: Version<Content>, after: Version<Content>): Version<Content>[] {
    const [was, is] = [this.#textOf(before.work), this.#textOf(after.work)];
    if (was === is) return [];
    const picked: Version<Content>[] = [];
    if (after.at - this.#lastPicked >= MILLISECONDS_BETWEEN_VERSIONS || isDestructive(was, is)) {
      picked.push(before);
    }
    if (this.#lastPicked === -Infinity) this.#fullest = { version: before, length: was.length };
    const { version, length = 0 } = this.#fullest ?? {};
    if (version && length - is.length > Math.min(length / 2, CHARACTERS.gradually)) {
      if (version.work !== picked[0]?.work) picked.push(version);
      this.#fullest = undefined;
    }
    if (is.length >= (this.#fullest ?? was).length) this.#fullest = { version: after, length: is.length };
    if (picked.length > 0) this.#lastPicked = after.at;
    return picked.filter(({ work }) => this.#textOf(work).trim() !== '');
  }
}
