const OPENING_CHARACTERS = 12_000;

/** A first look, cheap enough for any dropped file. The reader gives the verdict. */
export function looksLikeLesson(text: string): boolean {
  return /^[^\S\n]{0,20}madeup[-–‑ ]lesson[^\S\n]{0,20}:/im.test(text.slice(0, OPENING_CHARACTERS));
}

export function looksLikeHandIn(text: string): boolean {
  return text.trimStart().startsWith('{') && /"format"\s{0,9}:\s{0,9}"madeup-hand-in"/.test(text);
}
