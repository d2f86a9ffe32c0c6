import { describe, expect, test } from 'vitest';
import { buildProgram, runProgram } from '../../src/engine/run.js';
import { applyEdits } from '../../src/language/fix.js';
import { formatMessage } from '../../src/messages/format.js';

const programOf = (lines: string) => ({
  source: lines.replaceAll('; ', '\n'),
  seed: 1,
  timeLimitSeconds: 100,
});
const listed = ({ problems }) => problems.map(({ code, line }) => `${code} ${line}`).join(', ');

/** Each row is a program, with semicolons between its lines, and its hints with their lines. */
const gives = (rows: string[][]) =>
  test.each(rows)('%s', async (lines, hints = '') => {
    expect(listed((await buildProgram(programOf(lines))).result)).toBe(hints);
  });
const quiet = (programs: string[]) => gives(programs.map((lines) => [lines, '']));

describe('a buried shape', () => {
  gives([
    ['place cuboid 40, 20, 4; place text "Ada", 10, 2', 'buried-solid 2'],
    ['place cuboid 40, 20, 4; place text "Ada", 10, 4', 'buried-solid 2'],
    ['place cuboid 40, 20, 4; place text "Ada", 10, 2; drill 3', 'buried-solid 2'],
    ['place cylinder 10, 30; place text "Zoë", 9, 10', 'buried-solid 2'],
    ['place roundbox 30, 30, 9, 3; place cylinder 9, 4', 'buried-solid 2'],
    ['cube 5; cube 20', 'buried-solid 1'],
    ['place sphere 10; place sphere 10', 'buried-solid 2'],
    ['place cylinder 10, 5; place cylinder 5, 5', 'buried-solid 2'],
    ['yaw 30; pitch 20; place cube 20; place cube 10', 'buried-solid 4'],
    ['place cube 10; climb; place cube 10; cube 4', 'buried-solid 4'],
    ['cuboid 60, 30, 20; for i to 4; jumpto 10 * i - 15, 0, 0; cylinder 4, 5; end', 'buried-solid 4'],
    ['wheel = cube 4; place cube 20; place wheel; climb; jump 0, 0, 16; place wheel', 'buried-solid 3'],
    ['cube 40; moveto 0, 0, 0; move 10; yaw 90; move 10; dowel', 'buried-solid 6'],
  ]);
  quiet([
    'place cuboid 40, 20, 4; climb; place text "Ada", 10, 2',
    'place cuboid 40, 20, 4; place text "Ada", 10, 4.01',
    'sphere 10; jump 7, 7, 7; cube 2',
    'place torus 10, 3; place cube 2',
    'cube 20; drill 5; cube 2',
    'cube 20; subtract; cube 16; add; cube 2',
    'cube 20; cube 2; subtract; cube 6',
    'cube 20; part "core"; cube 2',
    'cube 20; nsides = 6; for i to 200; jumpto 3 * i, 0, 0; sphere 1; end',
    'repeat 3 cube 10',
    'to peg = cube 2; cube 10; for i to 2; peg; jump 5, 0, 0; end',
    'cube 40; moveto 0, 0; moveto 5, 0; moveto 0, 5; polygon',
  ]);
});

test.each([
  ['cube 40; cube 5', 'climb'],
  ['cube 40; moveto 0, 0; moveto 5, 0; moveto 0, 5; extrude 0, 0, 1, 2', 'Move its path'],
])('the advice for what is buried in %s is %j', async (lines, advice) => {
  expect(formatMessage((await buildProgram(programOf(lines))).result.problems[0].message)).toContain(advice);
});

describe('a carving that removes nothing', () => {
  gives([
    ['place cube 20; climb; subtract; place cylinder 10, 3', 'carves-nothing 4'],
    ['pitch 25; roll 10; place cube 20; climb; subtract; place cube 5', 'carves-nothing 6'],
    ['place cube 20; jump 15, 0, 0; drill 3', 'carves-nothing 3'],
    ['place cube 20; jump 1000, 0, 0; drill 3', 'carves-nothing 3'],
    ['place roundbox 30, 30, 9, 3; climb; subtract; place cylinder 9, 4', 'carves-nothing 4'],
    ['place torus 10, 2; drill 3', 'carves-nothing 2'],
    ['place cube 20; drill 5; drill 3', 'carves-nothing 3'],
    ['sphere 10; subtract; jump 9, 9, 9; cube 3', 'carves-nothing 4'],
    ['cube 2; jump 20, 0, 0; drill 3; cube 10', 'carves-nothing 3'],
    ['cube 2; part "b"; jump 20, 0, 0; cube 2; jump -20, 0, 0; drill 0.5', 'carves-nothing 6'],
    ['place cube 20; cutflat', 'carves-nothing 2'],
    ['subtract; cube 2; add; cube 5', 'nothing-to-carve 2'],
    ['drill 3; cube 5', 'nothing-to-cut 1'],
    ['cutbase 3; cutflat; climb; cube 5', 'nothing-to-cut 1, nothing-to-cut 2, nothing-to-climb 3'],
    ['cube 5; drill 0; jump 0, 0, 3; roundbox 9, 9, 2, 5', 'zero-cut 2, radius-too-round 4'],
  ]);
  quiet([
    'place cube 20; drill 3',
    'cube 20; subtract; cube 5',
    'place cube 20; climb; jump 0, 0, -0.01; subtract; place cube 5',
    'place cube 20; for i to 30; drill 1; jump 3, 0, 0; end',
    'cube 10; drill 2; jump 0, 0, 1; cuboid 6, 6, 12',
    'cube 10; subtract; cuboid 20, 20, 2',
    'place cube 10; climb; part "lid"; place cube 10; cutbase 1',
  ]);
});

