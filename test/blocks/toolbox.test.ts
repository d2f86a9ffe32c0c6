import { describe, expect, test } from 'vitest';
import { BLOCK_TYPES, everyNode, isStatement, topLevelOf } from '../../blocks/model/block-node.js';
import { partsOf } from '../../blocks/model/describe.js';
import { fitsBothPlaces } from '../../blocks/model/signatures.js';
import { wordings } from '../../blocks/model/words.js';
import { toBlocks } from '../../blocks/program.js';
import { statementFrom } from '../../blocks/text/snippet.js';
import { builtins } from '../../src/builtins/catalogue.js';
import { formKey } from '../../src/builtins/words.js';
import { check } from '../../src/interpreter/compile.js';
import { categoryColours, RAW_COLOUR } from '../../src/ui/block-editor/palette.js';
import { categoriesIn, contentsOf } from '../../toolbox/contents.js';
import {
  blockNames,
  blocksMissing,
  blocksNeeded,
  countBlocks,
  findBlockName,
  levels,
  offeredBy,
  toolboxFor,
} from '../../toolbox/levels.js';
import { search } from '../../toolbox/search.js';
import { edit, open, shown } from './play.js';

const context = (choice, source = '', libraries = {}) => ({
  offered: offeredBy(choice),
  program: toBlocks(source, null, libraries),
  newVariables: [],
});
const nameOf = ({ type, shape, fields, sockets }) =>
  shape.name === 'place' ? `place ${nameOf(sockets.A0)}` : (shape.name ?? fields.NAME ?? type);
const drawersOf = (given) =>
  Object.fromEntries(
    categoriesIn(given).map((category) => [category, contentsOf(category, given).map(nameOf)]),
  );
const everything = search(context(3), '');

