/** How a rule is written in a lesson file. Rules stay in English, so that files travel between schools. */
export interface CheckGrammar<Fields> {
  /** The words that name the check. The rest of the rule goes to `read`. */
  readonly opening: RegExp;
  /** Shown to a teacher whose rule cannot be read. */
  readonly example: string;
  /** Gives something falsy if it cannot. Quotes and dashes are already plain, and spaces single. */
  read(rest: string, opening: string): Fields | undefined | false | null;
  write(rule: Fields): string;
}

export const NUMBER = String.raw`-?(?:\d{1,12}(?:\.\d{1,20})?|\.\d{1,20})`;
/** What may stand between the items of a list. */
export const SEPARATORS = /^(?:[ ,]|and|then)*$/;

/** Never with an exponent, which the reader would not take. */
export function writeNumber(value: number): string {
  return String(Number(value.toFixed(6)));
}

/** Undoes a word processor's quotes and dashes. */
export function straighten(text: string): string {
  return text
    .replace(/[“”„‟]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[‐‑–−]/g, '-');
}

/** Splits at each `mark` that stands outside quotes and brackets. */
export function splitAt(mark: string, text: string): string[] {
  const parts = [''];
  let depth = 0;
  let inQuotes = false;
  for (const character of text) {
    if ('"“”„'.includes(character)) inQuotes = !inQuotes;
    else if (!inQuotes) depth += Number('({['.includes(character)) - Number(')}]'.includes(character));
    if (character === mark && depth <= 0 && !inQuotes) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
