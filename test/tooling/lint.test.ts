import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

/** The project's own rules. Those that need types are left out, so that the files need not exist. */
const untyped = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function brokenRules(filePath, code, eslint = untyped) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['src/engine/x.ts', `import '../teaching/lesson.js';`],
  ['src/engine/x.ts', `export type { Lesson } from '../teaching/lesson.js';`],
  ['src/engine/x.ts', `export type Lesson = import('../teaching/lesson.js').Lesson;`],
  ['src/language/x.ts', `await import('../ui/kit/button.js');`],
  ['src/language/x.ts', 'await import(`../ui/kit/button.js`);'],
  ['src/language/x.ts', `await import('../ui/' + 'kit/button.js');`],
  ['src/language/x.ts', `import '../messages/format.js';`],
  ['src/projects/x.ts', `new Worker(new URL('../ui/check.worker.ts', import.meta.url));`],
  ['src/builtins/x.ts', `export * from '../geometry/index.js';`],
  ['blocks/x.ts', `import '../src/engine/index.js';`],
  ['blocks/x.ts', `import '../src/formats/file-name.js';`],
  ['src/ui/kit/x.ts', `await import('three');`],
  ['src/teaching/x.ts', `import 'node:fs';`],
  ['src/teaching/x.ts', `import 'fs';`],
  ['src/language/x.ts', `import '../messages/format';`],
  ['src/language/x.ts', `import.meta.glob('../geometry/*.ts');`],
  ['src/language/x.ts', 'new URL(`../engine/engine.worker.ts`, import.meta.url);'],
  ['src/newcomer/x.ts', `import '../language/parse.js';`],
])('%s may not say %s', async (path, code) => {
  expect(await brokenRules(path, code)).toContain('imports/layers');
});

test.each([
  ['src/ui/kit/x.ts', `export type { App } from '../shell/app.js';`],
  ['src/ui/kit/deeper/x.ts', `await import('../../teacher/teacher-desk.js');`],
  ['src/ui/state/x.ts', `import '../viewer/viewer.js';`],
])('%s would close a ring of folders with %s', async (path, code) => {
  expect(await brokenRules(path, code)).toEqual(['imports/no-folder-cycles']);
});

test.each([
  ['src/teaching/x.ts', `import '../engine/index.js';`],
  ['src/builtins/x.ts', `export type { Vec3 } from '../geometry/index.js';`],
  ['src/ui/viewer/x.ts', `await import('three');\nawait import('../kit/button.js');`],
])('%s may say %s', async (path, code) => {
  expect(await brokenRules(path, code)).toEqual([]);
});

test('a dropped promise in the source is caught', async () => {
  const { rules, languageOptions } = await new ESLint().calculateConfigForFile('src/projects/shelf.ts');
  expect(rules['@typescript-eslint/no-floating-promises'][0]).toBe(2);
  expect(rules['@typescript-eslint/no-misused-promises']).toEqual([2]);
  expect(languageOptions.parserOptions.project).toBe('./tsconfig.json');
});
