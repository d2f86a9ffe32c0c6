import { KEYWORDS } from '../../language/lexer.js';
import { nearest } from '../../language/suggest.js';
import type { Names, Token } from '../../language/tree.js';
import { message } from '../../messages/message.js';
import { STATEMENT_WORDINGS, VALUE_WORDINGS } from './block-wordings.js';
import { keyOf, wordsOf } from './code.js';
import { COLOUR_WORDS } from './colour-words.js';
import type { Explanation, RewriteRule, WantedKind } from './rule.js';
import { SETTING_RULES } from './setting-habits.js';
import { LATER_HABITS, STATEMENT_HABITS } from './statement-habits.js';
import { NUMBER_WORDS, OPERATION_HABITS, VALUE_HABITS } from './value-habits.js';

const STATEMENT_RULES = [...SETTING_RULES, ...STATEMENT_WORDINGS, ...STATEMENT_HABITS, ...LATER_HABITS];
const wordsIn = (parts: RewriteRule['pattern']) =>
  parts.flatMap((part) => ('words' in part ? part.words : []));

/** The words that a statement may start with, in any language that the rules know. */
export const FIRST_WORDS: ReadonlySet<string> = new Set(
  STATEMENT_RULES.flatMap(({ pattern }) =>
    wordsIn(pattern.slice(0, 1 + pattern.findIndex((part) => !('words' in part && part.optional)))),
  ),
);

/** All the words that the rules know. */
const RULE_WORDS: ReadonlySet<string> = new Set(
  [...STATEMENT_RULES, ...VALUE_WORDINGS, ...VALUE_HABITS, ...OPERATION_HABITS]
    .flatMap(({ pattern }) => wordsIn(pattern))
    .filter((word) => !NUMBER_WORDS.includes(word))
    .concat(COLOUR_WORDS),
);

/** What follows these may be anybody's words, which are not to be corrected. */
const takesText = (word: Token) => /^(print|say|think|text|write|part|note)$/.test(keyOf(word));

/** The code with one word spelt another way. */
export interface Respelling {
  readonly code: string;
  readonly explanation?: Explanation;
}

const MOST_MEANINGS = 3;

/** Parts the words of a first name such as `turn_left`, `moveForward` or `goback`. */
function unjoined(code: string, { value, end }: Token, { variables, functions }: Names): Respelling[] {
  const name = value.toLowerCase();
  if (variables.has(value) || functions.has(value) || functions.has(name)) return [];
  const halves = [...name]
    .map((_, i) => [name.slice(0, i), name.slice(i)])
    .filter(([first, second]) => FIRST_WORDS.has(first) && second.length > 1 && RULE_WORDS.has(second));
  const spaced = value.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ').trim();
  return [spaced, ...halves.map((words) => words.join(' '))].map((words) => ({
    code: words + code.slice(end),
  }));
}

/** Corrects the first of these words that means nothing here. */
function corrected(code: string, words: readonly Token[], names: Names, toVariable = false): Respelling[] {
  const { variables, functions } = names;
  const isMadeup = (name: string) => variables.has(name) || functions.has(name) || KEYWORDS.has(name);
  const madeup = toVariable
    ? [...variables, 'true', 'false']
    : [...variables, ...functions.keys(), ...KEYWORDS];
  const isMiscased = (word: Token) => madeup.some((name) => name.toLowerCase() === keyOf(word));
  const word = words.find(
    (each) =>
      each.kind === 'name' && !isMadeup(each.value) && (isMiscased(each) || !RULE_WORDS.has(keyOf(each))),
  );
  if (!word) return [];
  const explanation: Explanation = isMadeup(keyOf(word))
    ? { reason: message('habit-capitals', { name: word.value }), covers: ['capital-keyword'] }
    : {
        reason: message('habit-spelling', { name: word.value }),
        covers: ['unknown-name', 'capital-keyword', 'unknown-label'],
      };
  const candidates = new Set(toVariable ? madeup : [...madeup, ...RULE_WORDS]);
  const found: Respelling[] = [];
  while (found.length < MOST_MEANINGS) {
    const meant = nearest(word.value, candidates);
    if (!meant) break;
    candidates.delete(meant);
    found.push({ code: code.slice(0, word.start) + meant + code.slice(word.end), explanation });
  }
  return found;
}

export function respeltStatements(code: string, names: Names): Respelling[] {
  const words = wordsOf(code);
  return [
    ...unjoined(code, words[0], names),
    ...corrected(code, takesText(words[0]) ? [words[0]] : words, names),
  ];
}

/** Where text is wanted, `Ada` is a person, and no slip for `add`. */
export function respeltValues(code: string, wanted: WantedKind, names: Names): Respelling[] {
  const words = wordsOf(code);
  return corrected(code, words, names, (wanted === 'text' || wanted === 'string') && words.length === 1);
}
