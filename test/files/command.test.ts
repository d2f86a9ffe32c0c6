import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { execute, folderWith } from '../cli/support.js';
import { encode } from '../formats/code-pages/measure.js';

const SAMPLES = resolve('test/files/samples');
const LESSON = `${SAMPLES}/hand-ins/fob.lesson.md`;
const madeup = (folder, ...args) => execute('node', [resolve('dist/node/cli.js'), ...args], folder);
const clean = readFileSync(`${SAMPLES}/hand-ins/clean.hand-in.json`, 'utf8');

test('every sample in a folder is marked like its clean twin', async () => {
  const { pupils } = JSON.parse((await madeup(SAMPLES, 'check', LESSON, 'hand-ins', '--json')).stdout);
  const rows = Object.fromEntries(pupils.map(({ file, ...row }) => [file.replace('hand-ins/', ''), row]));
  const twin = rows['clean.hand-in.json'];
  expect(twin).toMatchObject({ name: 'Zoë Müller', problem: null, passed: 3 });
  expect(rows).toEqual({
    'attached.eml/Zoe.hand-in.json': twin,
    'clean.hand-in.json': twin,
    'greeting-before.txt': twin,
    'non-breaking-spaces.txt': twin,
    'signature-after.txt': twin,
    'wrapped.json': twin,
    'windows-1251.json': { ...twin, name: 'Зато Готесо' },
    'streamed-with-a-3mf.zip/Ada/Ada.hand-in.json': expect.objectContaining({ name: 'Ada' }),
    'streamed-with-a-3mf.zip/Ben/Ben.hand-in.json': expect.objectContaining({ name: 'Ben' }),
    'streamed-with-a-3mf.zip/Ben/07-name-tag.3mf': expect.objectContaining({
      problem: expect.stringContaining('3D model'),
    }),
    'streamed-with-a-3mf.zip/Cy/Cy.hand-in.json': expect.objectContaining({ name: 'Cy' }),
  });
});

test('a Word file in place of a lesson is named as one', async () => {
  expect(await madeup(SAMPLES, 'check', 'lessons/word.docx')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^lessons\/word\.docx:1: .*word processor.*plain text/),
  });
});

test('a sure code page is read, and an unsure one is refused with its line', async () => {
  expect((await madeup(SAMPLES, 'run', 'windows-1250.mup')).stdout).toBe('Łukasz\n');
  const folder = folderWith({ 'a.mup': encode('cube 1\nprint "Gergő"', 'windows-1250') });
  const advice = expect.stringMatching(/a\.mup: .*line 2 .*"Gergő".*Save it as UTF-8/);
  expect(await madeup(folder, 'run', 'a.mup')).toMatchObject({ code: 2, stdout: '', stderr: advice });
  expect(await madeup(folder, 'check', LESSON, '.')).toMatchObject({ code: 1, stdout: advice });
});

test('warnings, a cut-off zip and an empty folder are all shown', async () => {
  const folder = folderWith({
    'a.json': clean.replace('"steps"', '"incomplete": true, "steps"'),
    'cut.zip': readFileSync(`${SAMPLES}/hand-ins/streamed-with-a-3mf.zip`).subarray(0, 5000),
    'none/.DS_Store': 'x',
  });
  const { code, stdout } = await madeup(folder, 'check', LESSON, 'a.json', 'cut.zip', 'none');
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /steps may be missing[^]*cut\.zip: Part of it[^]*Ada[^]*Ben[^]*none: There is nothing/,
  );
});
