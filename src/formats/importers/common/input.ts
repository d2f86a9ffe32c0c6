import type { Message } from '../../../messages/message.js';
import { UserError } from '../../../messages/user-error.js';

/** A place in the original file. Lines and columns count from 1. */
export interface FilePosition {
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

/** Ends an import. */
export class ImportError extends UserError {
  constructor(
    reason: Message,
    readonly place: FilePosition,
  ) {
    super(reason);
  }
}

export function refuse(reason: Message, place: FilePosition): never {
  throw new ImportError(reason, place);
}

/** Gives the text of a file that lies beside the one being read, if there is one. */
export type Neighbours = (name: string) => string | undefined;
