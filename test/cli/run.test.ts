import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { writeProjectFile } from '../../src/projects/files/project-file.js';
import { newWork } from '../../src/projects/work.js';
import { measureStl } from '../support/measure-stl.js';
import { execute, folderWith } from './support.js';

/** Runs the built command, in a folder of the given files. */
async function madeup(line, files = {}) {
  const folder = folderWith(typeof files === 'string' ? { 'a.mup': files } : files);
  const ended = await execute(process.execPath, [resolve('dist/node/cli.js'), ...line.split(' ')], folder);
  const read = (name) => readFileSync(join(folder, name));
  return { ...ended, read, files: readdirSync(folder).sort(), json: () => JSON.parse(ended.stdout) };
}

const SLIDER = 'w = slider "width", 20, -5, 60\nprint w';

test('--version and --help', async () => {
  expect(await madeup('--version')).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await madeup('run --help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--set NAME=VALUE'),
  });
});

test('--json gives the output and the measures, and the STL keeps the axes', async () => {
  const run = await madeup('run a.mup --json --out out/a.STL', 'print "hi"\ncuboid 2, 4, 6');
  const box = { min: [-1, -2, -3], max: [1, 2, 3] };
  expect(run.json()).toEqual({
    output: ['hi'],
    errors: [],
    model: { triangles: 12, volume: 48, area: 88, ...box, watertight: true },
  });
  expect(measureStl(run.read('out/a.STL'))).toMatchObject({ ...box, closed: true });
});

test('without geometry there is no model, no file and no fault', async () => {
  const run = await madeup('run a.mup --json --out a.stl', 'print 1');
  expect([run.code, run.json().model, run.files]).toEqual([0, null, ['a.mup']]);
});

test('an error shows its place and its line, and writes nothing', async () => {
  const run = await madeup('run a.mup --out a.stl', 'cube 2\n\tmvoe 10');
  expect([run.code, run.files]).toEqual([1, ['a.mup']]);
  expect(run.stderr).toMatch(/^a\.mup:2:2: error: .*move.*\n {2}2 \| \tmvoe 10\n {4}\| \t\^{4}/);
});

test.each([
  ['3mf', 'PK'],
  ['glb', 'glTF'],
  ['obj', '\nv '],
  ['svg', '<svg'],
])('--out writes .%s', async (format, mark) => {
  const run = await madeup(`run a.mup --out a.${format}`, 'cube 2');
  expect(run.read(`a.${format}`).toString('latin1')).toContain(mark);
});

test('a model can be scaled, stood up and set on the bed', async () => {
  const run = await madeup('run a.mup --out a.stl --scale 2 --upright --on-bed', 'cuboid 2, 4, 6');
  expect(measureStl(run.read('a.stl'))).toMatchObject({ min: [0, 0, 0], max: [4, 12, 8] });
});

test('each part gets an STL, whatever its name', async () => {
  const run = await madeup('run a.mup --out box.stl', 'part "lid"\ncube 2\npart "../base"\nmove 9\ncube 3');
  expect(run.files).toEqual(['a.mup', 'box-base.stl', 'box-lid.stl', 'box.stl']);
  const volumes = run.files.slice(1).map((name) => measureStl(run.read(name)).volume);
  expect(volumes).toEqual([27, 8, 35].map((volume) => expect.closeTo(volume)));
});

test('--seed repeats the random numbers', async () => {
  const [a, b, c] = await Promise.all(
    [-1, -1, 2].map((n) => madeup(`run a.mup --seed ${n}`, 'print random01')),
  );
  expect([a.stdout === b.stdout, a.stdout === c.stdout]).toEqual([true, false]);
});

test('--set moves a slider, and says when it cannot go so far', async () => {
  expect(await madeup('run a.mup --set width=-3', SLIDER)).toMatchObject({ stdout: '-3\n', stderr: '' });
  expect((await madeup('run a.mup --set width=99', SLIDER)).stderr).toContain('so it is 60');
});

test('imports come from neighbouring files, in any usual encoding', async () => {
  const run = await madeup('run here/a.mup', {
    'here/a.mup': Buffer.from('\uFEFFimport "b" as b\r\nprint b.word\r\n', 'utf16le'),
    'here/b.mup': 'import "c" as c\nto word = c.word + "!"',
    'here/c.mup': Buffer.from('to word = "café"', 'latin1'),
  });
  expect(run).toMatchObject({ code: 0, stdout: 'café!\n' });
});

test.each(['missing', '../outside', 'a'])('importing "%s" is an error at the import', async (name) => {
  const files = { 'here/a.mup': `\nimport "${name}" as b`, 'outside.mup': 'x = 1' };
  const run = await madeup('run here/a.mup --json', files);
  expect([run.code, run.json().errors[0].line]).toEqual([1, 2]);
});

test('a saved project runs with its own sliders', async () => {
  const project = writeProjectFile('Mine', newWork({ source: SLIDER, sliders: { width: 7 } }));
  expect((await madeup('run a.txt', { 'a.txt': project })).stdout).toBe('7\n');
});