describe('a carving that removes everything', () => {
  gives([
    ['cube 5; subtract; cube 10', 'carves-everything 3'],
    ['place cube 10; climb; drill 20', 'carves-everything 3'],
    ['place cube 10; cutbase 11', 'carves-everything 2'],
    ['subtract; cube 2', 'nothing-to-carve 2'],
  ]);
  quiet(['cube 5; subtract; cuboid 10, 10, 4.9', 'cube 5; subtract; cube 10; add; cube 2', 'print 1']);
});

describe('a turn that a bare shape ignores', () => {
  gives([
    ['roll 90; cylinder 4, 10', 'turn-ignored 2'],
    ['yaw 45; cube 10', 'turn-ignored 2'],
    ['yaw 90; roof 20, 20, 10', 'turn-ignored 2'],
    ['yaw 180; text "A", 10, 2', 'turn-ignored 2'],
    ['pitch 90; cone 9, 2; pitch -90; move 20; cube 5', 'turn-ignored 2'],
    ['push; pitch 90; cone 9, 2; pop; jump 20, 0, 0; cube 5', 'turn-ignored 3'],
    ['roll 90; move 10; cylinder 2, 4; move 10; cube 1', 'turn-ignored 3'],
    ['repeat 6; cuboid 30, 2, 2; yaw 30; end', 'turn-ignored 2'],
    ['cube 20; subtract; roll 90; cylinder 30, 2', 'turn-ignored 4'],
  ]);
  quiet([
    'roll 90; place cylinder 4, 10',
    'yaw 45; cuboid 1, 2, 3; move 10; cube 1',
    'yaw 45; move 10; cuboid 1, 2, 3',
    'yaw 45; cuboid 1, 2, 3; jump 0, 10, 0; cube 1',
    'roll 90; cuboid 9, 8, 7; drill 1',
    'roll 90; cuboid 1, 2, 3; yaw 90; move 10; cube 1',
    'yaw 45; cuboid 1, 2, 3; print forward',
    'repeat 5; move 10; yaw 50; cuboid 1, 2, 3; end',
    'repeat 5; move 10; yaw 50; end; cuboid 1, 2, 3',
    'pitch 33; sphere 10',
    'yaw 20; cylinder 4, 10',
    'pitch 90; cube 10',
    'yaw 90; wheel = cuboid 1, 2, 3; yaw -90; place wheel',
    'yaw 90; yaw -90; cuboid 1, 2, 3',
  ]);

  test('is mended by its fix', async () => {
    const program = programOf('to wheel = cylinder 4, 10; roll 90; wheel');
    const [{ fix }] = (await runProgram(program)).problems;
    const { problems, scene } = await runProgram({ source: applyEdits(program.source, fix.edits) });
    expect([problems, scene.bounds.max]).toEqual([[], [4, 10, 10]]);
  });
});

describe('a rotate that bends a later move', () => {
  gives([
    ['rotate 1, 0, 0, 90; cylinder 2, 4; moveto 0, 20, 0; cube 1', 'rotate-bends-move 3'],
    [
      'rotate 1, 0, 0, 90; cylinder 2, 4; moveto 20, 0, 0; cube 1; jumpto 20, 9, 0; cube 1',
      'rotate-bends-move 5',
    ],
  ]);
  quiet([
    'rotate 1, 0, 0, 90; cylinder 2, 4; identity; moveto 0, 20, 0; cube 1',
    'push; rotate 1, 0, 0, 90; cylinder 2, 4; pop; moveto 0, 20, 0; cube 1',
    'rotate 0, 0, 1, 45; moveto 20, 0, 0; cube 1; moveto 40, 0, 0; cube 1',
    'repeat 5; rotate 0, 0, 1, 72; cuboid 30, 1, 1; moveto 15, 0, 0; cube 3; moveto 0, 0, 0; end; forget',
  ]);
});

test('the preview of placed shapes is their true shape, with where each was placed', async () => {
  const { scene, problems } = await runProgram(
    programOf('place cube 20; place cube 2; yaw 90; climb; place roof 4, 6, 8'),
  );
  expect([scene.faithful, problems]).toEqual([true, []]);
  const { site, pose, size } = scene.placements[2];
  expect([scene.sites[site].span.start, pose.position, pose.forward, size]).toEqual([
    40,
    [0, 0, 2],
    [1, 0, 0],
    [4, 6, 8],
  ]);
});
