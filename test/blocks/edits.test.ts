import { describe, expect, test } from 'vitest';
import { freeName, legalName, variablesAt } from '../../blocks/edits/names.js';
import { appendToProgram, duplicateFrom, holdPlaces } from '../../blocks/edits/place.js';
import { renameVariable } from '../../blocks/edits/rename.js';
import { resize } from '../../blocks/edits/resize.js';
import { everyNode, topLevelOf } from '../../blocks/model/block-node.js';
import { statementFrom, valueFrom } from '../../blocks/text/snippet.js';
import { stepNumber } from '../../src/language/step-number.js';
import { edit, open } from './play.js';

/** The `nth` block that has this type or calls this name. */
const find = (board, what, nth = 0) =>
  everyNode(topLevelOf(board)).filter(({ type, shape }) => type === what || shape.name === what)[nth];

const plug = (what, socket, value) => (board) =>
  (find(board, what).sockets[socket] = value && valueFrom(value));
const type = (what, field, value, nth?) => (board) => (find(board, what, nth).fields[field] = value);
const press = (what, way) => (board) => resize(board, find(board, what).id, way);
const toggle = (what) => (board) => (find(board, what).disabled = !find(board, what).disabled);
const addTo = (what, source) => (board) => find(board, what).bodies.DO.push(statementFrom(source));

function cases(rows) {
  test.each(rows)('%s', (_, before, change, after) =>
    expect(edit(open(before), change).program.source).toBe(after),
  );
}

describe('the text means what the blocks show', () => {
  cases([
    ['a sum inside a product', 'print 2 * 3', plug('arithmetic', 'LEFT', '1 + 1'), 'print (1 + 1) * 3'],
    ['a call on the left', 'print 2 + 3', plug('arithmetic', 'LEFT', 'sin 30'), 'print (sin 30) + 3'],
    ['a call before a comma', 'moveto 1, 2', plug('moveto', 'A0', 'cos 0'), 'moveto (cos 0), 2'],
    ['a looser operator', 'print 1 - 2*3', type('arithmetic', 'OP', '+', 1), 'print 1 - (2+3)'],
    ['minus a negative', 'print 2 - 1', type('number', 'NUMBER', '-1', 1), 'print 2 - -1'],
    ['minus a negative, with no spaces', 'print 2-1', type('number', 'NUMBER', '-1', 1), 'print 2-(-1)'],
    [
      'a negative for a name that is also a variable',
      'roll = 1\nroll 5',
      type('number', 'NUMBER', '-5', 1),
      'roll = 1\nroll (-5)',
    ],
    ['bars inside bars', 'print |1|', plug('absolute', 'VALUE', '|2|'), 'print |(|2|)|'],
    ['dashes in words', 'print "a"', type('string', 'STRING', '-- b'), 'print "-- b"'],
    ['quotes in words', 'print "a"', type('string', 'STRING', 'a "b"'), `print "a 'b'"`],
    ['dashes in a comment', '-- a\npop', type('comment', 'COMMENT', '- b'), '-- - b\npop'],
    ['an empty socket', 'if true\nend', plug('if', 'IF0', null), 'if ___\nend'],
    ['a socket that can have a number back', 'move pi', plug('move', 'A0', null), 'move 20'],
    [
      'a second line in a one-line loop',
      'repeat 2 move 1 -- go',
      addTo('repeat', 'pop'),
      '-- go\nrepeat 2\n  move 1\n  pop\nend',
    ],
    [
      'a new line takes its neighbours’ indent',
      'repeat 2\r\n\tpush\r\nend',
      addTo('repeat', 'pop'),
      'repeat 2\r\n\tpush\r\n\tpop\r\nend',
    ],
    ['a colour', '.rgb = {1,0,0}', type('colour', 'COLOUR', '#1a9933'), '.rgb = {0.1, 0.6, 0.2}'],
    ['a note that is emptied', 'pop -- why\npush', type('pop', 'NOTE0', ''), 'pop \npush'],
    ['raw text that is mended', 'move 1 +\npop', type('raw', 'CODE', 'move 1 + 2'), 'move 1 + 2\npop'],
  ]);
});

