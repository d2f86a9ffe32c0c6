import { isComment, tokenize } from '../../language/lexer.js';
import { INDENT } from '../../language/source.js';
import type { Token } from '../../language/tree.js';

// Reading and writing scraps of code, which may not be Madeup.

/** Nobody's slip is longer, and the work of reading one grows quickly. */
export const LONGEST_LINE = 400;

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];

/** A search reads the same scraps again and again. */
const lately = new Map<string, readonly Token[]>();
const MOST_REMEMBERED = 500;

export function wordsOf(code: string): readonly Token[] {
  let words = lately.get(code);
  if (!words) {
    words = tokenize(code).filter((token) => token.kind !== 'space' && !isComment(token));
    if (lately.size >= MOST_REMEMBERED) lately.clear();
    lately.set(code, words);
  }
  return words;
}

/** A word as patterns compare it. A string is never taken for the word that it holds. */
export const keyOf = ({ kind, value, text }: Token): string =>
  kind === 'string' ? text : value.toLowerCase();

/** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
export function depthChange(word: Token): number {
  return Number(OPENERS.includes(keyOf(word))) - Number(CLOSERS.includes(keyOf(word)));
}

/** The brackets that would close those left open. */
export function missingClosers(code: string): string {
  const waiting: string[] = [];
  for (const word of wordsOf(code)) {
    if (depthChange(word) > 0) waiting.unshift(CLOSERS[OPENERS.indexOf(word.value)]);
    else if (depthChange(word) < 0) waiting.shift();
  }
  return waiting.join('');
}

/** What is inside, if one pair of these brackets holds all of the code. */
export function inside(code: string, openers = '('): string | undefined {
  const words = wordsOf(code);
  if (words.length < 2 || depthChange(words[0]) < 1 || !openers.includes(words[0].value)) return undefined;
  let depth = 0;
  const closer = words.findIndex((word) => (depth += depthChange(word)) === 0);
  return closer === words.length - 1 ? code.slice(words[0].end, words[closer].start).trim() : undefined;
}

/** Splits at the commas outside brackets. */
export function commaSeparated(code: string): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const word of wordsOf(code)) {
    depth += depthChange(word);
    if (depth > 0 || keyOf(word) !== ',') continue;
    parts.push(code.slice(from, word.start).trim());
    from = word.end;
  }
  return [...parts, code.slice(from).trim()].filter((part) => part !== '');
}

/** Applies a change to all but the strings. */
export function outsideStrings(code: string, change: (code: string) => string): string {
  return code.replace(/("[^"]*"?|“[^”]*”?)|[^"“]+/g, (part, string?: string) => string ?? change(part));
}

export const isNumber = (code: string): boolean => /^-?(\d+\.?\d*|\.\d+)$/.test(code);

/** In brackets, unless no operator could split it. */
export function bracketed(code: string): string {
  return wordsOf(code).length === 1 || isNumber(code) || inside(code, '({') !== undefined
    ? code
    : `(${code})`;
}

/** In brackets if it holds a call, which would take whatever came next as its own. */
export function enclosed(code: string): string {
  const words = wordsOf(code);
  let depth = 0;
  const hasCall = words.some((word, i) => {
    depth += depthChange(word);
    const next: Token | undefined = words[i + 1];
    if (depth > 0 || word.kind !== 'name' || !next) return false;
    if (next.value === '-') return next.start > word.end && next.end === words[i + 2]?.start;
    return next.kind === 'symbol' ? '({@'.includes(next.value) : next.kind !== 'keyword';
  });
  return hasCall ? `(${code})` : code;
}

export function callOf(name: string, args: readonly string[]): string {
  return `${name} ${args.map((arg, i) => (i < args.length - 1 ? enclosed(arg) : arg)).join(', ')}`.trim();
}

export function negated(code: string): string {
  return isNumber(code) ? String(0 - Number(code)) : `-${bracketed(code)}`;
}

export function multiplied(code: string, factor: number): string {
  return isNumber(code)
    ? String(Number((Number(code) * factor).toPrecision(12)))
    : `${bracketed(code)} * ${factor}`;
}

export function offset(code: string, by: 1 | -1): string {
  return isNumber(code) ? String(Number(code) + by) : `${enclosed(code)} ${by > 0 ? '+' : '-'} 1`;
}

export function withBody(header: string, body: string): string {
  return [header, ...body.split('\n').map((line) => INDENT + line), 'end'].join('\n');
}
