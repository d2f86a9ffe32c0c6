import { expect, test } from 'vitest';
import { build, faultIn, near, sample } from './importing.js';

const volumeOf = async (text) => (await build('modelling', text)).measures.volume;

test('loops, choices and real arithmetic make the right solid', async () => {
  const { measures, output } = await build('modelling', sample('steps.3dm'));
  expect(measures).toMatchObject({ min: near([-3, -3, -5]), max: near([3, 3, 5]), watertight: true });
  expect(measures.volume).toBeCloseTo(4 * 10 + 12 * 3.5 + 20 * 1);
  expect(output).toEqual(['{1, 2, 0.666667}']);
});

test.each([
  ['cube(3)', 27],
  ['sphere(3)', 36 * Math.PI],
  ['cylinder(5, 2)', 20 * Math.PI],
  ['cone(6, 2)', 8 * Math.PI],
  [
    'p = [vector(0,0,0), vector(2,0,0), vector(2,2,0), vector(0,2,0), vector(1,1,3)];' +
      'mesh(p, [[3,2,1,0], [0,1,4], [1,2,4], [2,3,4], [3,0,4]])',
    4,
  ],
])('%s has the volume that mathematics gives', async (text, volume) => {
  expect((await volumeOf(text)) / volume).toBeCloseTo(1, 1.5);
});

test('“;” binds loosest, and “else” goes with the nearest “if”', async () => {
  expect(await volumeOf('n = 0; s = 0; while n < 3 do n = n + 1; s = s + 1; cube(s)')).toBeCloseTo(1);
  expect(await volumeOf('s = 1; if s > 0 then if s > 5 then s = 2 else s = 3; cube(s)')).toBeCloseTo(27);
});

test('every predicate holds as written, and Madeup’s words are ordinary names', async () => {
  const counted = [
    '1 < 2',
    '2 > 1',
    '1 <= 1',
    '1 >= 1',
    '1 == 1',
    '1 != 2',
    '1 ≈ 1',
    '1 !≈ 2',
    '(7.5 % 2 == 1.5)',
    '2 < 1',
  ];
  const text = `end = 0; ${counted.map((predicate) => `if ${predicate} then end = end - -1;`).join('\n')} box(end, 1, 1)`;
  expect(await volumeOf(text)).toBeCloseTo(9);
});

test.each([
  ['x = 1\ny = 2', /^2:1 I expected “;”/],
  ['x = 1;\ntorus(x, 2)', /^2:1 I can’t translate “torus”/],
  ['box(1, 2)', /^1:1 “box” takes 3 values, but it has 2/],
  ['x = 1;\nif x then cube(1)', /^2:6 I expected a comparison/],
  ['cube(sied)', /^1:6 “sied” has not been given a value/],
  ['3D Geometry File Format       70\0\0', /^1:1 This is a Rhino model/],
])('%j is reported at its place', async (text, fault) =>
  expect(await faultIn('modelling', text)).toMatch(fault),
);
