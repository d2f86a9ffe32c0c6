import type { Mistake } from '../../language/mistake.js';

/** A place in the original file. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

/** Ends a translation. */
export class TranslationFault extends Error {
  constructor(
    readonly mistake: Mistake,
    readonly place: Place,
  ) {
    super(mistake.message);
  }
}

export function refuse(mistake: Mistake, place: Place): never {
  throw new TranslationFault(mistake, place);
}
