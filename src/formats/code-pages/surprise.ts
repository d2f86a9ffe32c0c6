import type { Language } from './languages.js';

/** In nats, like the costs of letters. */
const COSTS = {
  ascii: 2.8,
  foreignLetter: 13,
  oddSpelling: 6,
  oddCapital: 7,
  allCapitals: 2,
  /** For each pair of neighbouring accented letters. */
  accentRun: 1.5,
  loneLetter: 2,
  mixedScripts: { latin: 0, alphabet: 8, ideographs: 4 },
  otherLanguage: 4,
  usualSign: 5,
  rareSign: 11,
  misplacedSign: 7,
  notText: 25,
};

const WORD = /(?:(?![ªºµˆˇƒ])[\p{L}\p{M}])+/gu;
const USUAL_SIGN = /[’‘“”„–—…«»°×÷≈≠≤≥€£•·½¼¾²³±µ©®™§¿¡ºª´№\u00a0،؛؟、。，．！？：；（）「」『』・～\u3000]/u;
const NOT_TEXT = /[\p{Cc}\p{Co}\p{Cn}\uFFFD]/u;
const LETTER = '(?![ªºµ])[\\p{L}]';
/** A sign where only a letter belongs, as in £ukasz, Pawe³ or ¿aba. */
const MISPLACED_SIGN = new RegExp(
  [
    `(?![’‘“„«»–—…·×´¿¡µ\u00a0、。，．！？：；（）「」『』・～\u3000])[^\\p{L}\\p{M}\\p{ASCII}](?!(?<=°)[CF]|(?<=[¼½¾])(?:in|[cm]m)\\b)(?=${LETTER})`,
    `(?<=${LETTER})[„£¿¡§±©¹¼½¾¥•‘]|(?<!\\p{L}|«[^»]*)»`,
    '(?<=[aeiou])–(?=[aeiou][a-z]{0,2}\\b)|[、。，．！？：；（）「」『』・～\u3000](?=[a-z])',
    `(?<=${LETTER})[“”«»](?=${LETTER})`,
    '(?<=\\p{L}{3})[³ºª]|[ºª](?![CF])(?=\\p{L})|(?<=\\p{L})µ',
    '(?<=\\p{L})(?<![lL])·(?=\\p{L})|[°£¼½¾±§©®µ²³×÷·´](?=[£¼½¾±§©®¡¿²³×÷·´])',
    '¿(?![^]*\\?)|¡(?![^]*!)',
  ].join('|'),
  'gu',
);
/** Greek marks the stress of every word with two syllables, unless it is in capitals. */
const UNSTRESSED_GREEK = /^[Α-Ω]?[α-ω]*[αεηιουω][βγδζθκλμνξπρστφχψ]+[αεηιουω][α-ω]*$/;

const count = (text: string, pattern: RegExp | undefined) => (pattern && text.match(pattern)?.length) ?? 0;
const isAscii = (text: string) => !/\P{ASCII}/u.test(text);

function capitalsCost(word: string): number {
  if (/^\p{Lu}{2,}$/u.test(word)) return COSTS.allCapitals;
  // Names in programs are often in camel case, so only a capital outside ASCII, or straight after one, counts.
  const odd =
    /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})|(?<=\p{Lu}{2})(?![a-zß])\p{Ll}/gu;
  return count(word, odd) * COSTS.oddCapital;
}

function wordCost(word: string, { script, letters, odd }: Language): number {
  // A capital sigma has only one form, so its place at the end says nothing.
  const lower = word.replaceAll('İ', 'ı').toLowerCase();
  let cost = 0;
  for (const letter of lower) cost += isAscii(letter) ? 0 : (letters.get(letter) ?? COSTS.foreignLetter);
  cost += count(lower, odd) * COSTS.oddSpelling;
  cost += count(lower, /[a-z](?=[^a-z])|[^a-z](?=[a-z])/gu) * COSTS.mixedScripts[script];
  if (script === 'latin') return cost + count(lower, /[^a-z](?=[^a-z])/gu) * COSTS.accentRun;
  if (script === 'alphabet' && word.length === 1) return cost + COSTS.loneLetter;
  return cost + (UNSTRESSED_GREEK.test(word) ? COSTS.oddSpelling : 0);
}

function signCost(sign: string): number {
  if (NOT_TEXT.test(sign)) return COSTS.notText;
  return USUAL_SIGN.test(sign) ? COSTS.usualSign : COSTS.rareSign;
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

/** How unlike writing a text is, in the likeliest of these languages. Odd words may come from the others. */
export function surpriseOf(text: string, languages: readonly Language[]): number {
  const words = (text.match(WORD) ?? []).filter((word) => !isAscii(word));
  const costs = words.map((word) => languages.map((language) => wordCost(word, language)));
  const asLoan = costs.map((each) => Math.min(...each) + COSTS.otherLanguage);
  const totals = languages.map(
    ({ rarity = 0 }, language) =>
      rarity + sum(costs.map((each, word) => Math.min(each[language], asLoan[word]))),
  );
  const signs = text.replace(WORD, '').match(/\P{ASCII}/gu) ?? [];
  return (
    Math.min(...totals) +
    sum(words.map(capitalsCost)) +
    sum(signs.map(signCost)) +
    count(text, MISPLACED_SIGN) * COSTS.misplacedSign +
    // A two-byte code page may swallow an ASCII letter, which it then need not pay for.
    count(text, /\p{ASCII}/gu) * COSTS.ascii
  );
}
