import { OPERATOR_PRECEDENCE } from '../../language/precedence.js';
import { message } from '../../messages/message.js';
import { OPERATOR_WORDINGS } from './block-wordings.js';
import { bracketed, enclosed, isNumber, multiplied } from './code.js';
import { because, FROM_ELSEWHERE, small } from './explanations.js';
import { rule, type Explanation, type RewriteRule, type Slots } from './rule.js';

// Values as other languages, maths books and plain English write them.

const LENGTHS = [
  { unit: 'centimetre', factor: 10, words: 'cm|cms|centimetres|centimeters|centimetre|centimeter' },
  { unit: 'metre', factor: 1000, words: 'm|metres|meters|metre|meter' },
  { unit: 'inch', factor: 25.4, words: 'inch|inches|in' },
] as const;
const PLAIN_UNITS =
  'mm|millimetres|millimeters|steps|step|units|pixels|px|spaces|blocks|squares|degrees|degree|deg|degs|times';

export const NUMBER_WORDS =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety hundred'.split(' ');
const IN_DIGITS = because('habit-digits');

const NUMBERS: readonly RewriteRule[] = [
  ...LENGTHS.map(({ unit, factor, words }) =>
    rule(`{length} ${words}`, ({ length }) => (isNumber(length) ? multiplied(length, factor) : undefined), {
      reason: message('habit-millimetres', { unit }),
    }),
  ),
  rule(`{amount} ${PLAIN_UNITS}`, '{amount}', { reason: message('habit-number-alone'), covers: ['unit'] }),
  ...NUMBER_WORDS.map((word, value) => rule(word, String(value), IN_DIGITS)),
  ...TENS.flatMap((word, i) => [
    rule(`a|one? ${word}`, String(20 + 10 * i), IN_DIGITS),
    ...NUMBER_WORDS.slice(1, 10).map((unit, j) =>
      rule(`${word} -? ${unit}`, String(21 + 10 * i + j), IN_DIGITS),
    ),
  ]),
  rule('a? half|½', '0.5', IN_DIGITS),
  rule('half of? {whole}', ({ whole }) => `${bracketed(whole)} // 2`, FROM_ELSEWHERE),
  rule('minus|negative {size}', ({ size }) => `-${bracketed(size)}`, FROM_ELSEWHERE),
  rule('+ {size}', '{size}', small()),
];

const FUNCTIONS: readonly RewriteRule[] = [
  rule(
    'pick? a? random number? from|between? {lo} to|and {hi}',
    ({ lo, hi }) => `random ${enclosed(lo)}, ${hi}`,
    FROM_ELSEWHERE,
  ),
  rule('randint {rest:raw}', 'random {rest}', FROM_ELSEWHERE),
  rule('random ( )', 'random01', FROM_ELSEWHERE),
  rule('len|count {list:any}', 'size {list}', FROM_ELSEWHERE),
  rule('str|float {value:any}', ({ value }) => bracketed(value), FROM_ELSEWHERE),
  rule('int {value}', 'floor {value}', FROM_ELSEWHERE),
  rule('pow ( {a} , {b} )', ({ a, b }) => `${bracketed(a)} ^ ${bracketed(b)}`, FROM_ELSEWHERE),
  rule('{a} squared|²', ({ a }) => `${bracketed(a)} ^ 2`, FROM_ELSEWHERE),
  rule('join {a:any} {b:any}', ({ a, b }) => `${enclosed(a)} + ${bracketed(b)}`, because('habit-join')),
  rule('none|null|nil', 'nothing', FROM_ELSEWHERE),
  rule('π', 'pi', FROM_ELSEWHERE),
];

const infix = (words: string, operator: string, explanation?: Explanation) =>
  rule(`{a:any} ${words} {b:any}`, ({ a, b }: Slots) => `${enclosed(a)} ${operator} ${b}`, explanation);

const MULTIPLIED = because('sign-advice-multiply');

/** Tried last, since they take a value apart. */
export const OPERATION_HABITS: readonly RewriteRule[] = [
  ...['or', 'and'].map((operator) => infix(operator, operator)),
  infix('=', '==', { reason: message('habit-compare'), covers: ['not-a-condition', 'cannot-assign'] }),
  ...OPERATOR_WORDINGS,
  infix('is? bigger|greater|larger|more than', '>', FROM_ELSEWHERE),
  infix('is? smaller|less than', '<', FROM_ELSEWHERE),
  infix('is not equal? to?', '!=', FROM_ELSEWHERE),
  infix('is equal? to?', '==', FROM_ELSEWHERE),
  infix('÷', '//', { reason: message('sign-advice-divide'), covers: ['stray-character'] }),
  infix('mod', '%', FROM_ELSEWHERE),
  infix('x', '*', MULTIPLIED),
  ...Object.keys(OPERATOR_PRECEDENCE).map((operator) => infix(operator, operator)),
  rule('not {test:boolean}', 'not {test}'),
  rule('- {size}', ({ size }) => `-${bracketed(size)}`),
  rule(
    '{factor:digits} {rest}',
    ({ factor, rest }) => (isNumber(rest) ? undefined : `${factor} * ${bracketed(rest)}`),
    {
      ...MULTIPLIED,
      covers: ['missing-times'],
    },
  ),
  rule('( {inner:any} )', '({inner})'),
  rule('{list:name} [ {index} ]', '{list}[{index}]'),
];

export const VALUE_HABITS: readonly RewriteRule[] = [...NUMBERS, ...FUNCTIONS];
