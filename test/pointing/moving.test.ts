import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add } from '../../src/geometry/math/vector.js';
import { displacement } from '../../src/ui/pointing/code/movable.js';
import { movableShape } from '../../src/ui/pointing/code/moving-shapes.js';
import { sequenceOf } from '../../src/ui/pointing/code/sequence.js';
import { subjectOf } from '../../src/ui/pointing/code/subject.js';
import { amountsAt, handlesOf } from '../../src/ui/pointing/tools/handles.js';
import { seeded } from '../support/property.js';
import { near, surveyed } from './support.js';

/** Programs are written on one line here, with `; ` between their statements. */
const lines = (text) => text.replaceAll('; ', '\n');

async function shapeIn(source, index) {
  const { tree, survey } = await surveyed(source);
  return movableShape(tree, survey, sequenceOf(tree, survey), index);
}

async function subjectIn(source, words, more = {}) {
  const { tree, survey } = await surveyed(source);
  const start = source.indexOf(words);
  return subjectOf(tree, survey, { span: { start, end: start + words.length }, sites: [], ...more });
}

describe('dragging a shape', () => {
  test.each([
    ['place cube 9', 0, [0, 0, 4], 'jump 0, 0, 4; place cube 9'],
    [
      'jumpto 1,  2.5, 3 -- mine; yaw 9; place cube 9',
      0,
      [0, -4, 0],
      'jumpto 1,  -1.5, 3 -- mine; yaw 9; place cube 9',
    ],
    ['jump up:1 right:-2 forward:3; cube 9', 0, [2, 0, 0], 'jump up:1 right:0 forward:3; cube 9'],
    ['moveto 1, 2; sphere 9', 0, [0, 1, 5], 'moveto 1, 3, 5; sphere 9'],
    ['moveto x:1 y:2; sphere 9', 0, [0, 0, 5], 'moveto x:1 y:2 z:5; sphere 9'],
    ['moveto {1, 2, 3}; sphere 9', 0, [0, 0, 5], 'moveto {1, 2, 8}; sphere 9'],
    ['move 9; place cube 9', 0, [0, 3, 0], 'move 12; place cube 9'],
    ['move 9; place cube 9', 0, [2, 0, 0], 'move 9; jump 2, 0, 0; place cube 9'],
    ['jump = 1; jump 1, 0, 0; cube 9', 0, [-3, 0, 0], 'jump = 1; jump (-2), 0, 0; cube 9'],
    ['cube 9; jump -5, 0, 0; drill 2', 1, [1, 0, 0], 'cube 9; jump -4, 0, 0; drill 2'],
    ['cube 9; jump -5, 0, 0; drill 2', 0, [1, 0, 0], 'jump 1, 0, 0; cube 9; jump -6, 0, 0; drill 2'],
    ['cube 9; cube 8; cube 7', 1, [1, 0, 0], 'cube 9; jump 1, 0, 0; cube 8; jump -1, 0, 0; cube 7'],
    ['cube 9; jumpto 0, 0, 9; cube 8', 0, [1, 0, 0], 'jump 1, 0, 0; cube 9; jumpto 0, 0, 9; cube 8'],
    ['place cube 9; climb; place cube 8', 0, [1, 0, 0], 'jump 1, 0, 0; place cube 9; climb; place cube 8'],
    ['place cube 9; climb; place cube 8', 1, [0, 0, -1], 'place cube 9; climb; jump 0, 0, -1; place cube 8'],
    ['if true;   cube 9; end', 0, [1, 0, 0], 'if true;   jump 1, 0, 0;   cube 9; end'],
    ['to f;   jump 1, 0, 0;   cube 9; end; f', 0, [1, 0, 0], 'to f;   jump 2, 0, 0;   cube 9; end; f'],
    ['to f;   cube 9; end; f; jumpto 9, 0, 0; f', 1, [1, 0, 0], 'to f;   cube 9; end; f; jumpto 10, 0, 0; f'],
  ])('%s', async (source, index, amounts, expected) => {
    const { source: after, written } = (await shapeIn(lines(source), index)).moveBy(amounts);
    expect(after).toBe(lines(expected));
    expect(after.slice(written.start, written.end)).toMatch(/^(f|(place )?(cube|sphere|drill) \d)$/);
  });

  test.each([
    ['a = 1; jumpto 1, a + 1, 3; place cube 9', 0, [undefined, 'a + 1', undefined]],
    ['a = {1, 2, 3}; moveto a; cube 9', 0, ['a', 'a', 'a']],
    ['repeat 3;   jump 9, 0, 0;   place cube 5; end', 1, Array(3).fill('jump 9, 0, 0')],
    ['repeat 2 cube 5', 0, Array(3).fill('repeat 2 cube 5')],
    ['to f;   jump 0, 0, 9;   cube 9; end; f; f', 1, Array(3).fill('jump 0, 0, 9')],
  ])('%s has computed numbers', async (text, index, expected) => {
    const source = lines(text);
    const { computed } = await shapeIn(source, index);
    expect(computed.map((span) => span && source.slice(span.start, span.end))).toEqual(expected);
  });

  test.each(['a = cube 9; jump 9, 0, 0; a', 'a = cube 9; echo a', 'move 0; move 9; dowel', 'move 1; sphere'])(
    '%s does not stand at the cursor',
    async (source) => expect(await shapeIn(lines(source), 0)).toBeNull(),
  );

  const small = fc.integer({ min: -20, max: 20 });
  const three = fc.tuple(small, small, small);
  const call = (names, numbers) =>
    fc.tuple(fc.constantFrom(...names), numbers).map(([name, args]) => `${name} ${[args].flat().join(', ')}`);
  const shape = fc.constantFrom(
    'place cuboid 2, 4, 6',
    'cube 3',
    'place block',
    'pair',
    'place pyramid 4, 5',
  );
  const statement = fc.oneof(
    { arbitrary: shape, weight: 4 },
    { arbitrary: call(['jump', 'jumpto', 'moveto'], three), weight: 4 },
    call(
      ['move', 'yaw', 'pitch', 'roll'],
      small.map((each) => 5 * each),
    ),
    call(['translate'], three),
    fc.constantFrom(
      'rotate 1, 2, 3, 40',
      'scale 2, 1, 0.5',
      'identity',
      'reframe',
      'straighten',
      'climb',
      'climb',
    ),
    fc.constantFrom(
      'jump n, 1, 2',
      'jumpto 1, n, 2',
      'jumpto where + {1, 0, 0}',
      'n = 4',
      'n = where[0]',
      '-- a note',
    ),
    fc
      .tuple(
        call(['jump', 'move'], three).map((each) => each.replace(/^(move \S+),.*/, '$1')),
        shape,
      )
      .chain(([move, made]) =>
        fc.constantFrom(
          `push\n${move}\n${made}\npop`,
          `${move}\npush\n${made}\npop`,
          `repeat 2\n  ${move}\n  ${made}\nend`,
          `if true\n  ${move}\n  ${made}\nend`,
        ),
      ),
  );
  const OPENING = 'n = 3\nblock = cube 2\nto pair\n  place cube 1\n  place cube 2\nend\nplace cube 1\n';

  test('ends where it was dragged to, and takes along only what its statement made or was stacked on it', async () => {
    const holds = async (statements, pick, wanted) => {
      const source = OPENING + statements.join('\n');
      const { tree, survey } = await surveyed(source);
      const sequence = sequenceOf(tree, survey);
      const index = pick % survey.solids.length;
      const movable = movableShape(tree, survey, sequence, index);
      const amounts = wanted.map((amount, axis) => (movable.computed[axis] ? 0 : amount));
      const offset = displacement(movable.axes, amounts);
      const { solids } = (await surveyed(movable.moveBy(amounts).source)).survey;
      const { before, after, node } = sequence.find((passage) => passage.after.solids > index);
      const climbs = source.includes('climb', node.end);
      expect(solids.length).toBe(survey.solids.length);
      survey.solids.forEach(({ bounds: { min } }, other) => {
        const [stayed, moved] = [near(min, 1), near(add(min, offset), 1)];
        if (other >= before.solids && other < after.solids) expect(solids[other].bounds.min).toEqual(moved);
        else if (other < index || !climbs) expect(solids[other].bounds.min).toEqual(stayed);
        else if (!source.includes('where')) expect([stayed, moved]).toContainEqual(solids[other].bounds.min);
      });
    };
    await fc.assert(
      fc.asyncProperty(fc.array(statement, { maxLength: 12, size: 'max' }), fc.nat(), three, holds),
      seeded(200),
    );
  });

  test('a click chooses among the copies of one shape', async () => {
    const source = lines('a = cube 4; place a; jumpto 20, 0, 0; place a');
    const { survey } = await surveyed(source);
    const click = (point) => subjectIn(source, 'cube 4', { sites: survey.solids[0].sites, point });
    expect((await click([20, 0, 4])).movables[0].origin).toEqual([20, 0, 2]);
    expect((await click([2, 1, 1])).movables[0].origin).toEqual([0, 0, 2]);
  });
});

