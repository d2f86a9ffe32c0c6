import { decodeAs, decodeText, isUnicode, tidyText } from '../decode-text.js';
import {
  DAMAGED_UTF8,
  TEXT_CODE_PAGES,
  WRITINGS,
  ZIP_CODE_PAGES,
  type CodePage,
  type WritingSystem,
} from './code-pages.js';
import { DOS_LETTERS } from './dos-letters.js';
import { surpriseOf } from './surprise.js';

/** In nats. A rival within this of the best reading makes it unsure. */
const MARGIN = 3.5;
/** Windows-1252 is by far the commonest, so it needs less of a lead, and a rival needs more of a lead over it. */
const WESTERN = { encoding: 'windows-1252', lead: 1, lag: 4.5 };
/** Past this for each byte outside ASCII, even the best reading is no language that is known here. */
const MOST_SURPRISE = 9;
const SAMPLE_BYTES = 1500;
const SEARCHED_BYTES = 500_000;
const MOST_WORD_BYTES = 120;
const BINARY_SAMPLE_BYTES = 65_536;
/** Where ISO-2022-JP, which stays within ASCII, shifts to Japanese. */
// eslint-disable-next-line no-control-regex
const SHIFT_TO_JAPANESE = /\x1b\$[B@][!-~]{2,}\x1b\([BJ]/;

/** One way to read a file. */
export interface Decoding {
  readonly encoding: string;
  readonly writing: WritingSystem;
  /** The file's first few words that are outside ASCII. */
  readonly preview: string;
}

export interface Detection {
  /** The text, or the best guess at it. */
  readonly text: string;
  /** If the guess is unsure: the likely readings, best first, and all the others that are possible. */
  readonly doubt?: { readonly likely: readonly Decoding[]; readonly others: readonly Decoding[] };
}

function decode(bytes: Uint8Array, encoding: string): string {
  const letters = DOS_LETTERS[encoding];
  if (!letters) return decodeAs(bytes, encoding);
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letters[byte - 0x80])).join(
    '',
  );
}

const [SPACE, EXCLAMATION, QUESTION] = [0x20, 0x21, 0x3f];
/** No code page uses these as the second half of a character. */
const endsWord = (byte: number) => byte < 0x40 && byte !== EXCLAMATION && byte !== QUESTION;

/** The words that tell code pages apart. Each is taken once, since saying it again proves no more. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  let [size, start, telling] = [0, 0, false];
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const end = Math.min(bytes.length, first + SEARCHED_BYTES);
  for (let at = 0; at <= end && size < SAMPLE_BYTES; at++) {
    if (at < bytes.length && !endsWord(bytes[at])) {
      if (!telling && at - start > MOST_WORD_BYTES) start = at;
      // Spanish closes what ¿ and ¡ open.
      telling ||= bytes[at] >= 0x80 || (size > 0 && size < SAMPLE_BYTES / 2 && bytes[at] < 0x40);
      if (at - start < SAMPLE_BYTES) continue;
    }
    const word = telling ? String.fromCharCode(...bytes.subarray(start, at), SPACE) : '';
    if (!words.has(word)) size += word.length;
    words.add(word);
    [start, telling] = [at + 1, false];
  }
  return Uint8Array.from([...words].join(''), (character) => character.charCodeAt(0));
}

/** Best first. Code pages that read the sample alike count as one. */
function ranked(sample: Uint8Array, pages: readonly CodePage[]) {
  const scored = pages.map(({ encoding, writing, rarity }) => {
    const text = decode(sample, encoding);
    const surprise = surpriseOf(text, WRITINGS[writing].languages);
    return { encoding, writing, text, surprise, cost: surprise + rarity };
  });
  scored.sort((a, b) => a.cost - b.cost);
  return scored.filter(({ text }, index) => scored.findIndex((other) => other.text === text) === index);
}

function decodingOf({ encoding, writing, text }: Omit<Decoding, 'preview'> & { text: string }): Decoding {
  const words = text.split(' ').filter((word) => /\P{ASCII}/u.test(word));
  return { encoding, writing, preview: [...words.slice(0, 6).join(' ')].slice(0, 48).join('') };
}

/** Text has tabs, line ends and perhaps a stray or two. */
function isBinary(bytes: Uint8Array): boolean {
  const controls = bytes
    .subarray(0, BINARY_SAMPLE_BYTES)
    .filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  return controls.length > 2;
}

export const decodeIn = (bytes: Uint8Array, encoding: string) => tidyText(decode(bytes, encoding));

/** Reads text in whatever encoding it has. `locales` are the user's languages, whose code pages are likelier. */
export function detectText(bytes: Uint8Array, locales: readonly string[] = []): Detection {
  if (isUnicode(bytes) || isBinary(bytes)) {
    const text = decodeText(bytes);
    const shifts = SHIFT_TO_JAPANESE.test(text) && !/\P{ASCII}/u.test(text);
    return { text: shifts ? decodeIn(bytes, 'iso-2022-jp') : text };
  }
  const sample = sampleOf(bytes);
  // Only the old Macs ended a line with a carriage return alone.
  const fromOldMac = bytes.includes(0x0d) && !bytes.includes(0x0a);
  const isExpected = ({ encoding, writing }: CodePage) =>
    (fromOldMac && encoding.includes('mac')) || locales.some((tag) => WRITINGS[writing].tags.test(tag));
  const pages = TEXT_CODE_PAGES.map((page) =>
    isExpected(page) ? { ...page, rarity: page.rarity - MARGIN } : page,
  );
  if (/[^\p{ASCII}\uFFFD]/u.test(decodeAs(sample, 'utf-8'))) pages.push(DAMAGED_UTF8);
  const [best, ...rest] = ranked(sample, pages);
  const text = decodeIn(bytes, best.encoding);
  const isBeaten = ({ encoding, cost }: typeof best) => {
    if (best.encoding === WESTERN.encoding) return cost - best.cost >= WESTERN.lead;
    return cost - best.cost >= (encoding === WESTERN.encoding ? WESTERN.lag : MARGIN);
  };
  const unusual = sample.filter((byte) => byte >= 0x80).length;
  const asciiAlone = surpriseOf(best.text.replace(/\P{ASCII}/gu, ''), WRITINGS.western.languages);
  const isGibberish = best.surprise - asciiAlone > (unusual + 1) * MOST_SURPRISE;
  if (!isGibberish && rest.every(isBeaten)) return { text };

  const possible = rest.filter(({ writing, text }) => writing === 'unicode' || !/[\p{Cc}\uFFFD]/u.test(text));
  const close = possible.filter(
    ({ cost }, index) => index === 0 || (index < 3 && cost - best.cost < MARGIN * 2),
  );
  const likely = [best, ...close].map(decodingOf);
  return { text, doubt: { likely, others: possible.slice(close.length).map(decodingOf) } };
}

/** The names in one zip share a code page, so they are judged together. A name is only a label, so none is unsure. */
export function decodeZipNames(names: readonly Uint8Array[]): string[] {
  const utf8 = names.map((name) => decodeAs(name, 'utf-8'));
  const legacy = names.filter((_, index) => utf8[index].includes('\uFFFD'));
  if (legacy.length === 0) return utf8;
  const joined = legacy.slice(0, SAMPLE_BYTES).flatMap((name) => [...name.subarray(0, SAMPLE_BYTES), SPACE]);
  const [{ encoding }] = ranked(sampleOf(Uint8Array.from(joined)), ZIP_CODE_PAGES);
  return names.map((name) => decode(name, encoding));
}
