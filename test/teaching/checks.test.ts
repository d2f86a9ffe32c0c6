import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { comparePaths } from '../../src/teaching/analysis/compare-paths.js';
import { totalLength } from '../../src/teaching/analysis/segments.js';
import { readCheck } from '../../src/teaching/format/check-line.js';
import { turn } from '../../src/geometry/math/vector.js';
import { seeded } from '../support/property.js';
import { examiner, outline } from './support.js';

function judge(check, source, solution = null, limits = {}) {
  const step = { checks: [check].flat().map((each) => readCheck(each, 1)), solution, target: null };
  return examiner.judge({ step, program: { source, seed: 1, ...limits } });
}

/** `passed`, or the feedback. */
async function outcome(...given) {
  const { passed, error, feedback } = await judge(...given);
  return passed ? 'passed' : formatMessage((error ?? feedback.find(Boolean)).message);
}

const visit = (...points) => points.map((point) => `moveto ${point}\n`).join('');
const square = outline(4, 20);
const slab = `${square}extrude 0, 0, 1, 3\n`;
const star = outline(5, 30, 144);
const drill = (at) => `subtract\nmoveto ${at}, -1\ncylinder 9, 1\n`;
const PASSES = 'passed';

describe.each([
  [
    'path is closed',
    null,
    [
      [visit('0, 0', '5, 0', '0, 7', '0, 0'), PASSES],
      [`${outline(7, 10, '360 // 7')}dowel`, PASSES],
      [outline(7, 10, '360 / 7'), 'ends 0.61 mm from'],
      [visit('0, 0', '5, 0', '0, 0'), 'go round'],
      ['move 5', 'no path yet'],
    ],
  ],
  [
    'path visits (0, 20), (20, 10, 0) in order',
    null,
    [
      [square, PASSES],
      [visit('-5, 20', '5, 20', '20, 10'), PASSES],
      [visit('20, 10', '0, 20'), 'reach (20, 10, 0) after (0, 20, 0)'],
      [visit('40, 0', '-20, 30'), 'after'],
      [outline(4, 19), 'misses (0, 20, 0) by 1 mm'],
      ['', 'no path'],
    ],
  ],
  [
    'path matches',
    square,
    [
      [visit('20, 20', '20, 5', '20, 0', '0, 0', '0, 20', '20, 20'), PASSES],
      [outline(8, 20, 90), PASSES],
      [outline(3, 20, 90), '20 mm of the ghost’s path is still missing.'],
      [`${square}move -3`, '3 mm of your path is off'],
      [outline(4, 20.5), 'missing'],
      [outline(4, 20, -90), 'not in the right place'],
    ],
  ],
  [
    'path matches anywhere',
    star,
    [
      [outline(5, 30, -144), PASSES],
      ['moveto 7, 8, 9\npitch 31\nroll 12\nmove 0\nrepeat 5\n  move 10\n  move 20\n  yaw 144\nend', PASSES],
      [outline(5, 30, 143), 'missing'],
      [outline(5, 29, 144), 'missing'],
      [`yaw 40\n${outline(3, 30, 144)}`, '60 mm of the ghost’s path is still missing.'],
    ],
  ],
  [
    'shape matches',
    slab,
    [
      ['moveto 10, 10, 1.5\ncuboid 20, 20, 3', PASSES],
      [`${visit('0, 0, 0', '0, 0, 3', '0, 20, 3', '0, 20, 0')}extrude 1, 0, 0, 20`, PASSES],
      [`${square}extrude 0, 0, 1, 3.3`, 'You have 10% extra.'],
      [`${square}extrude 0, 0, 1, 2.7`, 'You are missing 10% of the shape.'],
      [slab + drill('5, 5'), 'missing less than 1%'],
      ['cuboid 20, 20, 3', 'not in the right place'],
      [square, 'a path, but no solid'],
      [`${square}polygon`, 'flat sheet'],
    ],
  ],
  [
    'shape matches anywhere',
    `${star}extrude 0, 0, 1, 4`,
    [
      [`yaw 17\n${outline(5, 30, -144)}extrude 0, 0, -1, 4`, PASSES],
      [`pitch 90\n${star}extrude 0, 1, 0, 4`, PASSES],
      [`${outline(5, 29, 144)}extrude 0, 0, 1, 4`, 'missing'],
    ],
  ],
  [
    'shape matches',
    'nsides = 48\ncylinder 10, 8',
    [
      [`nsides = 36\n${visit('0, 0, 0', '8, 0, 0', '8, 0, 10', '0, 0, 10')}revolve 0, 0, 1, 360`, PASSES],
      ['nsides = 8\ncylinder 10, 8', 'missing 10%'],
    ],
  ],
  [
    'shape matches within 12%',
    slab,
    [
      [`${square}extrude 0, 0, 1, 3.3`, PASSES],
      [`${square}extrude 0, 0, 1, 3.4`, '13% extra'],
    ],
  ],
  [
    'size 20 x 10 to 30 x at most 3',
    null,
    [
      [slab, PASSES],
      ['cuboid 20.1, 30, 1', PASSES],
      [square, PASSES],
      ['cuboid 20.5, 20, 3', '20.5 mm along x. It should be 20 mm.'],
      ['cuboid 20, 20, 3.1', 'along z. It should be at most 3 mm.'],
      ['', 'nothing to measure'],
    ],
  ],
  [
    'volume 1200',
    null,
    [
      [slab + slab, PASSES],
      ['cuboid 10, 10, 12', PASSES],
      ['cuboid 10, 10, 12.5', '1,250 mm³'],
    ],
  ],
  [
    'watertight',
    null,
    [
      [slab, PASSES],
      ['sphere 3', PASSES],
      [`${slab}${visit('50, 0', '60, 0', '60, 9')}polygon`, 'open edges'],
      ['', 'no solid'],
    ],
  ],
  [
    'pieces 1',
    null,
    [
      ['cube 4\nmove 3.9\ncube 4', PASSES],
      ['cube 9\nsubtract\ncube 4', PASSES],
      ['cube 4\nmove 4.1\ncube 4', 'in 2 pieces'],
    ],
  ],
  [
    'prints "1", "Go!"',
    null,
    [
      ['print 2\nprint 3 - 2\nprint " go!"', PASSES],
      ['print "Go!"\nprint 1', 'did not see “Go!” after “1”'],
      ['', 'nothing yet'],
    ],
  ],
  [
    'prints only "1", "2"',
    null,
    [
      ['for i in 1..2 print i', PASSES],
      ['for i in 0..2 print i', 'line 1 is “0”. It should be “1”'],
      ['for i in 1..3 print i', 'also prints “3”'],
    ],
  ],
  [
    'uses a loop',
    null,
    [
      ['for i to 2 move 1', PASSES],
      ['to a = repeat 2 move 1\nto b = a\nb', PASSES],
      ['-- repeat\nprint "repeat"', 'does not use a loop'],
      ['repeat 1\nend', 'loop is empty'],
      ['to a = repeat 2 move 1', 'never calls'],
    ],
  ],
  [
    'uses a function',
    null,
    [
      ['to a = move 1\na', PASSES],
      ['to a = a', 'never calls'],
      ['move 1', 'function of your own'],
    ],
  ],
  [
    'uses a parameter',
    null,
    [
      ['to a n = move n\na 1', PASSES],
      ['to a n = move 1\na 1', 'with a parameter'],
    ],
  ],
  [
    'uses a variable',
    null,
    [
      ['n = 1\nmove n', PASSES],
      ['n = 1\nnsides = 3\nmove nsides', 'a variable'],
    ],
  ],
  [
    'uses a condition',
    null,
    [
      ['move if true then 1 else 2', PASSES],
      ['move 1', 'an if'],
    ],
  ],
  [
    'uses recursion',
    null,
    [
      ['to a n = if n > 0 then b n - 1 else 0\nto b n = a n\na 2', PASSES],
      ['to a = 1\nto b = a\nb', 'calls itself'],
    ],
  ],
  [
    'uses boxes',
    null,
    [
      ['move 1\nbox', PASSES],
      ['move 1\ndowel', '“boxes”'],
    ],
  ],
  [
    'uses constructor',
    null,
    [
      ['to constructor = 1\nconstructor', PASSES],
      ['move 1', '“constructor”'],
    ],
  ],
  [
    'does not use moveto',
    null,
    [
      ['move 1', PASSES],
      [square, 'still uses'],
    ],
  ],
  [
    'at most 4 blocks',
    null,
    [
      [`-- A square\n${square}`, PASSES],
      [slab, 'You have 5 blocks'],
    ],
  ],
  [
    'function area(2, 3) gives 6; area(0.1, 3) gives 0.3',
    null,
    [
      ['to area a b = b * a', PASSES],
      ['to area w h\n  cube 1\n  volume cuboid w, h, 1\nend', PASSES],
      ['to area a b = 6', '“area 0.1, 3” gives 6. It should give 0.3.'],
      ['to area a = a', 'I tried “area 2, 3”'],
      ['area = 6', 'no function called “area”'],
    ],
  ],
  [
    'function pair("a") gives {"a", true}',
    null,
    [
      ['to pair x = {x, true}', PASSES],
      ['to pair x\n  a = {x, 0}\n  a[1] = a\n  a\nend', 'It should give {a, true}'],
    ],
  ],
])('%s', (check, solution, cases) => {
  test.each(cases)('%j: %s', async (source, expected) => {
    expect(await outcome(check, source, solution)).toContain(expected);
  });
});