describe('dragging a vertex', () => {
  const source = lines(
    'moveto 9, 9, 9; forget; cube 1; rotate 0, 0, 1, 90; moveto 0, 0, 0; moveto 20, 0, 0; repeat 2 move 1; moveto 0, 10; extrude 0, 0, 1, 5',
  );

  test("offers the typed vertices of the solid's own path, and changes them in their own frame", async () => {
    const { kind, movables } = await subjectIn(source, 'extrude');
    expect(kind).toBe('vertices');
    expect(movables.map(({ origin }) => origin)).toEqual([
      near([0, 0, 0]),
      near([0, 20, 0]),
      near([-10, 0, 0]),
    ]);
    expect(movables[1].axes[0]).toEqual(near([0, 1, 0]));
    expect(movables[1].moveBy([5, -2, 0]).source).toBe(source.replace('20, 0, 0', '25, -2, 0'));
  });

  test('keeps it in its outline unless that is seen edge on, and follows the pointer', async () => {
    const subject = await subjectIn(source, 'moveto 20');
    const handleFrom = (sight) => handlesOf(subject, sight)[1];
    expect(handleFrom([0, -0.8, 0.6]).axes).toEqual([0, 1]);
    expect(handleFrom([0, -1, 0]).axes).toEqual([1, 2]);
    const ray = { origin: [3, 27, 50], direction: [0, 0, -1] };
    expect(amountsAt(handleFrom([0, 0, 1]), ray, [0, 0, 1])).toEqual(near([7, -3]));
  });
});
