import { describe, expect, test } from 'vitest';
import { build, expectReason, expectVolume, walk } from './build.js';

const square = (sides: number) => `moveto 0, 0\nrepeat ${sides}\nmove 10\nyaw 90\nend`;
const resolved = (source: string) => walk(source).world.contributions[0].solid.resolve();
const KNOT = `nsides = 6
.radius = 2
for t through 360
  r = 20 + 8 * (cos 3 * t)
  moveto r * (cos 2 * t), r * (sin 2 * t), 8 * (sin 3 * t)
end`;

describe('dowel', () => {
  test.each([4, 6, 8, 400])('a square of %i sides walked is one ring', (sides) =>
    expectVolume(`${square(sides)}\ndowel`, 80),
  );

  test('a crossing is counted once', () =>
    expectVolume(
      'moveto -5, 0\nmoveto 5, 0\nmoveto 5, 5\nmoveto 0, 5\nmoveto 0, -5\ndowel',
      60 - 2 * Math.SQRT2,
    ));

  test('doubling back adds nothing', () =>
    expectVolume('moveto 0, 0\nmove 9\nmove -4\nmove 4\nmove -9\ndowel', 18));

  test('vertices in a straight line do not crowd a mitre', () =>
    expectVolume('moveto 0, 0\nrepeat 100 move 0.1\nyaw 90\nrepeat 100 move 0.1\ndowel', 40));

  test('a radius of 0 at an end makes a point', () =>
    expectVolume('.radius = 3\nmoveto 0, 0\n.radius = 0\nmove 10\ndowel', 60));

  test('a radius of 0 in the middle leaves a gap', async () => {
    const source = 'moveto 0, 0\n.radius = 0\nmove 3\nmove 3\n.radius = 1\nmove 3\ndowel';
    expect((await expectVolume(source, 4)).shells).toBe(2);
  });

  test('a change of radius on the spot makes a step', () =>
    expectVolume('moveto 0, 0\nmove 10\n.radius = 2\nmove 0\nmove 10\ndowel', 100));

  test('a rounded bend is a quarter of a ring', () =>
    expectVolume(
      'nsides = 64\nmoveto 0, 0\nmove 10\nyaw 90\nmove 10\ndowel maxBend:3',
      Math.PI * (18 + Math.PI / 2),
      0.005,
    ));

  test('a circle tighter than the rod is filled in', async () => {
    const { stl } = await build('nsides = 16\n.radius = 3\nfor a through 360 by 10 polarto 1, a\ndowel');
    expect(stl).toMatchObject({ faults: [], shells: 1 });
    // The part of the section beyond the axis, turned about it.
    const spindle = 2 * Math.PI * (9 * (Math.PI - Math.acos(1 / 3)) + Math.sqrt(8) + (2 / 3) * 8 ** 1.5);
    expect(stl.volume / spindle).toBeCloseTo(1, 1);
  });

  test('a knot closes without a twist, and is not cut up', async () => {
    const { kind, mesh } = resolved(`${KNOT}\ndowel`);
    expect([kind, mesh.triangles.length / 3]).toEqual(['shell', 360 * 6 * 2]);
    const path = walk(KNOT).world.currentPath().positions;
    let length = 0;
    for (let i = 3; i < path.length; i += 3)
      length += Math.hypot(...[0, 1, 2].map((d) => path[i + d] - path[i + d - 3]));
    await expectVolume(`${KNOT}\ndowel`, 6 * Math.sqrt(3) * length);
  });

  test('a close spring is not cut up, and a closer one is', () => {
    const spring = (rise: number) =>
      `for a through 1800 by 10 polarto 9, a, {0, 0, ${rise} * a // 360}\ndowel`;
    expect(resolved(spring(2.2)).kind).toBe('shell');
    expect(resolved(spring(1)).kind).toBe('union');
  });

  test.each([
    ['moveto 0, 0\nmove 0\ndowel', 'hint', 'one-place'],
    ['.radius = 0\nmoveto 0, 0\nmove 5\ndowel', 'hint', 'zero-radius'],
    ['.radius = -2\nmoveto 0, 0\nmove 5\ndowel', 'error', 'negative-radius'],
    ['nsides = 2\nmoveto 0, 0\nmove 5\ndowel', 'error', 'too-few-sides'],
    [`${square(4)}\ndowel maxBend:0`, 'error', 'not-positive'],
    [`${square(4)}\ndowel maxBend:0.0000001`, 'error', 'limit-triangles'],
    ['moveto 0, 0\nmove 5\nscale 1, 1, 0\ndowel', 'error', 'flattened'],
  ])('%j has a reason', expectReason);
});

describe('tube', () => {
  test('a ring has a closed hollow', async () => {
    expect((await expectVolume(`${square(4)}\ntube`, 60)).shells).toBe(2);
  });

  test('where it crosses itself the passages join', () =>
    expectVolume(
      'moveto -5, 0\nmoveto 5, 0\nmoveto 5, 5\nmoveto 0, 5\nmoveto 0, -5\ntube',
      45 - Math.SQRT2 ** 3 + Math.SQRT1_2 ** 3,
    ));

  test('without an inner radius it is a dowel', () =>
    expectVolume('.innerRadius = 0\nmoveto 0, 0\nmove 5\ntube', 10));

  test('the hole must be smaller than the tube', () =>
    expectReason('.innerRadius = 1\nmoveto 0, 0\nmove 5\ntube', 'error', 'no-wall'));
});

describe('network', () => {
  const rods = 'moveto 0, 0\nmoveto 10, 0\na = path\nmoveto 10.3, 0\nmoveto 20, 0\nb = path\n';

  test.each([
    [0, 1],
    [1, 2],
  ])('agreeing to %i decimals leaves %i pieces', async (precision, shells) => {
    expect((await build(`${rods}network {a, b}, 1, ${precision}`)).stl).toMatchObject({ shells, faults: [] });
  });
});