test('a shape that is off comes with what is missing and what is extra', async () => {
  const [{ difference }] = (await judge('shape matches', 'moveto 15, 10, 1.5\ncuboid 20, 20, 3', slab))
    .feedback;
  const alongX = ({ meshes }) => {
    const xs = meshes[0].positions.filter((_, index) => index % 3 === 0);
    return [Math.min(...xs), Math.max(...xs)].map(Math.round);
  };
  expect([difference.ghost, difference.missing, difference.extra].map(alongX)).toEqual([
    [0, 20],
    [0, 5],
    [20, 25],
  ]);
});

test('a program that stops passes nothing, and the usual limits hold', async () => {
  expect(await judge('watertight', 'cube 1\nmvoe 1')).toMatchObject({ passed: false, error: { line: 2 } });
  const brief = { timeLimitSeconds: 0.05 };
  expect(await judge('watertight', 'cube 1\nwhile true 1', null, brief)).toMatchObject({
    passed: false,
    error: { line: 2 },
  });
  expect(await outcome('function f() gives 1', 'to f = while true 1', null, brief)).toContain('stopped');
});

test('a huge path is refused, and a short one walked many times is not', async () => {
  expect(await outcome('path matches anywhere', outline(100_000, 0.5, 0.001), square)).toContain(
    'too many lines',
  );
  expect(await outcome('path matches', outline(40_000, 20, 90), square)).toBe(PASSES);
});

