import { BLANK, KEYWORDS } from '../../../language/lexer.js';

/** Assigning these would change how Madeup behaves. */
const SETTINGS = ['nsides', 'seed'];

/** Hands out Madeup names that stay as near to the original ones as they can without clashing. */
export class NameAllocator {
  readonly #taken: Set<string>;
  readonly #outer: NameAllocator | undefined;
  readonly #lastSuffix = new Map<string, number>();

  /** Starts from the names that an importer needs for itself, or from the scope around a function. */
  constructor(start: Iterable<string> | NameAllocator) {
    this.#outer = start instanceof NameAllocator ? start : undefined;
    this.#taken = new Set(start instanceof NameAllocator ? [] : [...KEYWORDS, BLANK, ...SETTINGS, ...start]);
  }

  has(name: string): boolean {
    return this.#taken.has(name) || (this.#outer?.has(name) ?? false);
  }

  fresh(wanted: string): string {
    let name = wanted;
    let suffix = this.#lastSuffix.get(wanted) ?? 1;
    while (this.has(name)) name = `${wanted}${++suffix}`;
    this.#lastSuffix.set(wanted, suffix);
    this.#taken.add(name);
    return name;
  }
}
