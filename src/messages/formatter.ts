import {
  FluentBundle,
  FluentResource,
  FluentType,
  type FluentValue,
  type FluentVariable,
} from '@fluent/bundle';
import type { Locale } from './locale.js';
import { message, type Message, type MessageArgument, type Phrase } from './message.js';

/** Which editor the reader is looking at. It decides what a builtin is called, and how advice is put. */
export type Editor = 'blocks' | 'text';

const LONGEST_QUOTE = 40;
const MOST_LISTED = 8;
const [LEFT_TO_RIGHT_ISOLATE, POP_ISOLATE] = ['\u2066', '\u2069'];

/** Carries a list through Fluent, which takes only strings, numbers and dates. */
class FluentList extends FluentType<readonly string[]> {
  toString(): string {
    return this.value.join(', ');
  }
}

const textOf = (value: FluentValue) => String(value.valueOf());

/** Cuts between characters, never through an emoji's surrogate pair. */
function shortened(text: string, most: number): string {
  const start = [...text.slice(0, most * 2 + 1)];
  return start.length > most ? `${start.slice(0, most).join('')}…` : text;
}

/** Words messages in one locale. `docs/internals/messages.md` describes the functions that it gives them. */
export class Formatter {
  readonly locale: Locale;
  readonly #bundle: FluentBundle;
  /** Of the message being worded. Fluent gives its functions no context of their own. */
  #editor: Editor = 'text';

  constructor(locale: Locale) {
    this.locale = locale;
    this.#bundle = new FluentBundle(locale.tag, {
      useIsolating: locale.direction === 'rtl',
      transform: locale.transform,
      functions: {
        QUOTE: ([text], { most }) => this.#quote(textOf(text), Number(most ?? LONGEST_QUOTE)),
        CODE: ([text], { most }) => this.#code(most ? shortened(textOf(text), Number(most)) : textOf(text)),
        BUILTIN: ([name]) => this.#builtin(textOf(name)),
        LIST: ([list], options) => this.#list(list as FluentList, options),
      },
    });
    for (const resource of locale.resources) this.#bundle.addResource(new FluentResource(resource));
  }

  /** Throws if the message is unknown or lacks an argument, which the types prevent. */
  format(phrase: Phrase, editor: Editor = 'text'): string {
    if (typeof phrase === 'string') return phrase;
    const args: Record<string, FluentVariable> = { editor };
    for (const [name, value] of Object.entries(phrase.args ?? {})) args[name] = this.#variable(value, editor);
    const pattern = this.#pattern(phrase.id);
    if (!pattern) throw new RangeError(`There is no message ${phrase.id}.`);
    this.#editor = editor;
    return this.#bundle.formatPattern(pattern, args);
  }

  #pattern(id: string) {
    const [name, attribute] = id.split('.');
    const found = this.#bundle.getMessage(name);
    return attribute ? found?.attributes[attribute] : found?.value;
  }

  #variable(value: MessageArgument, editor: Editor): FluentVariable {
    if (typeof value === 'number') return value;
    if (typeof value === 'string' || 'id' in value) return this.format(value, editor);
    return new FluentList(value.map((item) => this.format(item, editor)));
  }

  #quote(text: string, most = LONGEST_QUOTE): string {
    return this.format(message('quotation', { text: shortened(text, most) }), this.#editor);
  }

  #code(text: string): string {
    return this.locale.direction === 'rtl' ? LEFT_TO_RIGHT_ISOLATE + text + POP_ISOLATE : text;
  }

  /** A name with no block of its own, such as a child's function, is the same in both editors. */
  #builtin(name: string): string {
    const id = `builtin-${name.replace(/^\./, '')}`;
    if (this.#editor === 'text' || name.includes('.', 1) || !this.#pattern(id)) return this.#code(name);
    return this.#quote(this.format({ id } as Message, 'blocks'));
  }

  #list(
    { value: items }: FluentList,
    { type, each, separator, most = String(separator ? Infinity : MOST_LISTED) }: Record<string, FluentValue>,
  ) {
    const shown = items.slice(0, Number(most)).map((item) => {
      if (each === 'quote') return this.#quote(item);
      if (each === 'builtin') return this.#builtin(item);
      return each === 'code' ? this.#code(item) : item;
    });
    const count = items.length - shown.length;
    if (count > 0) shown.push(this.format(message('list-more', { count }), this.#editor));
    const { transform = (words: string) => words } = this.locale;
    if (separator) return shown.join(transform(textOf(separator)));
    const options = { type: type === 'or' ? 'disjunction' : 'conjunction' } as const;
    const parts = new Intl.ListFormat(this.locale.tag, options).formatToParts(shown);
    return parts.map(({ type, value }) => (type === 'literal' ? transform(value) : value)).join('');
  }
}
