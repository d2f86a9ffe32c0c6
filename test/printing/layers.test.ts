import { expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { affordableLayerHeight, sliceLayers } from '../../src/geometry/printing/layers.js';

const meshOf = async (source) => (await buildProgram({ source })).model.whole[0];

test('a hollow cube has a floor, walls round a hole, and a roof', async () => {
  const layers = sliceLayers(await meshOf('cube 10\nsubtract\ncube 6'), 0.2);
  expect(layers.map(({ area }) => Math.round(area))).toEqual([
    ...Array(10).fill(100),
    ...Array(30).fill(64),
    ...Array(10).fill(100),
  ]);
  expect(layers[25].perimeter).toBeCloseTo(64);
  expect(layers[25].outlines.map(({ area }) => Math.round(area)).sort()).toEqual([-36, 100]);
});

test('the layers of a ball add up to its volume', async () => {
  const { model } = await buildProgram({ source: 'moveto 500, 20, -70\nsphere 15' });
  const volume = sliceLayers(model.whole[0], 0.2).reduce((sum, { area }) => sum + 0.2 * area, 0);
  expect(volume / model.measures.volume).toBeCloseTo(1, 3);
});

test('a film has no layers, and a gap has empty ones', async () => {
  expect(sliceLayers(await meshOf('cuboid 9, 9, 0.05'), 0.2)).toEqual([]);
  const layers = sliceLayers(await meshOf('cube 2\nmoveto 0, 0, 4\ncube 2'), 1);
  expect(layers.map(({ outlines }) => outlines.length)).toEqual([1, 1, 0, 0, 1, 1]);
});

test('only a huge model needs thicker layers', async () => {
  expect(affordableLayerHeight(await meshOf('cylinder 400, 100'), 0.2)).toBe(0.2);
  expect(affordableLayerHeight(await meshOf('cylinder 10000, 100'), 0.2)).toBeCloseTo(2.6);
});
