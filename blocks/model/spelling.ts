import type { Span } from '../../src/language/source.js';

/** A place in a block's text for something that a child can change. */
export type TemplateHole =
  /** `text` is how `value` was spelt: `~=` for `≈`, a string with its quotes. */
  | { readonly field: string; readonly value?: string; readonly text?: string }
  /** `blank` is how the socket was spelt if it was empty. */
  | { readonly socket: string; readonly blank?: string }
  | { readonly body: string; readonly oneLine?: boolean };

/** A block's own words, punctuation and spacing, with holes for the rest. */
export type Template = readonly (string | TemplateHole)[];

/** Exactly how a block was written. Filling every template in gives back the source, byte for byte. */
export interface Spelling {
  readonly template: Template;
  /** Around a value, its brackets. After a statement, the rest of its line. */
  before: Template;
  after: Template;
  /** The line breaks and spaces between a statement and whatever precedes it. */
  lead: string;
  /** Of the line on which the block's statement starts. */
  readonly indent: string;
  span: Span;
}

/** Starts each line of a disabled block. */
export const OFF = '--off ';

export const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

/** What follows the last line break. */
export const lastLine = (text: string): string =>
  text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1).replace('\ufeff', '');

/** Rewrites each line but the first. */
export const mapLaterLines = (text: string, rewrite: (line: string, last: boolean) => string): string =>
  text.replace(
    /([\r\n])([^\r\n]*)/g,
    (whole, lineBreak: string, line: string, at: number) =>
      lineBreak + rewrite(line, at + whole.length === text.length),
  );
