import { describe, expect, test } from 'vitest';
import { build, expectReason, expectVolume, through } from './build.js';

const squareAt = (z: number) => through(`0 0 ${z}`, `4 0 ${z}`, `4 4 ${z}`, `0 4 ${z}`);
const lofted = (...paths: string[]) =>
  `${paths.map((path, i) => `${path}p${i} = path\n`).join('')}loft {${paths.map((_, i) => `p${i}`).join(', ')}}`;
const starAt = (z: number) => `moveto 0, 0, ${z}\nrepeat 5\nmove 10\nyaw 144\nend\n`;

describe('loft', () => {
  test.each([
    ['downward', lofted(squareAt(3), squareAt(0)), 48],
    ['outlines drawn opposite ways', lofted(squareAt(0), `${squareAt(3)}reverse\n`), 48],
    ['different numbers of corners', lofted(squareAt(0), `${squareAt(3)}home\nfracture 1, path\n`), 48],
    ['a tip', lofted(squareAt(0), through('2 2 3')), 16],
    ['a bare point as the tip', `${squareAt(0)}loft {path, {0, 0, 3}}`, 16],
    ['back through itself', lofted(squareAt(0), squareAt(5), squareAt(-2)), 32],
    [
      'a half twist, pinched in the middle',
      lofted(squareAt(0), through('4 4 6', '0 4 6', '0 0 6', '4 0 6')),
      32,
    ],
    ['pentagrams', lofted(starAt(0), starAt(2)), 62.0542],
  ])('%s', (_, source, volume) => expectVolume(source, volume));

  test.each([
    [lofted(squareAt(0)), 'error', 'too-few-outlines'],
    [lofted(squareAt(0), squareAt(0)), 'error', 'no-thickness'],
    ['loft {1, 2}', 'error', 'not-paths'],
  ])('%j has a reason', expectReason);
});

describe('surface', () => {
  const torus = (ring: number, laps = 1) => `for a through ${360 * laps} by 6
  for b through 360 by 6
    d = ${ring} + 3 * (cos b)
    moveto d * (cos a), d * (sin a), 3 * (sin b)
  end
end
surface 61, ${60 * laps + 1}`;

  test('a globe is welded at its seam and poles', () =>
    expectVolume(
      'for a through 180 by 4\nfor b through 360 by 4\npolarto 3 * (sin a), b, {0, 0, 3 * (cos a)}\nend\nend\nsurface 91, 46',
      36 * Math.PI,
      0.005,
    ));

  test('a torus covered twice is one torus', () => expectVolume(torus(5, 2), 90 * Math.PI ** 2, 0.005));

  test('a globe covered twice, once each way, is one globe', () =>
    expectVolume(torus(0), 36 * Math.PI, 0.005));

  test('a globe whose two coverings do not line up is still one solid', async () => {
    const source =
      'for a through 360 by 40\nfor b through 360 by 40\npolarto 3 * (sin a), b, {0, 0, 3 * (cos a)}\nend\nend\nsurface 10, 10';
    expect((await expectVolume(source, 36 * Math.PI, 0.2)).shells).toBe(1);
  });

  test.each([1, 1.5])(
    'a torus of ring radius %d is filled where it passes through its own middle',
    async (ring) => {
      const half = Math.sqrt(9 - ring ** 2);
      const apple =
        2 * Math.PI * (ring * (9 * (Math.PI - Math.acos(ring / 3)) + ring * half) + (2 / 3) * half ** 3);
      expect((await expectVolume(torus(ring), apple, 0.005)).shells).toBe(1);
    },
  );

  test.each([
    ['for i to 5 moveto i, 0\nsurface 2, 3', 'error', 'wrong-count'],
    ['for i to 5 moveto i, 0\nsurface 1, 5', 'error', 'narrow-grid'],
    ['for i to 6 moveto i, 0\nsurface 2, 3', 'error', 'no-inside'],
  ])('%j has a reason', expectReason);
});

describe('trimesh', () => {
  const mesh = (faces: string) => `trimesh {{0, 0, 0}, {3, 0, 0}, {0, 3, 0}, {0, 0, 3}}, {${faces}}`;

  test.each([
    ['inside out', '{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {0, 2, 3}'],
    ['any way round', '{0, 1, 2}, {0, 1, 3}, {1, 2, 3}, {0, 2, 3}'],
  ])('faces listed %s make a solid', (_, faces) => expectVolume(mesh(faces), 4.5));

  test('with a face missing it is a sheet', async () => {
    expect((await build(mesh('{0, 2, 1}, {0, 1, 3}, {1, 2, 3}'))).stl).toMatchObject({
      closed: false,
      triangles: 3,
    });
  });

  test.each([
    [mesh('{0, 1, 4}'), 'error', 'no-such-vertex'],
    [mesh('{0, 1}'), 'error', 'not-a-face'],
    ['trimesh {1}, {}', 'error', 'not-a-point'],
  ])('%j has a reason', expectReason);
});

describe('blobs', () => {
  test('one blob is a ball, in its own place', async () => {
    const stl = await expectVolume('.halflife = 3\nmoveto 20, 0\nblobs 0.2, 50', 36 * Math.PI, 0.01);
    expect(stl.max[0]).toBeCloseTo(23, 1);
  });

  test.each([
    [2.5, 1],
    [4, 2],
  ])('%d apart makes %i pieces', async (gap, shells) => {
    expect((await build(`moveto 0, 0\nmove ${gap}\nblobs 0.2, 50`)).stl).toMatchObject({
      shells,
      faults: [],
    });
  });

  test.each([
    ['moveto 0, 0\nblobs 0.5, 500', 'hint', 'weak-field'],
    ['moveto 0, 0\nblobs 0, 50', 'error', 'not-positive'],
    ['moveto 0, 0\nblobs 0.0001, 50', 'error', 'limit-samples'],
  ])('%j has a reason', expectReason);
});

describe('distort', () => {
  const distorted = (place: string, solid: string) =>
    `to f x, y, z = ${place}\nmoveto 0, 0\n${solid}\ndistort @f, s`;

  test('a mirror image faces outward', () => expectVolume(distorted('{-2 * x, y, z}', 's = boxes'), 16));

  test('a carved solid keeps its hole', () =>
    expectVolume(distorted('{2 * x, y, z}', 'a = boxes\nmoveto 1, 1, 1\ns = a - boxes'), 14));

  test.each([
    [distorted('{x, y, 0}', 's = boxes'), 'error', 'no-thickness'],
    [distorted('x', 's = boxes'), 'error', 'not-a-point'],
  ])('%j has a reason', expectReason);
});
