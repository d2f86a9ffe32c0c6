/** What a read found. A failed read is never the same as finding nothing. */
export interface ReadResult<Item> {
  readonly items: readonly Item[];
  /** False if the disk could not be read, so that there may be more. */
  readonly complete: boolean;
}

/** A record was asked for, and the disk would not say whether it holds it. */
export class ReadFailure extends Error {
  override readonly name = 'ReadFailure';
}
