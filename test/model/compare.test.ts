import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareShapes } from '../../src/geometry/model/compare.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { seeded } from '../support/property.js';
import { add, box, carved, cubeAt, moved, square, transformed, turned, union } from './shapes.js';

const { unite } = await loadKernel();
const meshesOf = (solid) => unite([add(solid)])?.meshes ?? [];
const compare = (model, target, options = {}) => compareShapes(meshesOf(model), meshesOf(target), options);

/** Three arms of different lengths, so that its mirror image is another shape. */
const tripod = union(box([0, 0, 0], [8, 1, 1]), box([0, 0, 0], [1, 5, 1]), box([0, 0, 0], [1, 1, 3]));
const star = union(...[0, 1, 2, 3, 4].map((arm) => turned(box([0, -1, 0], [9, 1, 2]), 72 * arm)));

test('the same shape made another way has nothing missing and nothing extra', async () => {
  const model = union(box([0, 0, 0], [1, 2, 2]), box([1, 0, 0], [2, 2, 2]), square(9));
  const { missing, extra, target } = await compare(model, cubeAt([0, 0, 0], 2));
  expect([missing, extra, target.volume]).toEqual([{ volume: 0, meshes: [] }, { volume: 0, meshes: [] }, 8]);
});

test('a near miss says how much is missing and how much is extra', async () => {
  const model = union(carved(cubeAt([0, 0, 0], 4), cubeAt([0, 0, 0])), box([4, 0, 0], [6, 1, 1]));
  for (const anywhere of [false, true]) {
    const { missing, extra } = await compare(model, cubeAt([0, 0, 0], 4), { anywhere });
    expect(missing.volume).toBeCloseTo(1, 2);
    expect(extra.volume).toBeCloseTo(2, 2);
    expect(Math.max(...extra.meshes[0].positions)).toBe(6);
  }
});

test('without a model all is missing, and without a target all is extra', async () => {
  expect((await compare(union(), tripod, { anywhere: true })).missing.volume).toBeCloseTo(14);
  expect((await compare(tripod, union(), { anywhere: true })).extra.volume).toBeCloseTo(14);
});

test('place matters unless it may be anywhere', async () => {
  expect((await compare(moved(tripod, [20, 0, 0]), tripod)).missing.volume).toBeCloseTo(14);
});

test('a shape is found however it is turned and shifted', async () => {
  const angle = fc.integer({ min: 0, max: 359 });
  const shapes = fc.constantFrom(tripod, star, cubeAt([0, 0, 0], 3));
  await fc.assert(
    fc.asyncProperty(shapes, angle, angle, angle, async (shape, aboutZ, aboutX, shift) => {
      const model = moved(turned(shape, aboutZ, aboutX), [shift, -7, 3]);
      const { missing, extra } = await compare(model, shape, { anywhere: true });
      expect(missing.volume + extra.volume).toBeLessThan(1e-3);
    }),
    seeded(20),
  );
});

test('a mirror image is not the same shape', async () => {
  const mirrored = transformed(tripod, [-1, 0, 0], [0, 1, 0], [0, 0, 1]);
  expect((await compare(mirrored, tripod, { anywhere: true })).missing.volume).toBeGreaterThan(1.5);
});
