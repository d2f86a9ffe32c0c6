const OPENING_CHARACTERS = 12_000;

/** A first look, cheap enough for any dropped file. The reader gives the verdict. */
export function looksLikeLesson(text: string): boolean {
  // A word processor may have made the line bold or a heading, or put a backslash before its hyphen.
  const version = /^(?:[^\S\n]|[#*_\\\u200B]){0,20}madeup\\?[-–‑ ]lesson(?:[^\S\n]|[*_\\]){0,20}:/im;
  return version.test(text.slice(0, OPENING_CHARACTERS));
}

export function looksLikeHandIn(text: string): boolean {
  return text.trimStart().startsWith('{') && /"format"\s{0,9}:\s{0,9}"madeup-hand-in"/.test(text);
}
