import { expect, test } from 'vitest';
import { runProgram } from '../../src/engine/run.js';

const betweenBoxes = (change) =>
  runProgram({ source: `c = .rgb\nmoveto 0, 0\n${change}\nmoveto 5, 0\nboxes` });

test.each([
  '.rgb = {1, 0, 1}',
  '.rgb[2] = 1',
  'c[2] = 1',
  'to tint list\n  list[2] = 1\nend\ntint c',
  'for .rgb in {{1, 0, 1}}\nend',
])('%j colours the next vertex and not the last', async (change) => {
  const [{ colors }] = (await betweenBoxes(change)).scene.meshes;
  expect([...colors.subarray(0, 3), ...colors.subarray(-3)]).toEqual([1, 0, 0, 1, 0, 1]);
});

test('a colour that has grown a fourth number is an error at the next move', async () => {
  expect((await betweenBoxes('append c, 1')).problems).toMatchObject([{ severity: 'error', line: 4 }]);
});
