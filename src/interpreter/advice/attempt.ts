import type { Names } from '../../language/tree.js';
import type { Explanation, WantedKind } from './rule.js';

/** Sound Madeup, and the changes that led to it, outermost first. */
export interface Translation {
  readonly code: string;
  readonly changes: readonly Explanation[];
}

export type Attempt = Translation | undefined;

export function firstOf<T>(items: Iterable<T>, attempt: (item: T) => Attempt): Attempt {
  for (const item of items) {
    const found = attempt(item);
    if (found) return found;
  }
  return undefined;
}

export function changed(found: Attempt, ...before: (Explanation | undefined)[]): Attempt {
  return found && { code: found.code, changes: [...before.filter((each) => !!each), ...found.changes] };
}

/** A search under way, as its steps see it. */
export interface Search {
  readonly names: Names;
  /** Whether a step may make something up. */
  readonly guessing: boolean;
  value(code: string, wanted: WantedKind): Attempt;
}
