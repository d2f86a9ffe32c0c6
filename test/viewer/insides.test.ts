import { expect, test } from 'vitest';
import { insidesOf } from '../../src/ui/viewer/insides.js';
import { pickInside } from '../../src/ui/viewer/pick-inside.js';
import { at, built } from './built.js';

function makers({ scene, source }, meshes) {
  const spans = [...new Set(meshes.flatMap(({ sites }) => [...sites]))].map((site) => scene.sites[site].span);
  return spans.map(({ start, end }) => source.slice(start, end));
}

const HOLE = `subtract\n${at('10, 10, -20', 'cylinder 40, 2')}`;

test.each([
  ['a ball in a cube', 'cube 30\nsphere 5', 1],
  ['a cube in a cube, on its diagonals', 'cube 30\ncube 10', 1],
  ['a ball in a cube that has a hole', `cube 30\nsphere 5\n${HOLE}`, 1],
  ['one in another in another', 'cube 30\nsphere 10\ncube 4', 2],
  ['two of a loop’s three', `cube 30\nfor x in 0..2\n${at('11 * x - 1, 0, 0', 'sphere 3')}end`, 2],
  ['a ball with only its tip out', `cube 30\n${at('0, 0, 10.2', 'sphere 5')}`, 1],
  ['a ball that is half sunk', `cube 30\n${at('0, 0, 15', 'sphere 5')}`, 0],
  ['a cube that stands on another', `cube 30\n${at('0, 0, 20', 'cube 10')}`, 0],
  ['twins', 'sphere 5\nsphere 5', 0],
  ['a ball that was carved away with the rest', 'cube 30\nsphere 3\nsubtract\ncube 12', 0],
  ['a ball that is loose in a hollow', 'cube 30\nsubtract\ncube 20\nadd\nsphere 3', 0],
])('counts what is buried: %s', async (_, source, count) => {
  expect(insidesOf((await built(source)).united).buriedCount).toBe(count);
});

test('has the buried solid, which the united model has lost, and the walls of holes and hollows', async () => {
  const { united } = await built(`cube 30\nsphere 5\n${HOLE}${at('-9, -9, 0', 'cube 4')}`);
  const { outer, buried, carved } = insidesOf(united);
  expect(makers(united, outer)).not.toContain('sphere 5');
  expect(makers(united, buried)).toEqual(['sphere 5']);
  expect(makers(united, carved).sort()).toEqual(['cube 4', 'cylinder 40, 2']);
});

test('picking again and again goes through everything on the line of sight, from the inside', async () => {
  const { united } = await built(`cube 30\nsphere 6\ncube 4\n${HOLE}`);
  const picks = (x, count) => {
    const ray = { origin: [x, -99, 0.3], direction: [0, 1, 0] };
    let last;
    return Array.from({ length: count }, () => {
      last = pickInside(ray, insidesOf(united), last)?.site;
      return last === undefined ? null : makers(united, [{ sites: [last] }])[0];
    });
  };
  expect(picks(0.2, 4)).toEqual(['sphere 6', 'cube 4', 'cube 30', 'sphere 6']);
  expect(picks(10, 2)).toEqual(['cylinder 40, 2', 'cube 30']);
  expect([picks(-12, 2), picks(20, 1)]).toEqual([['cube 30', 'cube 30'], [null]]);
});

test('leaves out what is buried in a hidden part', async () => {
  const { united } = await built(`part "box"\ncube 30\nsphere 5\npart "lid"\n${at('50, 0, 0', 'cube 8')}`);
  const lid = { ...united, meshes: united.meshes.filter(({ part }) => part === 'lid') };
  expect([insidesOf(united).buriedCount, insidesOf(lid).buriedCount]).toEqual([1, 0]);
  expect(makers(lid, insidesOf(lid).outer)).toEqual(['cube 8']);
});
