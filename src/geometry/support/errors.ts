import type { Message, MessageId, MessageTypes } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import type { SiteId } from './site.js';

/**
 * Why a builtin cannot do its work. Geometry does not know what the program called that builtin, so the message
 * lacks its `$name` until `reasonFor` supplies it.
 */
export class GeometryError extends UserError {
  reasonFor(name: string): Message {
    return { id: this.reason.id, args: { ...this.reason.args, name } };
  }
}

/** A message's arguments, less `$name`. */
type Facts<Id extends MessageId> = keyof NonNullable<MessageTypes[Id]> extends 'name'
  ? []
  : MessageTypes[Id] extends undefined
    ? []
    : [facts: Omit<MessageTypes[Id], 'name'>];

export function refuse<Id extends MessageId>(id: Id, ...[facts]: Facts<Id>): never {
  throw new GeometryError({ id, args: facts as Message['args'] });
}

/** A number for a message, as `print` would show it: rounding noise and -0 are 0. */
export const withoutNoise = (x: number): number => (Math.abs(x) < 1e-9 ? 0 : x);

/** Why the solids of a finished run cannot be united, and the call to blame if there is one. */
export class ModelError extends UserError {
  readonly site: SiteId | null;

  constructor(reason: Message, site: SiteId | null = null) {
    super(reason);
    this.site = site;
  }
}