describe('switching off', () => {
  const on = 'if true\n  repeat 2 -- twice\n    pop\n\n  end\nend\n';
  const off = 'if true\n  --off repeat 2 -- twice\n  --off   pop\n\n  --off end\nend\n';
  cases([
    ['makes comments', on, toggle('repeat'), off],
    ['is undone by switching on', off, toggle('repeat'), on],
  ]);

  test('is not seen in an ordinary comment', () => {
    expect(topLevelOf(open('-- off we go\n-- move 1\n--off move 1').board).map(({ type }) => type)).toEqual([
      'comment',
      'comment',
      'call',
    ]);
  });
});

describe('parts fold out', () => {
  cases([
    ['an optional argument', 'dowel -- rod', press('dowel', 'more'), 'dowel maxBend:15 -- rod'],
    ['and away again', 'dowel maxBend:5 twist:0', press('dowel', 'fewer'), 'dowel maxBend:5'],
    ['after required ones', 'cone 9, 3', press('cone', 'more'), 'cone 9, 3, 5'],
    ['an else', 'if true\n  pop\nend', press('if', 'more'), 'if true\n  pop\nelse\nend'],
    ['an else if', 'if true\nelse\nend', press('if', 'more'), 'if true\nelse if 1 < 2\nelse\nend'],
    [
      'blocks in a part that goes are kept',
      'if true\nelse\n  pop\nend',
      press('if', 'fewer'),
      'if true\nend\n\n--off pop',
    ],
    ['a step', 'for i to 4\nend', press('for', 'more'), 'for i to 4 by 1\nend'],
  ]);
});

describe('functions', () => {
  const source = 'to leg a, b\n  move a\nend\nleg 1, pi\nprint @leg';
  cases([
    ['are renamed with their calls', source, type('define', 'NAME', '脚'), source.replaceAll('leg', '脚')],
    [
      'never take a builtin’s name',
      source,
      type('define', 'NAME', 'move'),
      source.replaceAll('leg', 'move2'),
    ],
    ['keep their name if it is emptied', source, type('define', 'NAME', ''), source],
    [
      'gain a parameter',
      source,
      press('define', 'more'),
      'to leg a, b, n\n  move a\nend\nleg 1, pi, 10\nprint @leg',
    ],
    [
      'lose their first parameter',
      source,
      plug('define', 'P0', null),
      'to leg b\n  move a\nend\nleg pi\nprint @leg',
    ],
    [
      'rename a parameter inside themselves only',
      `a = 1\n${source}`,
      type('parameter', 'NAME', 'b'),
      'a = 1\nto leg b2, b\n  move b2\nend\nleg 1, pi\nprint @leg',
    ],
    [
      'get a new name when copied',
      'to f\nend',
      (board) => board.stacks.push({ nodes: [statementFrom('to f\nf\nend')], at: null }),
      'to f\nend\n\nto f2\n  f2\nend',
    ],
    [
      'follow their library’s alias',
      'import "a" as g\ng.tooth 3',
      type('import', 'ALIAS', 'h'),
      'import "a" as h\nh.tooth 3',
    ],
  ]);

  test('park an argument that loses its parameter', () => {
    const { board } = edit(open(source), press('define', 'fewer')).program;
    expect(board.loose.map(({ node }) => node.fields.NAME)).toEqual(['pi']);
  });
});

