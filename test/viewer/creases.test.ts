import { expect, test } from 'vitest';
import { creasesOf } from '../../src/ui/viewer/creases.js';
import { at, built } from './built.js';
import { cube } from './scenes.js';

function creaseLength(meshes, isCounted = () => true) {
  let sum = 0;
  for (const mesh of meshes) {
    const { ends } = creasesOf(mesh);
    for (let i = 0; i < ends.length; i += 2) {
      const [a, b] = [ends[i], ends[i + 1]].map((vertex) => mesh.positions.slice(3 * vertex, 3 * vertex + 3));
      if (isCounted(a) && isCounted(b)) sum += Math.hypot(...a.map((value, axis) => value - b[axis]));
    }
  }
  return sum;
}

const rim = (radius, sides) => 2 * sides * radius * Math.sin(Math.PI / sides);

test.each([
  ['a cube has twelve, and no diagonal', 'cube 10', 120],
  ['so has one that is turned and far away', `${at('4000, 900, 70', '')}rotate 1, 2, 3, 37\ncube 10`, 120],
  ['a ball has none', 'sphere 10', 0],
  ['nor has a coarse ball', 'nsides = 12\nsphere 10', 0],
  ['a cylinder has its rims', 'cylinder 20, 5', 2 * rim(5, 64)],
  ['a nut has its corners too', 'nsides = 6\ncylinder 20, 5', 2 * 30 + 6 * 20],
])('%s', async (_, source, length) => {
  for (const { meshes } of Object.values(await built(source)))
    expect(creaseLength(meshes)).toBeCloseTo(length, 1);
});

test('a united model has none where flush solids meet, whatever their colours', async () => {
  const { united } = await built(`cube 10\n.rgb = {0, 0, 1}\n${at('10, 0, 0', 'cube 10')}`);
  expect(creaseLength(united.meshes)).toBeCloseTo(4 * (20 + 10 + 10), 2);
});

test('a hole has its rims, and the faces around it have nothing else', async () => {
  const { united } = await built(`cube 20\nsubtract\n${at('2, 1, -15', 'cylinder 30, 4')}`);
  expect(creaseLength(united.meshes)).toBeCloseTo(240 + 2 * rim(4, 64), 2);
});

test('raised letters of their plate’s colour are outlined before and after uniting', async () => {
  const { preview, united } = await built(`cuboid 60, 30, 2\n${at('-15, -5, 0', 'text "Ada", 10, 3')}`);
  const [before, after] = [preview, united].map(({ meshes }) => creaseLength(meshes, ([, , z]) => z > 2));
  expect(before).toBeGreaterThan(100);
  expect(after).toBeCloseTo(before, 1);
});

test('a sheet has its rim, and a face without area adds nothing', () => {
  const square = { ...cube(), triangles: new Uint32Array([0, 2, 1, 1, 2, 3, 4, 4, 7]) };
  expect(creaseLength([square])).toBeCloseTo(40);
});
