import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { execute, folderWith } from '../cli/support.js';
import { frozen } from './support.js';

const lesson = frozen('coaster.lesson.md');

function check(...args) {
  const folder = folderWith({
    'a.lesson.md': lesson,
    'wrong.lesson.md': lesson.replace('extrude 0, 0, 1, 3', 'extrude 0, 0, 1, hieght'),
    'empty.lesson.md': '',
    'ada.json': frozen('ada.hand-in.json'),
    'bo.mup': 'cuboid 40, 40, 3',
  });
  return execute('node', [resolve('dist/node/cli.js'), 'check', ...args], folder);
}

test('a sound lesson exits 0', async () => {
  expect(await check('a.lesson.md')).toEqual({
    code: 0,
    stdout: 'A square coaster: 2 steps, no faults.\n',
    stderr: '',
  });
});

test('a fault exits 1, with its file and line', async () => {
  expect(await check('wrong.lesson.md')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^wrong\.lesson\.md:70: .*hieght/),
  });
  const { code, stdout } = await check('empty.lesson.md', '--json');
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { lesson: null, faults: [{ line: 1 }] }]);
});

test('work is marked, and a missing file spoils only its own row', async () => {
  const { code, stdout } = await check('a.lesson.md', 'ada.json', 'gone.json', 'bo.mup', '--json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout).pupils).toMatchObject([
    { name: 'Zoë Ada', passed: 2, outOf: 2 },
    { problem: expect.stringContaining('no such file') },
    {
      name: 'bo',
      steps: [
        { id: 'square', mark: 'failed' },
        { id: 'solid', mark: 'passed' },
      ],
    },
  ]);
});

test('marks come as CSV', async () => {
  const { code, stdout } = await check('a.lesson.md', 'ada.json', '--csv');
  expect([code, stdout.split('\r\n')[1]]).toEqual([0, '"Zoë Ada","Passed","Passed",2,2,"ada.json",""']);
});

test.each([[[]], [['a.lesson.md', '--csv']], [['a.lesson.md', 'ada.json', '--csv', '--json']]])(
  '%j is refused',
  async (args) => {
    expect(await check(...args)).toMatchObject({ code: 2, stdout: '' });
  },
);
