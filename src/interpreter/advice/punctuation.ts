import { message } from '../../messages/message.js';
import { inside, missingClosers, outsideStrings } from './code.js';
import { because, small } from './explanations.js';
import type { Explanation } from './rule.js';

/** A change to a line's signs. It gives the line back as it was if it has nothing to do. */
export interface Repair {
  readonly apply: (code: string) => string;
  readonly explanation: Explanation;
}

const replacing = (sign: RegExp, by: string, explanation = small('stray-character')): Repair => ({
  apply: (code) => outsideStrings(code, (part) => part.replace(sign, by)).trim(),
  explanation,
});

const trimming = (sign: RegExp, explanation: Explanation): Repair => ({
  apply: (code) => code.replace(sign, '').trim(),
  explanation,
});

/** `name(a, b)` and `name()`. */
function withoutCallBrackets(code: string): string {
  const [, name, rest = ''] = /^(\.?[\p{L}_][\p{L}\p{N}_]*)\s*(\(.*)$/u.exec(code) ?? [];
  const args = inside(rest);
  return args === undefined ? code : `${name} ${args}`.trim();
}

function withClosedString(code: string): string {
  const [, before, text] = /^((?:[^"“”]|["“][^"“”]*["”])*)["“]([^"“”]+)$/.exec(code) ?? [];
  if (text === undefined) return code;
  const closers = missingClosers(before);
  const words = closers && text.endsWith(closers) ? text.slice(0, -closers.length) : text;
  return `${before}"${words.replace(/['’]$/, '')}"${closers}`;
}

export const CALL_BRACKETS: Repair = {
  apply: withoutCallBrackets,
  explanation: { reason: message('habit-brackets'), covers: ['brackets-round-arguments'] },
};

/** Signs that mean nothing else in Madeup, so that these are tried before any rule. */
export const SURE_REPAIRS: readonly Repair[] = [
  trimming(/;+$/, { reason: message('habit-full-stop'), covers: [] }),
  replacing(/(?<![\p{L}\p{N}])['‘’`]([^'‘’`]*)['‘’`]/gu, '"$1"'),
  { apply: (code) => code.replace(/^make "(\w+) /i, 'set $1 to '), explanation: because('habit-assign') },
  replacing(/(?<=\s):(?=\p{L})/gu, '', small()),
  replacing(/(?!\t)[\p{C}°º$£€]/gu, ''),
  replacing(/\*\*/g, '^'),
  replacing(/\\/g, '//'),
  replacing(/(?<=\d)[x×](?=\d)|×/gi, ' x ', small()),
  replacing(/\s*&&?\s*/g, ' and '),
  replacing(/\s*\|\|\s*/g, ' or ', small()),
  replacing(/≠|<>|!==|=\/=/g, '!='),
  replacing(/===/g, '==', small()),
  replacing(/≤|=</g, '<='),
  replacing(/≥|=>/g, '>='),
  replacing(/(?<=^|[\s(])!(?=[\p{L}(])/gu, 'not '),
  replacing(/(?<=\d)\s*(?:\.{3,}|…)\s*(?=\d)/g, '..', small()),
  replacing(/,\s*,/g, ',', small()),
  // Python's modules, and its turtle under whatever name.
  replacing(/\b(?:math|random|turtle|time|console)\.(?=[a-z])/gi, '', because('habit-other-words')),
  replacing(/^\w+\.(?!append|push)(?=\w+ ?\()/g, '', because('habit-other-words')),
];

/** Tried when no rule fits the line as it is. */
export const LIKELY_REPAIRS: readonly Repair[] = [
  trimming(/:$/, { reason: message('habit-colon'), covers: [] }),
  trimming(/(?:[[{]|\bdo)$/, because('habit-body')),
  trimming(/^[\]}](?=\s*else)/, because('habit-body')),
  trimming(/[.!?,=]+$/, { reason: message('habit-full-stop'), covers: ['stray-character'] }),
  trimming(/^(?:\d+[.):]|[-*•>]+)\s+(?=\p{L})/u, small()),
  { apply: withClosedString, explanation: small('unclosed-string') },
  { apply: (code) => code + missingClosers(code), explanation: small('unclosed-bracket') },
  trimming(/[)\]}]$/, small('unopened-bracket')),
  replacing(/(?<=\d)o(?![\p{L}_])/giu, '0', because('habit-digits')),
  replacing(/(\d+)\.(\d+)\.(\d+)/g, '$1, $2, $3', small()),
  CALL_BRACKETS,
  {
    apply: (code) => code.replace(/^([\p{L}]+)\s*-\s*(?=[\p{L}\p{N}.(])/u, '$1 -'),
    explanation: small('minus-after-function'),
  },
  {
    apply: (code) => code.replace(/^(?!end\b|else\b)(\p{L}+)\s*[=:,]\s*/u, '$1 '),
    explanation: because('habit-no-equals'),
  },
  { apply: (code) => code.replace(/^(\p{L}{2,})(?=\d)/u, '$1 '), explanation: small('unknown-name') },
];

export const DECIMAL_COMMA = replacing(
  /(?<![\w.,])(\d+),(\d+)(?![\d.]|,\d)/g,
  '$1.$2',
  small('decimal-comma'),
);
