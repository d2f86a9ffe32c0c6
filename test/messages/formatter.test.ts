import { expect, test } from 'vitest';
import { Formatter } from '../../src/messages/formatter.js';
import { english, pseudoLocale } from '../../src/messages/locale.js';

const SAMPLES = `
builtin-hop = hop along
test-needs = { BUILTIN($name) } needs { $what }.
test-number = the number { NUMBER($value) }
test-advice = { $editor ->
    [blocks] Set it to 12.
   *[text] Try { CODE("nsides = 12") }.
}
test-lacks = It lacks { LIST($names, each: "quote", most: 2) }.
test-order = Say { LIST($names, separator: ", then ") } to { QUOTE($name, most: 3) }.
`;
const formatterFor = (locale) => new Formatter({ ...locale, resources: [...locale.resources, SAMPLES] });
const format = (id, args, editor) => formatterFor(english).format({ id, args }, editor);

test('a builtin is its block’s words in Blocks, and its name in Text', () => {
  const what = { id: 'test-number', args: { value: 1234.5 } };
  expect(format('test-needs', { name: 'hop', what }, 'blocks')).toBe('“hop along” needs the number 1,234.5.');
  expect(format('test-needs', { name: 'hop', what }, 'text')).toBe('hop needs the number 1,234.5.');
  expect(format('test-needs', { name: 'tower', what: 'more' }, 'blocks')).toBe('tower needs more.');
  expect([format('test-advice', {}, 'blocks'), format('test-advice')]).toEqual([
    'Set it to 12.',
    'Try nsides = 12.',
  ]);
});

test('lists and quotations are cut short, and never through a character', () => {
  const names = ['🧊'.repeat(41), '{ $x }', 'c', 'd'];
  expect(format('test-lacks', { names })).toBe(`It lacks “${'🧊'.repeat(40)}…”, “{ $x }” and 2 more.`);
});

test('the pseudo-locale changes every word, and leaves code as it is, left to right', () => {
  const text = formatterFor(pseudoLocale).format({ id: 'test-advice' });
  expect(text).toContain('\u2066nsides = 12\u2069');
  expect(text.replace('nsides', '')).not.toMatch(/[a-z]/i);
});

test('an unknown id or a missing argument is an error', () => {
  expect(() => format('test-none')).toThrow('test-none');
  expect(() => format('test-number', {})).toThrow('$value');
});

test('a list with its own separator is never cut, and a quotation may set its own length', () => {
  const names = [...'abcdefghij'];
  expect(format('test-order', { names, name: 'Alice' })).toBe(`Say ${names.join(', then ')} to “Ali…”.`);
});