describe('variables', () => {
  const source = 'n = 1\nto f n, m\n  own = n\nend\nfor i to n\n  print n-1\nend';
  const rename = (what, nth) => (board) => renameVariable(board, find(board, what, nth).id, 'n', 'k');
  cases([
    [
      'are renamed wherever they are seen',
      source,
      rename('assign', 0),
      'k = 1\nto f n, m\n  own = n\nend\nfor i to k\n  print k-1\nend',
    ],
    [
      'that are parameters are renamed in their function',
      source,
      rename('variable', 0),
      source.replace('f n', 'f k').replace('own = n', 'own = k'),
    ],
  ]);

  test('of a function are offered only inside it', () => {
    const { board } = open(source);
    expect(variablesAt(board, find(board, 'print').id)).toEqual(['n', 'i']);
    expect(variablesAt(board, find(board, 'assign', 1).id)).toEqual(['n', 'i', 'm', 'own']);
  });

  test.each([
    ['my side', 'my_side'],
    ['3d!', '_3d'],
    ['高さ', '高さ'],
    ['gro\u0308ße', 'größe'],
    ['<b>"x"', 'bx'],
  ])('%s is typed as %s', (typed, legal) => expect(legalName(typed)).toBe(legal));

  test.each([
    ['size', 'size'],
    ['__proto__', '__proto__'],
    ['side', 'side3'],
    ['end', 'end2'],
    ['dowel', 'dowel2'],
    ['nsides', 'nsides2'],
    ['___', '___2'],
  ])('%s is settled as %s', (wanted, free) =>
    expect(freeName(wanted, new Set(['side', 'side2']))).toBe(free),
  );
});

describe('numbers', () => {
  test.each([
    ['2', -3, '-1'],
    ['2.0', 10, '3.0'],
    ['0.25', 1, '0.26'],
    ['-0.1', 1, '0.0'],
  ])('%s and %i steps is %s', (text, steps, stepped) => expect(stepNumber(text, steps)).toBe(stepped));
});

describe('stacks', () => {
  const loose = (source) => (board) =>
    board.stacks.unshift({ nodes: [statementFrom(source)], at: { x: 0, y: -99 } });
  const tap = (board) => {
    loose('pop')(board);
    appendToProgram(board, board.stacks[0].nodes[0].id);
  };
  cases([
    ['all run, from the top', 'push\n', loose('pop'), 'pop\n\npush\n'],
    ['gain a tapped block at the end', 'push\n', tap, 'push\npop\n'],
  ]);

  const duplicate = (what) => (board) => duplicateFrom(board, find(board, what).id);
  cases([
    [
      'are duplicated from a block down',
      'push\nyaw 1\npop\n',
      duplicate('yaw'),
      'push\nyaw 1\npop\n\nyaw 1\npop\n',
    ],
    [
      'are duplicated only to the end of a loop',
      'repeat 2\n  push\n  pop\nend\nhome\n',
      duplicate('push'),
      'repeat 2\n  push\n  pop\nend\nhome\n\npush\npop\n',
    ],
    [
      'put a duplicate before the next stack, and give a function a new name',
      'to f\nend\n\npop\n',
      duplicate('define'),
      'to f\nend\n\nto f2\nend\n\npop\n',
    ],
  ]);

  const [a, b, c, beside] = ['push', 'pop', 'home', 'yaw 1'].map((source) => statementFrom(source));
  const stack = (x, y, ...nodes) => ({ nodes, at: { x, y } });
  const other = stack(300, 20, beside);
  test.each([
    [
      'their first block is deleted',
      [stack(0, 0, a, b), other],
      [other, stack(0, 48, b)],
      [stack(0, 0, b), other],
    ],
    [
      'a block is put on top',
      [other, stack(0, 40, a)],
      [stack(9, -8, c, a), other],
      [other, stack(0, 40, c, a)],
    ],
    [
      'another stack is put on top',
      [other, stack(0, 40, a), stack(0, 200, b)],
      [stack(0, -8, b, a), other],
      [other, stack(0, 40, b, a)],
    ],
    ['another is put beneath', [stack(0, 0, a), stack(0, 200, b)], [stack(0, 0, a, b)], [stack(0, 0, a, b)]],
    ['the child has moved them', [stack(0, 0, a, b)], [stack(50, 70, a, b)], [stack(50, 70, a, b)]],
  ])('have the right place and turn when %s', (_, before, dropped, held) => {
    const board = { stacks: dropped, loose: [] };
    holdPlaces(board, { stacks: before, loose: [] });
    expect(board.stacks).toEqual(held);
  });
});
