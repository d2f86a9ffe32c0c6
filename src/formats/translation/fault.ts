import type { Message } from '../../messages/message.js';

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
    readonly mistake: Message,
    readonly place: Place,
  ) {
    super(mistake.id);
  }
}

export function refuse(mistake: Message, place: Place): never {
  throw new TranslationFault(mistake, place);
}