describe('the whole toolbox', () => {
  test('has every form of every builtin, and every construct', () => {
    const calls = everything
      .filter(({ shape }) => shape.owner)
      .map(({ shape }) => `${shape.name} ${shape.form}`);
    expect([...new Set(calls)].sort()).toEqual(
      builtins.flatMap(({ name, forms }) => forms.map((_, form) => `${name} ${form}`)).sort(),
    );
    const types = new Set(everyNode(everything).map(({ type }) => type));
    expect(BLOCK_TYPES.filter((type) => !types.has(type))).toEqual(['raw']);
  });

  test('has blocks that come back from their text as the same blocks', () => {
    for (const node of everything) {
      const statement = isStatement(node) ? node : { ...statementFrom('print 1'), sockets: { A0: node } };
      const { program } = edit(open(''), (board) => board.stacks.push({ nodes: [statement], at: null }));
      const [read] = topLevelOf(program.board);
      expect(shown(read), program.source).toEqual(shown(statement));
      expect(partsOf(isStatement(node) ? read : read.sockets.A0), program.source).toEqual(partsOf(node));
    }
  });

  test('has examples that are sound programs', () => {
    for (const { example = '' } of Object.values(wordings)) expect(check(example, {}), example).toEqual([]);
  });

  test('divides with ÷ as people do', () => {
    expect(contentsOf('maths', context(2)).flatMap(({ fields }) => fields.OP ?? [])).toEqual([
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
    for (const colour of [...Object.values(categoryColours), RAW_COLOUR]) {
      const [red, green, blue] = colour
        .match(/\w\w/g)
        .map((pair) => ((parseInt(pair, 16) / 255 + 0.055) / 1.055) ** 2.4);
      expect(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05), colour).toBeGreaterThanOrEqual(
        4.5,
      );
    }
  });
});

test('the forms that a stored layout knows by number keep their numbers', () => {
  const several = builtins.filter(({ forms }) => forms.length > 1);
  expect(several.map((builtin) => builtin.forms.map((form) => formKey(builtin, form)).join(' '))).toEqual(
    expect.arrayContaining(
      [
        'moveto-x-y-z moveto-x-y moveto-position',
        'extrude-x-y-z-length extrude-axis-length',
        'revolve-x-y-z-degrees revolve-axis-degrees',
        'sphere sphere-radius',
        'dot dot-a-b',
        'translate-x-y-z translate-offset',
        'rotate-x-y-z-degrees rotate-axis-degrees',
        'scale-x-y-z scale-factors scale-factor',
        'echo-solid echo-path',
        'transform-solid transform-path',
        'center center-path center-solid',
      ].map((keys) => expect.stringMatching(`^${keys}( |$)`)),
    ),
  );
});

describe('levels', () => {
  test('the first has twenty blocks, and repeats two of them under Shapes', () => {
    expect(drawersOf(context(1))).toEqual({
      move: ['move', 'moveto', 'yaw', 'pitch', 'jump'],
      solids: ['dowel', 'extrude', 'revolve', 'spheres', '.radius', '.rgb', 'nsides'],
      shapes: [
        ...['cube', 'cuboid', 'sphere', 'cylinder', 'roof'].map((name) => `place ${name}`),
        'climb',
        'jump',
        'drill',
        '.rgb',
      ],
      loops: ['repeat'],
    });
  });

  test('every shape is offered inside place, with holes and colour', () => {
    const { shapes, model } = drawersOf(context(2));
    expect(shapes).toEqual([
      ...drawersOf(context(1)).shapes,
      ...['text', 'cone', 'pyramid', 'torus', 'roundbox'].map((name) => `place ${name}`),
      ...'subtract add cutflat cutbase'.split(' '),
    ]);
    expect(model).toEqual(['subtract', 'add', 'part']);
  });

  test('a list offers shapes bare unless it has place, and makes no drawer for colour alone', () => {
    expect(drawersOf(context(['cube']))).toEqual({ shapes: ['cube'] });
    expect(drawersOf(context(['cone', 'place']))).toEqual({ shapes: ['place cone'] });
    expect(drawersOf(context(['colour']))).toEqual({ solids: ['.rgb'] });
  });

  test('programs whose shapes are bare get bare shapes', () => {
    expect(drawersOf(context(toolboxFor(['move 1', 'cuboid 1, 2, 3'], 2))).shapes).toContain('cuboid');
    expect(toolboxFor(['move 1\nsphere'], 2)).toBe(2);
    expect(toolboxFor(['cube 1', 'place cube 1'], 1)).toBe(1);
  });

  test('each name is known and offers a block', () => {
    expect(levels[2].filter((name) => !blockNames.includes(name))).toEqual([]);
    expect(blockNames.filter((name) => categoriesIn(context([name])).length === 0)).toEqual([]);
  });

  test('a program’s own names are offered at any level, and so are its libraries’', () => {
    const source = 'import "gears" as g\nto leg n\nend\nfor i to 3\nend';
    expect(drawersOf(context(['move'], source, { gears: 'to tooth size\nend' }))).toEqual({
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
  ['roof', 'place roof'],
  ['hole', 'drill'],
  ['holes', 'drill'],
  ['turn', 'yaw'],
  ['ball', 'place sphere'],
  ['Bal', 'place sphere'],
  ['sphere', 'place sphere'],
  ['box', 'place cube'],
  ['wheel', 'place cylinder'],
  ['wheels', 'place cylinder'],
  ['name', 'place text'],
  ['left', 'yaw'],
  ['turn left', 'yaw'],
  ['up', 'jump'],
  ['ring', 'place torus'],
  ['stack', 'climb'],
  ['color', '.rgb'],
  ['carve', 'subtract'],
  ['print', 'print'],
  ['say', 'print'],
  ['place', 'place cube'],
  ['move', 'move'],
  ['move to', 'moveto'],
  ['forward', 'move'],
  ['round hole', 'drill'],
  ['÷', 'arithmetic'],
])('a search for %s finds %s first', (query, name) =>
  expect(nameOf(search(context(2), query)[0])).toBe(name),
);

test('a search for a direction gives a turn that goes that way', () => {
  const degrees = (query) => search(context(1), query)[0].sockets.A0.fields.NUMBER;
  expect(['turn right', 'turn left', 'tilt up', 'tilt down'].map(degrees)).toEqual([
    '90',
    '-90',
    '-90',
    '90',
  ]);
});

test('a search looks beyond the drawers only where it is allowed to, and finds bare shapes after placed ones', () => {
  expect(search(context(1), 'doughnut')).toEqual([]);
  expect(search(context(1), 'doughnut', offeredBy(3)).map(nameOf)).toEqual(['place torus', 'torus']);
  expect(search(context(3), 'xylophone')).toEqual([]);
});

test.each([
  ['scale n', 'scale by'],
  ['v = {1, 2, 3}\nscale v', 'scale by each of'],
  ['p = path\necho p', 'echo path'],
  ['sphere 5', 'sphere with radius'],
])('%j shows the form that fits', (source, label) =>
  expect(partsOf(statementFrom(source))[0]).toEqual({ label }),
);
