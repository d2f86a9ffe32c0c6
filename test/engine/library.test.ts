import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/engine/index.js';
import { engineJobs } from '../../src/engine/jobs.js';

test('the library keeps its released functions and type names', () => {
  expect(Object.keys(library).sort()).toEqual([
    'buildProgram',
    'checkPrint',
    'exportBuilt',
    'runProgram',
    'traceProgram',
  ]);
  const exported = readFileSync('src/engine/index.ts', 'utf8').match(/\w+(?=,| \})/g);
  const types = `Bounds Built ExportedFile ExportFormat ExportOptions Measures PartMesh Pose Problem Program RunResult
    Scene Site Slider Span Step Trace UnitedModel Variable Vec3 WalkedPath`;
  expect(exported).toEqual(expect.arrayContaining(types.split(/\s+/)));
});

test('the library words a problem in English, and the worker leaves it as data', async () => {
  const program = { source: '\nmvoe 1' };
  const place = { severity: 'error', code: 'unknown-name', span: { start: 1, end: 5 }, line: 2, column: 1 };
  const edits = [{ start: 1, end: 7, text: 'move 1' }];
  const fix = { label: 'Change it to move 1', edits };
  const worded = [{ ...place, message: "I don't know mvoe. Did you mean move?", fix }];
  expect((await library.runProgram(program)).problems).toEqual(worded);
  expect((await library.buildProgram(program)).result.problems).toEqual(worded);
  expect((await engineJobs.run(program)).problems).toEqual([
    {
      ...place,
      message: { id: 'unknown-name.near-builtin', args: { name: 'mvoe', meant: 'move' } },
      fix: { label: { id: 'fix-change', args: { code: 'move 1' } }, edits },
    },
  ]);
});

/** The source files that a bundle of this one would hold. */
function bundled(entry) {
  const found = new Set([entry]);
  for (const path of found) {
    const code = readFileSync(path, 'utf8').replace(/^(import|export) type [^;]*;/gm, '');
    for (const [, stem] of code.matchAll(/(?:from |import ?\(?)'(\.[^']*)\.js'/g)) {
      const imported = posix.join(path, '..', `${stem}.ts`);
      if (existsSync(imported)) found.add(imported);
    }
  }
  return [...found];
}

test('the engine’s worker brings no locale with it, and the library does', () => {
  const inWorker = bundled('src/engine/engine.worker.ts');
  expect(inWorker).toContain('src/formats/export/stl.ts');
  expect(inWorker).not.toContain('src/messages/locale.ts');
  expect(bundled('src/engine/index.ts')).toContain('src/messages/locale.ts');
});
