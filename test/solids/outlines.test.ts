import { describe, expect, test } from 'vitest';
import { build, expectReason, expectVolume, through, walk } from './build.js';

const SQUARE = through('0 0', '4 0', '4 4', '0 4');
const PENTAGRAM = 'moveto 0, 0\nrepeat 5\nmove 10\nyaw 144\nend\n';

describe('extrude', () => {
  test.each([
    ['a square walked twice', SQUARE + SQUARE, 16],
    ['a clockwise square', `${SQUARE}reverse\n`, 16],
    ['a pentagon walked three times', 'moveto 0, 0\nrepeat 15\nmove 10\nyaw 72\nend\n', 172.048],
    ['a pentagram', PENTAGRAM, 31.0271],
    ['a bow tie', through('0 0', '4 4', '4 0', '0 4'), 8],
    [
      'a square with whiskers in and out',
      through('0 0', '2 2', '0 0', '4 0', '9 0', '4 0', '4 4', '0 4'),
      16,
    ],
    ['a frame', `${SQUARE}home\n${through('1 1', '1 3', '3 3', '3 1', '1 1')}`, 12],
    ['points along the sides', `${SQUARE}home\nfracture 0.1, path\n`, 16],
    ['a saddle', through('0 0 0', '4 0 1', '4 4 0', '0 4 1'), 16],
  ])('%s', (_, path, area) => expectVolume(`${path}extrude 0, 0, 1, 2`, 2 * area));

  test.each([
    [`${through('0 0', '1 0')}extrude 0, 0, 1, 1`, 'error', 'too-few-corners'],
    [`${through('0 0', '1 0', '5 0')}extrude 0, 0, 1, 1`, 'error', 'no-inside'],
    [`${through('0 0', '4 0', '4 4', '4 0')}extrude 0, 0, 1, 1`, 'error', 'no-inside'],
    [`${through('0 0 0', '4 4 0', '4 0 1', '0 4 3')}extrude 0, 0, 1, 1`, 'error', 'not-flat'],
    ['for i through 200000 polarto 50, i\nextrude 0, 0, 1, 1', 'error', 'limit-corners'],
    [`${SQUARE}extrude 1, 0, 0, 1`, 'error', 'axis-in-outline'],
    [`${SQUARE}extrude 0, 0, 0, 1`, 'error', 'zero-axis'],
    [`${SQUARE}extrude 0, 0, 1, 0`, 'hint', 'zero-amount'],
    ['for i to 1001 polarto 50, i * 360 * 450 // 1001\nextrude 0, 0, 1, 1', 'error', 'limit-crossings'],
  ])('%j has a reason', expectReason);
});

describe('revolve', () => {
  const ACROSS = through('-1 0', '2 0', '2 1', '-1 1');

  test('a circle makes a torus', () =>
    expectVolume(
      'nsides = 200\nfor a to 360 by 3 polarto 2, a, {5, 0}\nrevolve 0, 1, 0, 360',
      2 * Math.PI ** 2 * 20,
    ));

  test('a circle round the axis makes a ball', () =>
    expectVolume('nsides = 201\nfor a to 360 by 3 polarto 3, a\nrevolve 0, 1, 0, 360', 36 * Math.PI));

  test('an outline across the axis sweeps both sides', async () => {
    await expectVolume(`nsides = 91\n${ACROSS}revolve 0, 1, 0, 90`, (5 * Math.PI) / 4);
    await expectVolume(`nsides = 271\n${ACROSS}revolve 0, 1, 0, 270`, 3 * Math.PI + Math.PI / 4);
  });

  test('an outline beside the axis sweeps the circles through its points', () =>
    expectVolume(
      `nsides = 200\n${through('0 0 3', '4 0 3', '4 1 3', '0 1 3')}revolve 0, 1, 0, 360`,
      16 * Math.PI,
    ));

  test.each([
    [`${SQUARE}revolve 0, 0, 1, 360`, 'error', 'axis-square-to-outline'],
    [`${SQUARE}revolve 0, 1, 0, 0`, 'hint', 'zero-amount'],
    [`nsides = 100000000\n${SQUARE}revolve 0, 1, 0, 360`, 'error', 'limit-triangles'],
  ])('%j has a reason', expectReason);
});

describe('polygon', () => {
  test('fills by non-zero winding', async () => {
    const { stl } = await build(`${PENTAGRAM}polygon`);
    expect(stl.closed).toBe(false);
    expect(stl.area).toBeCloseTo(31.0271, 3);
  });

  test.each([
    ['polygon', 1],
    ['polygon flip:true', -1],
  ])('%s faces %i in z', async (call, way) => {
    const [[a, b, c]] = (await build(SQUARE + call)).facets;
    expect(Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))).toBe(way);
  });
});

describe('paths as values', () => {
  const pointsOf = (source: string) =>
    [...walk(source).world.currentPath().positions].map((x) => +x.toFixed(9) + 0);

  test('mirror reflects about a line through the pivot', () => {
    expect(pointsOf(`${through('3 0 1', '4 2')}p = path\nmirror {0, 1, 0}, p, {1, 0, 0}`)).toEqual([
      3, 0, 1, 4, 2, 0, -2, 2, 0, -1, 0, -1,
    ]);
  });

  test('mirror drops ends on the line and closes the outline', () => {
    expect(pointsOf(`${through('0 0', '2 1', '0 5')}mirror {0, 1, 0}`)).toEqual([2, 1, 0, -2, 1, 0, 2, 1, 0]);
  });

  test('center takes the box of the current path, and the mean of a value', () => {
    const path = through('0 0', '1 0', '8 0');
    expect(pointsOf(`${path}center`)[0]).toBe(-4);
    expect(pointsOf(`${path}center path`)[0]).toBe(-3);
  });

  test('coalesce measures from the last point kept', () => {
    expect(pointsOf('for i to 5 moveto i, 0\ncoalesce 1.5')).toEqual([0, 0, 0, 2, 0, 0, 4, 0, 0]);
  });

  test('fracture keeps a taper', () =>
    expectVolume('.radius = 3\nmoveto 0, 0\n.radius = 0\nmove 10\nfracture 3, path\ndowel', 60));

  test('echo appends under the transform, and a bare path as it is', () => {
    expect(pointsOf('moveto 1, 0\np = path\ntranslate 0, 5, 0\np\necho p')).toEqual([1, 0, 0, 1, 5, 0]);
  });

  test.each([
    ['', 1, 36],
    ['reverse\n', 1, 36],
    ['', -1, 4],
  ])('dilate %j by %i', (order, amount, area) =>
    expectVolume(`${SQUARE}${order}dilate path, ${amount}\nextrude 0, 0, 1, 1`, area),
  );

  test.each([
    [`${SQUARE}dilate path, -3`, 'error', 'shrunk-away'],
    [`${SQUARE}moveto 0, 2, 2\ndilate path, 1`, 'error', 'needs-flat'],
    [`${SQUARE}fracture 0, path`, 'error', 'not-positive'],
    [`${SQUARE}fracture 0.000000001, path`, 'error', 'limit-vertices'],
    ['moveto 0, 1\nmirror {0, 1, 0}', 'error', 'on-mirror-line'],
  ])('%j has a reason', expectReason);
});
