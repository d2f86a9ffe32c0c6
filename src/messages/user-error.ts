import type { Message } from './message.js';

/** Thrown when a user's program, file or link cannot be used. Any other error is a bug of ours. */
export class UserError extends Error {
  override readonly name = 'UserError';
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.id);
    this.reason = reason;
  }
}

export function fail(reason: Message): never {
  throw new UserError(reason);
}
