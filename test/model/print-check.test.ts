import { expect, test } from 'vitest';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { checkPrint } from '../../src/geometry/model/print-check.js';
import { bedNamed } from '../../src/geometry/printing/beds.js';
import { add, box, carved, cubeAt, square } from './shapes.js';

const { unite } = await loadKernel();
const cube = cubeAt([0, 0, 0], 10);
const worries = (contributions, transform = {}) =>
  checkPrint(unite(contributions), transform, [200, 100, 50]).filter(({ fine }) => !fine);

test('a hollow cube is one watertight piece that fits', () => {
  expect(worries([add(carved(cube, cubeAt([4, 4, 4])))])).toEqual([]);
});

test('a sheet is open', () => {
  expect(worries([add(square(10))])).toMatchObject([{ kind: 'open' }]);
});

test('loose pieces are a worry unless each is a part', () => {
  const other = cubeAt([20, 0, 0], 10);
  expect(worries([add(cube), add(other)])).toMatchObject([{ kind: 'pieces', pieces: 2 }]);
  expect(worries([add(cube, 'box'), add(other, 'lid')])).toEqual([]);
});

test('a model may be turned on the bed, and is judged as it will be exported', () => {
  const plank = [add(box([0, 0, 0], [10, 200, 10]))];
  expect(worries(plank)).toEqual([]);
  expect(worries(plank, { upright: true })).toMatchObject([{ kind: 'too-large', factor: 0.25 }]);
  expect(worries(plank, { scale: 2 })).toMatchObject([{ kind: 'too-large', factor: 0.5 }]);
  expect(worries(plank, { scale: 0.01 })).toMatchObject([{ kind: 'tiny' }]);
});

test('rods are judged at the scale of the export', () => {
  const rod = [add(box([0, 0, 0], [20, 1, 1], { site: 6 }))];
  expect(worries(rod)).toEqual([]);
  expect(worries(rod, { scale: 0.4 })).toMatchObject([{ kind: 'thin', thickness: 0.4, factor: 2, site: 6 }]);
  const hair = [add(box([0, 0, 0], [150, 1, 0.1]))];
  expect(worries(hair)).toMatchObject([{ kind: 'thin', factor: null }]);
});

test('an unknown bed is the usual one', () => {
  expect(['small', '', 'constructor'].map(bedNamed)).toEqual(['small', 'medium', 'medium']);
});
