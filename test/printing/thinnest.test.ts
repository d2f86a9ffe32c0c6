import { expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/index.js';

test.each([
  ['cube 10', 10, 1],
  ['cuboid 2, 3, 4', 2, 1],
  ['cube 10\ncylinder 20, 0.5', 1, 2],
  ['cube 10\nscale 1, 1, 0.05\ncube 30', 1.5, 3],
  ['cube 10\ncylinder 3, 0.2', 10, 1],
])('the library measures the thinnest of %j', async (source, thickness, line) => {
  const { model, result } = await buildProgram({ source });
  expect(model.thinnest.thickness).toBeCloseTo(thickness, 2);
  expect(source.slice(0, result.scene.sites[model.thinnest.site].span.start).split('\n')).toHaveLength(line);
});

test('a sheet has no thinnest', async () => {
  const { model } = await buildProgram({ source: 'moveto 0, 0, 0\nmove 9\nyaw 90\nmove 9\npolygon' });
  expect(model.thinnest).toBeNull();
});