test('another language is translated, with its own neighbours', async () => {
  const folder = resolve('test/formats/programs');
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]),
  );
  expect((await madeup('run stack.s3d --json', files)).json()).toMatchObject({
    errors: [],
    model: { watertight: true },
  });
});

test.each([
  ['cannot be translated', 'a = 0;\n\n  b = )', 'a.3dm:3:7'],
  ['fails as it runs', 'a = 0; c = 1; d = 2;\n\n  b = 1 / a', 'a.3dm:3:3'],
])('a program that %s is reported at its own line', async (_, text, place) => {
  const { code, stderr } = await madeup('run a.3dm', { 'a.3dm': text });
  expect([code, stderr.split(': ')[0], stderr.split('\n')[1]]).toEqual([
    1,
    place,
    `  3 | ${text.split('\n')[2]}`,
  ]);
});

test('--time-limit ends an endless program at its line', async () => {
  const run = await madeup('run a.mup --json --time-limit 0.1', '\nwhile true\nend');
  expect([run.code, run.json().errors[0].line]).toEqual([1, 2]);
});

test.each(['--memory-limit 1', '--uniting-limit 0.000001'])(
  '%s stops a model at its line',
  async (option) => {
    const run = await madeup(`run a.mup --json ${option}`, 'cube 20\nsphere 12');
    expect([run.code, run.json()]).toMatchObject([1, { errors: [{ line: 2 }], model: null }]);
  },
);

test('a program cannot send commands to the terminal', async () => {
  expect((await madeup('run a.mup', 'print "\u001b[2J"')).stdout).toBe('\uFFFD[2J\n');
});

test.each([
  ['run', 'one program'],
  ['a.mup', 'madeup run a.mup'],
  ['--port x', 'whole number'],
  ['run nowhere.mup', 'no such file'],
  ['run .', 'a folder'],
  ['run binary', 'not a text file'],
  ['run cut.madeup', 'not a whole project'],
  ['run a.mup --jsn', '--jsn'],
  ['run a.mup --out --json', '--out needs a value'],
  ['run a.mup --out a.png', '.3mf'],
  ['run a.mup --out a.mup/b.stl', 'cannot write'],
  ['run a.mup --seed 1.5', 'whole number'],
  ['run a.mup --set width=1,5', 'width=2.5'],
  ['run a.mup --set wdth=3', 'It has "width"'],
  ['run a.mup --scale 2', '--out'],
])('madeup %s is refused in one line', async (line, words) => {
  const binary = Buffer.from([80, 75, 3, 4, 0, 0, 1, 2]);
  const run = await madeup(line, { 'a.mup': `${SLIDER}\ncube 2`, binary, 'cut.madeup': '{"format":"made' });
  expect([run.code, run.stderr.trim().split('\n').at(-1)]).toEqual([2, expect.stringContaining(words)]);
});

test('with --json, a file that cannot be read is still an object', async () => {
  const run = await madeup('run huge.mup --json', { 'huge.mup': Buffer.alloc(21 * 2 ** 20, 'x') });
  expect([run.code, run.json().errors[0].message]).toEqual([1, expect.stringContaining('too large')]);
});

test('--print-check adds findings, minutes and grams, and leaves the exit code alone', async () => {
  const run = await madeup('run a.mup --json --print-check', '-- a ball\nsphere 10');
  expect([run.code, run.json().print]).toEqual([
    0,
    {
      findings: [{ kind: 'footing', line: 2, message: expect.stringContaining('touches the bed') }],
      minutes: expect.toSatisfy((minutes) => minutes > 15 && minutes < 40),
      grams: expect.toSatisfy((grams) => grams > 1.5 && grams < 3),
    },
  ]);
  const plain = await madeup('run a.mup --print-check', '-- a ball\nsphere 10');
  expect([plain.code, plain.stdout]).toEqual([0, '']);
  expect(plain.stderr).toMatch(/a\.mup:2:1: hint: .*\(footing\)[^]*may not print[^]*About \d+ min/);
  expect((await madeup('run a.mup --json --print-check', 'mvoe 1')).json().print).toBeNull();
  expect((await madeup('run a.mup --json', 'cube 20')).json()).not.toHaveProperty('print');
});

test('--print-check takes the size, the printer and the bed', async () => {
  const print = async (options) =>
    (await madeup(`run a.mup --json --print-check ${options}`.trim(), 'cube 100')).json().print;
  const usual = await print('');
  expect(usual.findings).toEqual([]);
  expect((await print('--printer fast')).minutes).toBeLessThan(usual.minutes / 2);
  expect((await print('--scale 3')).findings).toMatchObject([{ kind: 'size' }]);
  expect((await print('--bed 90x200x200')).findings).toMatchObject([{ kind: 'size' }]);
  for (const options of ['--print-check --bed 90x200', '--print-check --printer toString', '--printer fast'])
    expect((await madeup(`run a.mup ${options}`, 'cube 100')).code).toBe(2);
});
