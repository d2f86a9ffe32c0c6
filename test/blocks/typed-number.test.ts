import fc from 'fast-check';
import { expect, test } from 'vitest';
import { statementFrom } from '../../blocks/text/snippet.js';
import { quantityIn, readTypedNumber } from '../../blocks/text/typed-number.js';
import { seeded } from '../support/property.js';

test.each([
  ['2', '2'],
  ['2.0', '2.0'],
  ['2.', '2.'],
  ['+3', '3'],
  ['1e-3', '1e-3'],
  ['1,5', '1.5'],
  ['0,125', '0.125'],
  ['1 000', '1000'],
  [' −90° ', '-90'],
  ['45 degrees', '45'],
  ['１２', '12'],
  ['٢٫٥', '2.5'],
  ['10mm', '10'],
  ['2cm', '20'],
  ['2 CM', '20'],
  ['２ｃｍ', '20'],
  ['1,1 centimetres', '11'],
  ['-.5cm', '-5'],
  ['3in', '76.2'],
  ['1/4"', '6.35'],
  ['1 1/2 inches', '38.1'],
  ['1/2', '0.5'],
  ['１／２', '0.5'],
  ['7 ÷ 2', '3.5'],
  ['4/2', '2'],
  ['360/7', '51.42857143'],
  ['1 1/2', '1.5'],
  ['-1 1/2', '-1.5'],
  ['1 100/200', '1.5'],
  ['½', '0.5'],
  ['1½', '1.5'],
  ['-½cm', '-5'],
])('%j is read as %s', (typed, text) => expect(readTypedNumber(typed)).toEqual({ text }));

test.each([
  [' ', 'any', 'empty'],
  ['--1', 'any', 'unreadable'],
  ['ten', 'any', 'unreadable'],
  ['1 2', 'any', 'unreadable'],
  ['1/', 'any', 'unreadable'],
  ['1.2.3', 'any', 'unreadable'],
  ['1,000,000', 'any', 'unreadable'],
  ['1,000', 'any', 'two-readings'],
  ['2+3', 'any', 'sum'],
  ['2 x 3', 'any', 'sum'],
  ['2²', 'any', 'sum'],
  ['1/2/3', 'any', 'sum'],
  ['1/0', 'any', 'over-zero'],
  ['1e999', 'any', 'too-big'],
  ['1e308cm', 'any', 'too-big'],
  ['2cm', 'angle', 'wants-angle'],
  ['90°', 'length', 'wants-length'],
  ['3 feet', 'length', 'wants-length'],
  ['4mm', 'count', 'wants-count'],
])('%j is refused where %s is wanted, as %s', (typed, quantity, reason) =>
  expect(readTypedNumber(typed, quantity)).toMatchObject({ refusal: { id: `typed-number-${reason}` } }),
);

test.each([
  ['move 1', 'A0', 'length'],
  ['.radius = 1', 'VALUE', 'length'],
  ['yaw 1', 'A0', 'angle'],
  ['repeat 1\nend', 'COUNT', 'count'],
  ['nsides = 1', 'VALUE', 'count'],
  ['scale 1, 1, 1', 'A0', 'count'],
  ['side = 1', 'VALUE', 'any'],
])('in %j, %s measures %s', (source, socket, quantity) =>
  expect(quantityIn(statementFrom(source), socket)).toBe(quantity),
);

test('whatever is taken is a number that a program reads back the same', () => {
  const pieces = fc.constantFrom(...'0 1 25 000 . , / - + e ½ cm in °'.split(' '), ' ');
  const law = (typed) => {
    const { text } = readTypedNumber(typed.join(''));
    if (text === undefined) return;
    expect(readTypedNumber(text)).toEqual({ text });
    expect(statementFrom(`move ${text}`).sockets.A0.fields).toEqual({ NUMBER: text });
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 5 }), law), seeded(1000));
});
