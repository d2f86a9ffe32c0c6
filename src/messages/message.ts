/**
 * The arguments of each message, by id. `npm run messages` fills this in from `locales/en`, as declarations in
 * `locales/types`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface MessageTypes {}

export type MessageId = keyof MessageTypes;

/** The ids of the messages that take no arguments, for tables of labels. */
export type PlainMessageId = {
  [Id in MessageId]: MessageTypes[Id] extends undefined ? Id : never;
}[MessageId];

/** Someone's own words, or another message. */
export type Phrase = string | Message;

export type MessageArgument = Phrase | number | readonly Phrase[];

/** Something to tell a user, not yet in any language. It is plain JSON, so it can come from a worker. */
export interface Message {
  readonly id: MessageId;
  readonly args?: Readonly<Record<string, MessageArgument>>;
}

export type ArgumentsOf<Id extends MessageId> = MessageTypes[Id] extends undefined
  ? []
  : [args: MessageTypes[Id]];

export function message<Id extends MessageId>(id: Id, ...[args]: ArgumentsOf<Id>): Message {
  return args ? { id, args } : { id };
}
