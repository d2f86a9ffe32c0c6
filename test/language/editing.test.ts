import { expect, it } from 'vitest';
import { check } from '../../src/interpreter/compile.js';
import { parse } from '../../src/interpreter/parse.js';
import { callAt, constructAt, indentationAt, namesAt } from '../../src/language/editing.js';

/** Asks at the place marked ‸. */
const ask = (question, marked) => question(parse(marked.replace('‸', '')), marked.indexOf('‸'));

it.each([
  ['repeat 3\n‸', 2],
  ['repeat 3 move 1\n‸', 0],
  ['to f\n    if a\n‸', 6],
  ['to f\n  if a\n    b\n‸      else\n  end\nend', 2],
  ['to f\n  a\nend\n‸', 0],
  ['a = {\n‸', 2],
  ['  a = {\n1\n‸}', 2],
])('indents %j by %i', (marked, columns) => expect(ask(indentationAt, marked)).toBe(columns));

it('matches an end with its opener and every else', () => {
  const { keywords } = ask(constructAt, 'if a\n  repeat 2\n  end\nelse\nen‸d');
  expect(keywords.map(({ text, start }) => `${text}@${start}`)).toEqual(['if@0', 'else@22', 'end@27']);
});

it.each([
  ['a = 1\nto f p\n  own = 2\nend\n‸', 'a f'],
  ['a = 1\nto f p\n  own = ‸2\nend\nlater = 3', 'a f p own later'],
  ['to f p, q\n  for i to 3\n    ‸', 'f p q i'],
  ['import "gears" as g\n‸', 'g'],
])('offers the names in %j', (marked, names) => {
  expect(ask(namesAt, marked).map(({ name }) => name)).toEqual(names.split(' '));
});

it.each([
  ['moveto ‸', 'moveto 0 null'],
  ['moveto 1, ‸', 'moveto 1 null'],
  ['moveto 1, max 2, ‸', 'max 1 null'],
  ['moveto cos a, ‸', 'moveto 1 null'],
  ['moveto (max 1, 2), {3, ‸', 'moveto 1 null'],
  ['moveto x:cos a y:‸', 'moveto 0 y'],
  ['size = 2\nmove size + ‸', 'move 0 null'],
  ['import "gears" as g\ng.tooth 1, ‸', 'g.tooth 1 null'],
  ['move‸', ''],
  ['to move ‸', ''],
])('finds the call in %j', (marked, expected) => {
  const call = ask(callAt, marked);
  expect(call ? `${call.name} ${call.argument} ${call.label}` : '').toBe(expected);
});

it('finds mistakes without running, even where a run would never go', () => {
  const problems = check('to unused\n  mvoe 1\nend\nif false then yaw\nprint sin(30) + 1');
  expect(problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '2 unknown-name',
    '4 missing-argument',
    '5 argument-takes-rest',
  ]);
});
