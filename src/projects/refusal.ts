/** A file or link that cannot be used. The message is worded for a child and can be shown as it is. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
