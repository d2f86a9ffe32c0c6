import { handInStarts } from '../recognise.js';

const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
const QUOTE_MARK = '[ \\t\\u00a0]{0,9}>';
/** A string, perhaps broken across lines and even within an escape, or a bracket. */
const TOKEN = /"[^"\\]*(?:\\\n*[^\n][^"\\]*)*"|[{}]|"/g;
/** No mail program wraps lines more narrowly than this. */
const NARROWEST = 40;
/** How far back along a program's line to look for an open string. */
const LONGEST_LINE = 400;

export interface Mended {
  readonly json: string;
  /** Whether a program's spacing had to be guessed, so that it may not be as the pupil wrote it. */
  readonly guessed: boolean;
}

/** Takes off the `>` marks of a reply, as many as the hand-in's first line has. */
function unquoted(text: string, start: number): { text: string; uneven: boolean } {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const depth = new RegExp(`^(?:${QUOTE_MARK})*`).exec(before)![0].split('>').length - 1;
  if (depth === 0) return { text: text.slice(start), uneven: false };
  const marks = new RegExp(`\\n(?:${QUOTE_MARK}){1,${depth}}[ \\u00a0]?`, 'g');
  // A line that wrapped after it was quoted has no mark, and may begin with the program's own `>`.
  const own = text.slice(start, text.lastIndexOf('}'));
  return {
    text: text.slice(start).replace(marks, '\n'),
    uneven: /\n[^>\n]/.test(own) && own.includes(' > '),
  };
}

/** Up to the bracket that closes the first one. */
function firstObject(text: string): string | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '"') return undefined;
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return text.slice(0, index + 1);
  }
  return undefined;
}

/**
 * Mail is wrapped at a space, which is dropped, or else cut at a fixed width, which drops nothing.
 * Only wrapping leaves a broken line shorter than the longest.
 */
function layoutOf(json: string): { width: number; wrapped: boolean } {
  const width = json.split('\n').reduce((most, line) => Math.max(most, line.length), NARROWEST);
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    if (!token.includes('\n')) continue;
    const broken = json.slice(json.lastIndexOf('\n', index) + 1, index + token.lastIndexOf('\n')).split('\n');
    if (broken.some((line) => line !== '' && line.length < width - 1)) return { width, wrapped: true };
  }
  return { width, wrapped: false };
}

/** Whether a break after this text falls in a program's indentation, or perhaps in one of its strings. */
function spacingShows(before: string): boolean {
  return /\\"|[“‘']|^n *$/.test(before.slice(before.lastIndexOf('\\n') + 1));
}

/** Undoes what mail does to the text of a hand-in: words around it, quoting, wrapping and no-break spaces. */
export function mendHandIn(message: string): Mended | undefined {
  const [start] = handInStarts(message);
  if (start === undefined) return undefined;
  const { text, uneven } = unquoted(message, start);
  const object = firstObject(text);
  if (!object) return undefined;
  // We write no no-break space outside a string. If one is there, mail replaced spaces, inside the strings too.
  const spacesChanged = object.replace(TOKEN, '').search(NO_BREAK_SPACE) >= 0;
  const spaced = spacesChanged ? object.replace(NO_BREAK_SPACE, ' ') : object;
  const { width, wrapped } = layoutOf(spaced);
  const cuts = new Set(spaced.split('\n').filter(({ length }) => length >= width - 1));
  let guessed = false;

  // Joins a JSON string that mail broke across lines, putting back a space wherever wrapping dropped one.
  const rejoin = (token: string) => {
    const [first, ...fragments] = token.split(/\n+/);
    let [joined, last, recent] = [first, first, first.slice(-LONGEST_LINE)];
    for (const fragment of fragments) {
      const keptSpace = last.endsWith(' ') || fragment.startsWith(' ');
      const inEscape = /(?<!\\)(\\\\)*\\(u[\da-f]{0,3})?$/i.test(last.slice(-20));
      const inLongWord = !last.includes(' ') && last.length >= width - 1;
      // One full line alone may have been either wrapped or cut, and wrapping is the commoner.
      const dropped = (wrapped || cuts.size === 1) && !keptSpace && !inEscape && !inLongWord;
      const atHyphen = dropped && /[a-z]-$/i.test(last.slice(-2));
      const unsure = !wrapped || uneven || inEscape || inLongWord || atHyphen || fragment.startsWith(' ');
      guessed ||= unsure || spacingShows(recent);
      const added = (dropped ? ' ' : '') + fragment;
      joined += added;
      recent = (recent + added).slice(-LONGEST_LINE);
      last = fragment;
    }
    // A program that has runs of spaces within its lines may have lost one at a break.
    if (fragments.length > 0) guessed ||= /(?<!\\n)(?<=\S) {2}/.test(joined);
    return joined;
  };
  const json = spaced.replace(TOKEN, rejoin);
  // A no-break space in a program's own string may be the pupil's or the mail's.
  const inLettering = /\\"[^"\\]{0,200}[\u00a0\u202f][^"\\]{0,200}\\"/.test(object);
  return { json, guessed: guessed || (spacesChanged && inLettering) || json.includes('\uFFFD') };
}

/** A message may hold several hand-ins, as when it quotes an earlier one. Gives the part that holds each. */
export function splitHandIns(message: string): string[] {
  const lineStarts = handInStarts(message).map((start, index, starts) => {
    const lineStart = message.lastIndexOf('\n', start) + 1;
    return index === 0 ? 0 : lineStart > starts[index - 1] ? lineStart : start;
  });
  if (lineStarts.length < 2) return [message];
  return lineStarts.map((start, index) => message.slice(start, lineStarts[index + 1]));
}
