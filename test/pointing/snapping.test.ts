import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { along, degreesBetween, distance, normalize } from '../../src/geometry/math/vector.js';
import { FIRST_HEADING, pitch, yaw } from '../../src/geometry/path/cursor.js';
import { standAt } from '../../src/ui/pointing/code/adding.js';
import { roundestBetween, stepFor } from '../../src/ui/pointing/snapping/rounding.js';
import { turnsOnto, upAfter } from '../../src/ui/pointing/snapping/turns.js';
import { seeded } from '../support/property.js';
import { modelOf, near, pointAt, surveyed } from './support.js';

const coordinate = fc.integer({ min: -100, max: 100 });
const direction = fc
  .tuple(coordinate, coordinate, coordinate)
  .filter((each) => each.some(Boolean))
  .map(normalize);

describe('rounding', () => {
  test.each([
    [3.9, 4.3, 4],
    [4.1, 4.6, 4.5],
    [-4.38, -4.22, -4.3],
    [0.121, 0.134, 0.13],
    [-0.2, 0.1, 0],
  ])('the roundest from %d to %d is %d', (least, most, roundest) =>
    expect(roundestBetween(least, most)).toBe(roundest),
  );

  test('a step is a millimetre until that is too long on the screen', () => {
    expect([5, 0.1, 0.02, 0.004].map(stepFor)).toEqual([1, 1, 0.5, 0.1]);
  });
});

describe('turns', () => {
  test.each([
    [[0, 0, 1], 0, 0],
    [[0, -1, 0], 0, -90],
    [[1, 0, 0], -90, -90],
    [[-1, 0, 0], 90, -90],
    [[0, 1, 0], 180, -90],
    [[0, 0, -1], 0, 180],
    [[0, -0.6, 0.8], 0, -36.9],
  ])('onto %j', (normal, yaw, pitch) => expect(turnsOnto(normal)).toEqual({ yaw, pitch }));

  test('stand the cursor on any face, with its right level and its forward uphill', () => {
    const holds = (normal) => {
      const turns = turnsOnto(normal);
      const { up, right, forward } = pitch(yaw(FIRST_HEADING, turns.yaw), turns.pitch);
      expect(degreesBetween(up, normal)).toBeLessThan(0.08);
      expect(upAfter(turns)).toEqual(near(up));
      expect(right[2]).toBeCloseTo(0);
      expect(forward[2]).toBeGreaterThanOrEqual(0);
    };
    fc.assert(fc.property(direction, holds), seeded(300));
  });
});

