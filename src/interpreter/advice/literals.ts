import { message } from '../../messages/message.js';
import type { Attempt, Search } from './attempt.js';
import { enclosed, inside, isNumber, wordsOf } from './code.js';
import { colourNamed } from './colour-words.js';
import { because, small } from './explanations.js';
import { looseArguments } from './loose-arguments.js';
import type { WantedKind } from './rule.js';

/** A colour by its name, or a number in quotes. */
export function meantLiteral(code: string, wanted: WantedKind): Attempt {
  const isString = wordsOf(code)[0].kind === 'string';
  const colour = wanted === 'colour' || (wanted === 'any' && !isString) ? colourNamed(code) : undefined;
  if (colour) return { code: colour, changes: [because('habit-colour')] };
  const digits = code.slice(1, -1);
  const isWanted = wanted === 'number' || wanted === 'integer' || wanted === 'angle';
  const explanation = {
    reason: message('number-advice-quotes'),
    covers: ['wrong-kind', 'repeat-count'],
  } as const;
  return isString && isWanted && isNumber(digits) ? { code: digits, changes: [explanation] } : undefined;
}

/** Items in any brackets or, for a colour, in none. */
export function looseArray(search: Search, code: string, wanted: WantedKind): Attempt {
  if (!['any', 'text', 'array', 'vector', 'colour'].includes(wanted)) return undefined;
  const bare = wanted === 'colour' ? code.replace(/^rgb\s*/i, '') : code;
  const listed = inside(bare, '[{(') ?? (wanted === 'colour' ? bare : undefined);
  if (listed === undefined) return undefined;
  const items = looseArguments(listed, [], search.names.variables).map((item) =>
    search.value(item.code, 'any'),
  );
  if (!items.every((item) => !!item) || (wanted === 'colour' && items.length !== 3)) return undefined;
  const is8Bit = wanted === 'colour' && items.some((item) => Number(item.code) >= 2);
  return {
    code: `{${items.map((item) => enclosed(item.code)).join(', ')}}${is8Bit ? ' // 255' : ''}`,
    changes: [
      wanted === 'colour' ? because('habit-colour') : small('square-array', 'missing-comma'),
      ...items.flatMap(({ changes }) => changes),
    ],
  };
}

/** Bare words, where text is wanted. */
export function quoted(search: Search, code: string, wanted: WantedKind): Attempt {
  const words = code.replace(/^["'‘“]|["'’”]$/g, '');
  if (!search.guessing || (wanted !== 'text' && wanted !== 'string')) return undefined;
  const [first, second] = wordsOf(code);
  if (search.names.functions.has(first.value) && second?.kind === 'number') return undefined;
  if (!/^\p{L}[\p{L}\p{N} .,!?'’]*$/u.test(words) || search.names.variables.has(first.value))
    return undefined;
  return { code: `"${words}"`, changes: [{ reason: message('habit-quotes'), covers: ['unquoted-text'] }] };
}
