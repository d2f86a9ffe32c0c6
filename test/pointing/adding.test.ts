import { describe, expect, test } from 'vitest';
import { toBlocks } from '../../blocks/program.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { addOutline, standAt } from '../../src/ui/pointing/code/adding.js';
import { modelOf, near, surveyed } from './support.js';

const TOP = { position: [1, 2, 20], yaw: 0, pitch: 0 };
const WALL = { position: [10, -3, 5], yaw: -90, pitch: -90 };
const ON_TOP = 'jumpto 1, 2, 20\nstraighten';
const ON_WALL = 'jumpto 10, -3, 5\nstraighten\nyaw -90\npitch -90';

async function stand(source, stance, part?) {
  const { tree, survey } = await surveyed(source);
  return standAt(tree, survey.ending, stance, part).source;
}

describe('standing', () => {
  test.each([
    ['', `${ON_TOP}\n`],
    ['cube 20', `cube 20\n${ON_TOP}`],
    ['cube 20  -- mine\n\n', `cube 20  -- mine\n${ON_TOP}\n\n`],
    ['cube 20\r\n-- the end\r\n', `cube 20\r\n-- the end\r\n${ON_TOP.replace('\n', '\r\n')}\r\n`],
    ['f\n\nto f\n  cube 20\nend\n', `f\n${ON_TOP}\n\nto f\n  cube 20\nend\n`],
    ['to f\n  cube 20\nend\n', `to f\n  cube 20\nend\n\n${ON_TOP}\n`],
    [
      'rotate 0, 0, 1, 30\ncube 20\nsubtract\n',
      `rotate 0, 0, 1, 30\ncube 20\nsubtract\nidentity\nadd\n${ON_TOP}\n`,
    ],
    ['push\nscale 2\ncube 9\npop', `push\nscale 2\ncube 9\npop\n${ON_TOP}`],
  ])('adds to %j', async (source, expected) => expect(await stand(source, TOP)).toBe(expected));

  test('again replaces the last move, and keeps its comments', async () => {
    const first = await stand('scale 2\ncube 20\n', WALL);
    expect(await stand(first, TOP)).toBe(`scale 2\ncube 20\nidentity\n${ON_TOP}\n`);
    expect(await stand(await stand(first, TOP), WALL)).toBe(first);
    expect(await stand('cube 9\njumpto 0,0,0 -- here\nstraighten\npitch 5 -- tilt\nyaw 0', TOP)).toContain(
      'yaw 0',
    );
    expect(await stand('cube 9\njumpto 0,0,0 -- here\nstraighten\npitch 5 -- tilt', TOP)).toBe(
      'cube 9\njumpto 1, 2, 20 -- here\nstraighten\n -- tilt',
    );
  });

  test('leaves alone a move that was used, or computed', async () => {
    for (const source of [
      `${ON_WALL}\nplace cube 4`,
      'a = 1\njumpto a, 0, 0\nstraighten',
      'jumpto 1, 1, 1\nyaw 9',
    ])
      expect(await stand(source, TOP)).toBe(`${source}\n${ON_TOP}`);
  });

  test("returns to the face's part, unless a new one has just begun", async () => {
    const two = 'part "box"\ncube 20\npart "lid"\njump 40, 0, 0\ncube 20';
    const onBox = await stand(two, TOP, 'box');
    expect(onBox).toBe(`${two}\npart "box"\n${ON_TOP}`);
    expect(await stand(onBox, TOP, 'lid')).toBe(`${two}\npart "lid"\n${ON_TOP}`);
    expect(await stand(`${two}\npart "name"`, TOP, 'box')).toBe(`${two}\npart "name"\n${ON_TOP}`);
  });

  test.each([
    'translate 5, 6, 7\nrotate 1, 2, 3, 50\nscale 2, 3, 4\nroll 20\nmove 9\ncube 1',
    'yaw 30\nmove 9\nreframe\ncube 1\nsubtract',
    'pitch = 3\nyaw = 4\njumpto = 5\ncube 1',
    'to f\n  scale 3\n  subtract\nend\ncube 1\nf',
  ])('puts the next shape on the wall after %j', async (source) => {
    const { survey } = await surveyed(`${await stand(source, WALL)}\nplace cuboid 2, 4, 6`);
    expect(survey.solids.at(-1).bounds).toEqual({ min: near([10, -4, 3]), max: near([16, -2, 7]) });
    expect(survey.ending.carving).toBe(false);
  });

  test.each(['to straighten\n  yaw 1\nend', 'straighten = 1'])('refuses after %j', async (source) => {
    await expect(stand(source, TOP)).rejects.toMatchObject({ reason: { id: 'pointing-name-taken' } });
  });

  test('joins the last stack of blocks, and moves none', async () => {
    const source = 'cube 20\n\nto f\n  yaw 1\nend\n\nsphere 3\n\nto g\n  yaw 2\nend\n';
    const { board } = toBlocks(source);
    board.stacks.forEach((stack, index) => (stack.at = { x: 300 * index, y: 0 }));
    const { stacks } = toBlocks(await stand(source, WALL), layoutOf(board)).board;
    expect(stacks.map(({ nodes, at }) => [nodes.length, at.x])).toEqual([
      [1, 0],
      [1, 300],
      [5, 600],
      [1, 900],
    ]);
  });
});

describe('an outline', () => {
  const draw = async (source, corners, name, axis) => {
    const { tree, survey } = await surveyed(source);
    return addOutline(tree, survey.ending, corners, { name, axis }).source;
  };
  const TRIANGLE = [
    [0, 0, 0],
    [20, 0, 0],
    [0, -10, 0],
  ];

  test('is its corners and a solidifier', async () => {
    expect(await draw('', TRIANGLE, 'extrude', [0, 0, 1])).toBe(
      'moveto 0, 0, 0\nmoveto 20, 0, 0\nmoveto 0, -10, 0\nextrude 0, 0, 1, 5\n',
    );
  });

  test.each(['moveto 50, 50, 50\nmove 9', 'moveto 9, 9, 9\nscale 3\nrotate 1, 0, 0, 20\nsubtract'])(
    'takes nothing from %j',
    async (source) => {
      const { measures } = await modelOf(await draw(source, TRIANGLE, 'extrude', [0, 0, 1]));
      expect(measures).toMatchObject({
        volume: expect.closeTo(500),
        min: near([0, -10, 0]),
        max: near([20, 0, 5]),
      });
    },
  );

  test('is spun round, with sides of its own unless the program has enough', async () => {
    const profile = [
      [0, 0, 0],
      [10, 0, 0],
      [10, 0, 20],
      [0, 0, 20],
    ];
    const { measures } = await modelOf(await draw('nsides = 3', profile, 'revolve', [0, 0, 1]));
    expect(measures.volume / (Math.PI * 2000)).toBeCloseTo(1, 2);
    expect(await draw('nsides = 20', profile, 'revolve', [0, 0, 1])).not.toContain('nsides = 48');
  });
});
