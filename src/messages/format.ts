import { Formatter, type Editor } from './formatter.js';
import { english, type Locale } from './locale.js';
import { message, type ArgumentsOf, type MessageId, type Phrase } from './message.js';

let formatter: Formatter | undefined;

export function useLocale(locale: Locale): void {
  formatter = new Formatter(locale);
}

export function currentLocale(): Locale {
  return formatter?.locale ?? english;
}

/** Words a message for the reader. Call it when showing one, and never while a module loads. */
export function formatMessage(phrase: Phrase, editor?: Editor): string {
  return (formatter ??= new Formatter(english)).format(phrase, editor);
}

/** Makes a message and words it at once. */
export function t<Id extends MessageId>(id: Id, ...args: ArgumentsOf<Id>): string {
  return formatMessage(message(id, ...args));
}

/** Keeps a user's own words from reordering the text round them, where markup such as `<bdi>` cannot be used. */
export function bidiIsolate(words: string): string {
  return words && currentLocale().direction === 'rtl' ? `\u2068${words}\u2069` : words;
}
