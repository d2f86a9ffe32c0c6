const OPENING_CHARACTERS = 12_000;

/** A first look, cheap enough for any dropped file. The reader gives the verdict. */
export function looksLikeLesson(text: string): boolean {
  // A word processor may have made the line bold or a heading, or put a backslash before its hyphen.
  const version = /^(?:[^\S\n]|[#*_\\\u200B]){0,20}madeup\\?[-–‑ ]lesson(?:[^\S\n]|[*_\\]){0,20}:/im;
  return version.test(text.slice(0, OPENING_CHARACTERS));
}

/** Between the words of a pasted hand-in there may be line ends, and the `>` marks of a reply. */
const HAND_IN_START =
  /\{[\s>]{0,99}["“]format["”][\s>]{0,99}:[\s>]{0,99}["“]madeup-[\s>]{0,99}hand-[\s>]{0,99}in["”]/g;
const MOST_HAND_INS = 200;

/** Where hand-ins begin in a message. One that a program mentions in a comment does not count. */
export function handInStarts(text: string): number[] {
  const starts = [];
  for (const { 0: opening, index } of text.matchAll(HAND_IN_START)) {
    const inComment =
      !opening.includes('\n') && /--[^\n]*$/.test(text.slice(Math.max(0, index - 200), index));
    if (!inComment) starts.push(index);
    if (starts.length === MOST_HAND_INS) break;
  }
  return starts;
}

export function looksLikeHandIn(text: string): boolean {
  if (text.trimStart().startsWith('{') && /"format"\s{0,9}:\s{0,9}"madeup-hand-in"/.test(text)) return true;
  return handInStarts(text).length > 0 && !looksLikeLesson(text);
}
