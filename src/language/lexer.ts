import { plainName, plainSigns } from './plain-forms.js';
import type { Token, TokenKind } from './tree.js';

export const KEYWORDS: ReadonlySet<string> = new Set(
  'and around by else end false for if in not nothing of or repeat return then through to true while'.split(
    ' ',
  ),
);

/** What blocks write for a socket with nothing in it. */
export const BLANK = '___';

/** A regular expression for a name or keyword. It needs the `u` flag. */
export const NAME = String.raw`\.?[\p{L}_][\p{L}\p{N}\p{M}_]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

/** Tried in order. Word processors turn `--` into an em dash, and so `---` into an em dash and a hyphen. */
const RULES: readonly (readonly [TokenKind, RegExp])[] = [
  ['space', /[\t\f\v\p{Zs}\u200b\u2028\u2029\ufeff]+/uy],
  ['name', new RegExp(NAME, 'uy')],
  ['newline', /\r\n?|\n/y],
  ['number', /(?:\d+(?:\.\d+|\.(?![.\p{L}_]))?|\.\d+)(?:[eE][-+]?\d+)?/uy],
  ['block-comment', /(?:---|—-)[^]*?(?:---|—-)/y],
  ['invalid', /(?:---|—-)[^]*/y],
  ['line-comment', /(?:--|—)[^\r\n]*/y],
  ['symbol', /!~=|!≈|~=|[=!<>]=|\/\/|\.\.|[-−–－+*/%^<>=≈()[\]{}|,:@?]/y],
  // Curly quotes are ordinary text between straight ones.
  ['string', /"[^"\r\n]*"|["“”„][^"“”\r\n]*["“”]/y],
  ['invalid', /["“”„][^\r\n]*|[^]/uy],
];

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['−', '-'],
  ['–', '-'],
  ['－', '-'],
  ['~=', '≈'],
  ['!~=', '!≈'],
]);

/** Splits any text into tokens that, joined, give it back. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const plain = plainSigns(source);
  for (let start = 0; start < source.length; start = tokens[tokens.length - 1].end) {
    for (const [kind, pattern] of RULES) {
      pattern.lastIndex = start;
      if (!pattern.test(plain)) continue;
      const text = source.slice(start, pattern.lastIndex);
      tokens.push(makeToken(kind, text, plain.slice(start, pattern.lastIndex), start));
      break;
    }
  }
  return tokens;
}

function makeToken(kind: TokenKind, text: string, plain: string, start: number): Token {
  let value = text;
  if (kind === 'symbol') value = SPELLINGS.get(plain) ?? plain;
  else if (kind === 'number') value = plain;
  else if (kind === 'string') value = text.slice(1, -1);
  else if (kind === 'name') value = plainName(plain);
  return {
    kind: kind === 'name' && KEYWORDS.has(text) ? 'keyword' : kind,
    text,
    value,
    start,
    end: start + text.length,
  };
}

/** Whether the text can name a variable or a function. */
export function isName(text: string): boolean {
  return WHOLE_NAME.test(text) && !KEYWORDS.has(text);
}

export function isComment(token: Token): boolean {
  return token.kind === 'line-comment' || token.kind === 'block-comment';
}

/** Whether the token is this keyword or symbol, and not a string that happens to spell it. */
export function is(token: Token | undefined, value: string): boolean {
  return token?.value === value && (token.kind === 'symbol' || token.kind === 'keyword');
}

/** How far a run of spacing indents a line. A tab counts as four spaces. */
export function widthOf(spacing: string): number {
  return spacing.replaceAll('\t', '    ').replace(/[\u200b\ufeff]/g, '').length;
}
