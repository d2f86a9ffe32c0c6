// Markdown's backslash escapes. Google Docs puts one before most punctuation when it saves as Markdown.

const ESCAPE = /\\([!-/:-@[-`{-~])/g;
const ESCAPABLE_BACKSLASH = /\\(?=[!-/:-@[-`{-~])/g;

export function unescape(text: string): string {
  return text.replace(ESCAPE, '$1');
}

/** Text that `unescape` gives back as it is now. */
export function escape(text: string): string {
  return text.replace(ESCAPABLE_BACKSLASH, '\\\\');
}

/** A backslash between quotes may be meant, as in a picture made of characters. */
export function unescapeOutsideQuotes(text: string): string {
  return text.replace(/("[^"]*")|[^"]+/g, (match, quoted?: string) => quoted ?? unescape(match));
}

/** Madeup has no backslash outside strings and comments, so one there shows that all the code was escaped. */
export function unescapeCode(texts: readonly string[]): readonly string[] {
  const bare = (text: string) => text.replace(/"[^"]*"|(?<!\\)--.*/g, '');
  return texts.some((text) => unescape(bare(text)) !== bare(text)) ? texts.map(unescape) : texts;
}

/** A lesson that was pasted into a document as plain text comes back with even its headings escaped. */
export function unescapeFile(texts: readonly string[]): readonly string[] {
  const escaped = texts.some((text) => /^\s*\\#/.test(text)) && !texts.some((text) => /^\s*##/.test(text));
  return escaped ? texts.map(unescape) : texts;
}
