import { pseudoLocalise } from './pseudo-localise.js';

/** A language's messages, and how it is written. */
export interface Locale {
  /** For `Intl` and the page's `lang`. */
  readonly tag: string;
  readonly direction: 'ltr' | 'rtl';
  /** The text of its Fluent files. */
  readonly resources: readonly string[];
  /** Rewrites each stretch of a message's own words, and none of its arguments. */
  readonly transform?: (words: string) => string;
}

const files = import.meta.glob<string>('../../locales/en/*.ftl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const english: Locale = { tag: 'en-GB', direction: 'ltr', resources: Object.values(files) };

/** English made longer, accented and right to left. Any plain letter on screen has then bypassed the messages. */
export const pseudoLocale: Locale = {
  ...english,
  tag: 'en-XB',
  direction: 'rtl',
  transform: pseudoLocalise,
};