describe('a click', () => {
  const stanceOn = async (source, eye, target) => pointAt(await modelOf(source), eye, target).stance;
  const fromAbove = (source, x, y) => stanceOn(source, [x, y, 200], [x, y, 0]);

  test.each([
    ['whole millimetres', 8.3, -4.4, [8, -4, 4]],
    ['the middle', 2.4, 1.2, [0, 0, 4]],
    ['the middle line', -14.8, 1.1, [-15, 0, 4]],
    ['an edge that is not whole', 20.1, 5.2, [20.5, 5, 4]],
  ])('snaps to %s', async (_, x, y, position) => {
    expect(await fromAbove('place cuboid 41, 20, 4', x, y)).toEqual({ position, yaw: 0, pitch: 0 });
  });

  test('never snaps into a hole, or off a narrow face', async () => {
    const { position } = await fromAbove('place cuboid 40, 40, 4\ndrill 2.4', 2.45, 0.1);
    expect(Math.hypot(position[0], position[1])).toBeGreaterThan(2.39);
    const rib = await fromAbove('jump 5.5, 0, 0\nplace cuboid 0.6, 20, 4', 5.7, 3.1);
    expect(Math.abs(rib.position[0] - 5.5)).toBeLessThan(0.31);
  });

  test('keeps a height that is not round, or goes just under it', async () => {
    expect((await fromAbove('place cuboid 20, 20, 3.27', 0, 0)).position[2]).toBe(3.27);
    expect((await fromAbove('place cuboid 20, 20, 20 // 3', 0, 0)).position[2]).toBe(6.65);
  });

  test('takes the top of a rounded box, a shallow roof and a prism to be flat', async () => {
    expect(await fromAbove('place roundbox 40, 20, 6, 2', 9.2, 4.1)).toEqual({
      position: [9, 4, 6],
      yaw: 0,
      pitch: 0,
    });
    expect(await fromAbove('place roof 40, 40, 2', 6, 0)).toMatchObject({ yaw: -90, pitch: -5.7 });
    const side = await stanceOn('nsides = 6\nplace cylinder 20, 10', [2, -90, 9], [2, 0, 9]);
    expect(Math.abs(side.yaw) % 30).toBe(0);
  });

  test('near the front of a ball is level and straight ahead', async () => {
    const stance = await stanceOn('jump 3, 0, 7.5\nplace sphere 10', [4.2, -90, 18.9], [4.2, 0, 18.9]);
    expect(stance).toMatchObject({ yaw: 0, pitch: -90 });
    expect(stance.position).toEqual([3, expect.closeTo(-9.25, 0), 17.5]);
  });

  test('on a cylinder takes a round bearing and a whole height', async () => {
    const stance = await stanceOn('place cylinder 30, 10', [90, -1, 6.2], [0, -1, 6.2]);
    expect(stance).toMatchObject({ yaw: -90, pitch: -90, position: [expect.any(Number), 0, 6] });
  });

  test('on the rounded edge of a box, or on a ring, takes round angles', async () => {
    const edge = await stanceOn('place roundbox 30, 20, 10, 3', [7.2, -60, 63], [7.2, -7, 7]);
    expect(edge).toMatchObject({
      yaw: 0,
      pitch: -45,
      position: [7, expect.closeTo(-9, 0), expect.closeTo(9, 0)],
    });
    expect(await fromAbove('place torus 14, 3', 0.4, -15.4)).toMatchObject({ yaw: 0, pitch: -30 });
  });

  test('at the foot of a slope stays inside the solid', async () => {
    expect((await fromAbove('place roof 30, 40, 13', 14.8, -12)).position[2]).toBeGreaterThan(0);
  });

  test('does not sink through a thin wall', async () => {
    const cup = 'place cylinder 30, 20\ndrill 19.6';
    expect((await stanceOn(cup, [0, -90, 9], [0, 0, 9])).position[1]).toBeLessThan(-19.7);
  });
});

describe.each([
  'place cuboid 31, 17, 9.4',
  'place roof 30, 40, 13',
  'place pyramid 25, 31',
  'place sphere 12',
  'place cylinder 25, 7',
  'place cone 25, 12',
  'place torus 14, 5',
  'place roundbox 30, 20, 10, 3',
  'yaw 17\npitch 33\nroll 8\nplace cube 21',
  'jump 0, 0, 9\n(cube 24) - sphere 15',
  'scale 2, 1, 0.7\nrotate 1, 1, 0, 40\nsphere 10',
])('on %j', (source) => {
  test('the next shape is joined on, and stands out, wherever the click', async () => {
    const [model, { tree, survey }] = await Promise.all([modelOf(source), surveyed(source)]);
    const { min, max, volume } = model.measures;
    const share = fc.integer({ min: 15, max: 85 });
    const holds = async (from, shares) => {
      const target = shares.map((each, axis) => min[axis] + (each / 100) * (max[axis] - min[axis]));
      const found = pointAt(model, along(target, from, 200), target);
      fc.pre(found !== null);
      const { position, yaw, pitch } = found.stance;
      expect(distance(position, found.hit.point)).toBeLessThan(6);
      for (const value of [...position, yaw, pitch]) expect(String(value)).toMatch(/^-?\d+(\.\d\d?)?$/);
      const { measures } = await modelOf(
        `${standAt(tree, survey.ending, found.stance).source}\nplace cuboid 2, 2, 3`,
      );
      expect(measures.pieces).toBe(1);
      expect(measures.volume - volume).toBeGreaterThan(6);
      // A shape that only touched would hide none of the two surfaces.
      expect(model.measures.area + 32 - measures.area).toBeGreaterThan(1);
    };
    await fc.assert(fc.asyncProperty(direction, fc.tuple(share, share, share), holds), seeded(8));
  });
});
