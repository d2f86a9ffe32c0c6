import { describe, expect, test } from 'vitest';
import { itemsOf } from '../../blocks/look.js';
import { everyPiece, isStatement, PIECE_TYPES, programOf } from '../../blocks/piece.js';
import { toBlocks } from '../../blocks/program.js';
import { fitsBothPlaces } from '../../blocks/signatures.js';
import { statementFrom } from '../../blocks/snippet.js';
import { wordings } from '../../blocks/words.js';
import { builtins } from '../../src/builtins/catalogue.js';
import { check } from '../../src/builtins/compile.js';
import { familyColours, RAW_COLOUR } from '../../src/ui/block-editor/palette.js';
import { contentsOf, familiesIn, search } from '../../toolbox/drawers.js';
import {
  blockNames,
  blocksMissing,
  blocksNeeded,
  countBlocks,
  findBlockName,
  levels,
  offeredBy,
} from '../../toolbox/levels.js';
import { edit, open, shown } from './play.js';

const situation = (choice, source = '', libraries = {}) => ({
  offered: offeredBy(choice),
  program: toBlocks(source, null, libraries),
  newVariables: [],
});
const nameOf = ({ type, shape, fields }) => shape.name ?? fields.NAME ?? type;
const drawersOf = (given) =>
  Object.fromEntries(familiesIn(given).map((family) => [family, contentsOf(family, given).map(nameOf)]));
const everything = search(situation(3), '');

describe('the whole toolbox', () => {
  test('has every form of every builtin, and every construct', () => {
    const calls = everything
      .filter(({ shape }) => shape.owner)
      .map(({ shape }) => `${shape.name} ${shape.form}`);
    expect(calls.sort()).toEqual(
      builtins.flatMap(({ name, forms }) => forms.map((_, form) => `${name} ${form}`)).sort(),
    );
    const types = new Set(everyPiece(everything).map(({ type }) => type));
    expect(PIECE_TYPES.filter((type) => !types.has(type))).toEqual(['raw']);
  });

  test('has blocks that come back from their text as the same blocks', () => {
    for (const piece of everything) {
      const statement = isStatement(piece) ? piece : { ...statementFrom('print 1'), sockets: { A0: piece } };
      const { program } = edit(open(''), (board) => board.stacks.push({ pieces: [statement], at: null }));
      const [read] = programOf(program.board);
      expect(shown(read), program.source).toEqual(shown(statement));
      expect(itemsOf(isStatement(piece) ? read : read.sockets.A0), program.source).toEqual(itemsOf(piece));
    }
  });

  test('has examples that are sound programs', () => {
    for (const { example = '' } of Object.values(wordings)) expect(check(example, {}), example).toEqual([]);
  });

  test('divides with ÷ as people do', () => {
    expect(contentsOf('maths', situation(2)).flatMap(({ fields }) => fields.OP ?? [])).toEqual([
      '+',
      '-',
      '*',
      '//',
      '%',
      '^',
    ]);
  });

  test('lets a solid or a function’s call stand in a stack or a socket', () => {
    const fits = (source) => fitsBothPlaces(statementFrom(source));
    expect(['dowel', 'to f\nend\nf', 'move 1', 'repeat 2\nend'].map(fits)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('has white words that can be read on every colour', () => {
    for (const colour of [...Object.values(familyColours), RAW_COLOUR]) {
      const [red, green, blue] = colour
        .match(/\w\w/g)
        .map((pair) => ((parseInt(pair, 16) / 255 + 0.055) / 1.055) ** 2.4);
      expect(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05), colour).toBeGreaterThanOrEqual(
        4.5,
      );
    }
  });
});

describe('levels', () => {
  test('the first has a dozen blocks', () => {
    expect(drawersOf(situation(1))).toEqual({
      move: ['move', 'moveto', 'yaw', 'pitch'],
      solids: ['dowel', 'extrude', 'revolve', 'spheres', '.radius', '.rgb', 'nsides'],
      loops: ['repeat'],
    });
  });

  test('each name is known and offers a block', () => {
    expect(levels[2].filter((name) => !blockNames.includes(name))).toEqual([]);
    expect(blockNames.filter((name) => familiesIn(situation([name])).length === 0)).toEqual([]);
  });

  test('a program’s own names are offered at any level, and so are its libraries’', () => {
    const source = 'import "gears" as g\nto leg n\nend\nfor i to 3\nend';
    expect(drawersOf(situation(['move'], source, { gears: 'to tooth size\nend' }))).toEqual({
      move: ['move'],
      variables: ['i'],
      functions: ['leg'],
      libraries: ['g.tooth'],
    });
  });

  test.each([
    ['Move', 'move'],
    ['dots', 'spheres'],
    ['.rgb', 'colour'],
    ['color', 'colour'],
    ['constructor', undefined],
  ])('a teacher’s %s is %s', (word, name) => expect(findBlockName(word)).toBe(name));

  test('a program says which blocks it needs, and how many it has', () => {
    const source =
      '-- A note.\n.rgb = {1, 0, 0}\nfor i to 3\n  move i * 2\n  --off yaw 1\nend\nmirror {0, 1, 0}\ndot';
    expect(blocksNeeded(source)).toEqual(['colour', 'for', 'move', 'arithmetic', 'mirror', 'spheres']);
    expect(blocksMissing(source, 2)).toEqual(['mirror']);
    expect(countBlocks(source)).toBe(8);
  });
});

test.each([
  ['yaw', 'yaw'],
  ['COLOUR', '.rgb'],
  ['rgb', '.rgb'],
  ['square ro', 'sqrt'],
  ['again', 'repeat'],
])('a search for %s finds %s first', (query, name) =>
  expect(nameOf(search(situation(2), query)[0])).toBe(name),
);

test.each([
  ['scale n', 'scale by'],
  ['v = {1, 2, 3}\nscale v', 'scale by each of'],
  ['p = path\necho p', 'echo path'],
  ['sphere 5', 'sphere with radius'],
])('%j shows the form that fits', (source, label) =>
  expect(itemsOf(statementFrom(source))[0]).toEqual({ label }),
);
