import { describe, expect, test } from 'vitest';
import * as geometry from '../../src/geometry/index.js';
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

  const polygon = (corners, turn, z, radius = 20) =>
    `for i to ${corners} polarto ${radius}, ${turn} + 360 * i // ${corners}, {0, 0, ${z}}\n`;

  // Half-way up, the section is the polygon shrunk by the cosine of half the twist. Simpson's rule is exact here.
  test.each([
    [4, 45],
    [4, 90],
    [3, 100],
    [6, 2],
    [40, 120],
  ])('%i corners twisted by %i degrees, either way', async (corners, twist) => {
    const area = 200 * corners * Math.sin((2 * Math.PI) / corners);
    const volume = (30 * area * (2 + 4 * Math.cos((twist * Math.PI) / 360) ** 2)) / 6;
    for (const way of [1, -1])
      await expectVolume(lofted(polygon(corners, 0, 0), polygon(corners, way * twist, 30)), volume, 1e-5);
  });

  test.each([
    ['unequal counts', (way) => [polygon(4, 0, 0), polygon(12, 10 * way, 30)]],
    ['a twist under a tip', (way) => [polygon(4, 0, 0), polygon(4, 40 * way, 20, 10), through('0 0 30')]],
    [
      'a twist under another count',
      (way) => [polygon(3, 0, 0), polygon(3, 50 * way, 20), polygon(7, 50 * way, 30)],
    ],
  ])('mirror images have equal volumes: %s', async (_, outlines) => {
    const { stl } = await build(lofted(...outlines(1)));
    await expectVolume(lofted(...outlines(-1)), stl.volume, 1e-5);
  });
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

  const twist = (rate) =>
    `{x * (cos z * ${rate}) - y * (sin z * ${rate}), x * (sin z * ${rate}) + y * (cos z * ${rate}), z}`;

  test.each([
    ['a twist', twist(-3), 's = cuboid 20, 20, 60', 24_000],
    ['two whole turns', twist(12), 's = cuboid 6, 6, 60', 2160],
    [
      'a twist of two colours and a hole',
      twist(3),
      'a = cuboid 20, 20, 30\n.rgb = {0, 0, 1}\ns = a - (cuboid 10, 10, 40)',
      9000,
    ],
    ['a bend', '{(20 + x) * (cos z * 3), y, (20 + x) * (sin z * 3)}', 's = cuboid 4, 4, 60', 320 * Math.PI],
    ['a wave through the middle of each edge', '{x + 3 * (sin z * 12), y, z}', 's = cuboid 10, 10, 60', 6000],
    [
      'a bump in a face',
      '{x, y, z * (1 + 3 * e ^ -(((x - 9) ^ 2 + (y + 2) ^ 2) / 9))}',
      's = cuboid 40, 40, 1',
      1600 + 27 * Math.PI,
    ],
  ])('%s follows the function between the corners', async (_, place, solid, volume) => {
    await expectVolume(distorted(place, solid), volume, 0.01);
  });

  test('a function that keeps lines straight adds no triangle', async () => {
    const { model } = await build(distorted('{x + z / 3, 1000 * y, z + 0.1}', 's = cube 20'));
    expect(model.measures.triangles).toBe(12);
  });

  test('a function need not work in the middle of a face', () =>
    expectVolume(distorted('{x * (x * x + y * y) / (x * x + y * y), y, z}', 's = cube 2'), 8));

  test('many calls add only so many triangles', () => {
    const world = { spareVertices: 800, trianglesLeft: 1e6 };
    const context = { site: 0, reserve() {}, spend() {} };
    const move = ([x, y, z]) => [x + z * z, y, z];
    const cube = geometry.cuboid([2, 2, 2], [1, 0, 0], context);
    const solids = Array.from({ length: 60 }, () =>
      geometry.distorted(cube, { move, tryMove: move }, world, context),
    );
    const added = solids.reduce((sum, solid) => sum + geometry.tallyOf(solid).triangles - 12, 0);
    expect(added).toBeGreaterThan(1000);
    expect(added).toBeLessThanOrEqual(1600);
  });

  test.each([
    [distorted('{x, y, 0}', 's = boxes'), 'error', 'no-thickness'],
    [distorted('x', 's = boxes'), 'error', 'not-a-point'],
  ])('%j has a reason', expectReason);
});