test('any drawing matches itself when it is moved, turned, reversed and divided', () => {
  const whole = fc.integer({ min: -40, max: 40 });
  const point = fc.tuple(whole, whole, whole);
  const points = fc.uniqueArray(point, { minLength: 2, maxLength: 9, selector: String });
  const linesThrough = (all) => all.slice(1).map((end, index) => [all[index], end]);
  fc.assert(
    fc.property(points, point, fc.nat(359), (corners, shift, degrees) => {
      const moved = corners.map((corner) =>
        turn(corner, [0.6, 0, 0.8], degrees).map((x, axis) => x + shift[axis]),
      );
      const divided = linesThrough(moved.toReversed()).flatMap(([from, to]) =>
        linesThrough([from, from.map((x, axis) => (x + to[axis]) / 2), to]),
      );
      const { missing, extra } = comparePaths(linesThrough(corners), divided, true);
      expect(totalLength([...missing, ...extra])).toBe(0);
    }),
    seeded(),
  );
});

describe('a dragged slider', () => {
  const dragged = (source, side) => outcome('shape matches', source, 'cube 20', { sliders: { side } });

  test('does not fail a program that is right at its start, or right as it stands', async () => {
    expect(await dragged('cube (slider "side", 20, 5, 60)', 45)).toBe(PASSES);
    expect(await dragged('cube (slider "side", 30, 5, 60)', 20)).toBe(PASSES);
  });

  test('is mentioned only if it changes what is off', async () => {
    expect(await dragged('cube (slider "side", 30, 5, 60)', 45)).toMatch(/extra.*sliders have moved/);
    expect(await dragged('cube (slider "side", 30, 5, 60)', 30)).toMatch(/extra\.$/);
  });
});
