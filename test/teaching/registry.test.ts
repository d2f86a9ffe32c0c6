import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { checkDefinitions, checkSchema, goalOf, wantOnlyPath } from '../../src/teaching/checks/registry.js';
import { readCheck, writeCheck } from '../../src/teaching/format/check-line.js';
import { examiner } from './support.js';

describe.each(checkDefinitions)('the check $kind', ({ kind, grammar, form }) => {
  const initial = { rule: { kind, ...form.initial(formatMessage) }, message: '' };

  test('reads its own example, which no other kind claims', () => {
    expect(readCheck(grammar.example, 1).rule.kind).toBe(kind);
    expect(checkDefinitions.filter((each) => each.grammar.opening.test(grammar.example))).toHaveLength(1);
  });

  test('starts as a rule that can be stored, written and read', () => {
    expect(v.parse(checkSchema, initial)).toEqual(initial);
    expect(readCheck(writeCheck(initial), 1)).toEqual(initial);
  });

  test('gives feedback as plain JSON, on a program that does too little or too much', async () => {
    const step = { checks: [initial], solution: 'moveto 0, 0\nmove 9\ndowel', target: null };
    const { feedback } = await examiner.judge({ step, program: { source: 'yaw 1\n'.repeat(9) } });
    expect(formatMessage(JSON.parse(JSON.stringify(feedback[0].message)))).toMatch(/^[A-Z].*[.?]$/);
  });
});

test.each([
  ['uses moveto', 'Use “moveto”.', 'Use “move to”.'],
  ['does not use nsides', 'Do it without “nsides”.', 'Do it without “number of sides”.'],
  ['uses tower', 'Use “tower”.', 'Use “tower”.'],
  ['uses constructor', 'Use “constructor”.', 'Use “constructor”.'],
  ['uses a loop', 'Use a loop.', 'Use a loop.'],
  ['uses moveto: Try moveto.', 'Try moveto.', 'Try moveto.'],
])('the goal of %j is worded for each editor', (line, inText, inBlocks) => {
  const goal = goalOf(readCheck(line, 1));
  expect([formatMessage(goal, 'text'), formatMessage(goal, 'blocks')]).toEqual([inText, inBlocks]);
});

test('feedback names a builtin as the child’s editor does', async () => {
  const step = { checks: [readCheck('does not use moveto', 1)], solution: null, target: null };
  const [{ message }] = (await examiner.judge({ step, program: { source: 'moveto 1, 2' } })).feedback;
  expect(formatMessage(message, 'text')).toBe('Your program still uses “moveto”.');
  expect(formatMessage(message, 'blocks')).toBe('Your program still uses “move to”.');
});

test.each([
  [['path is closed', 'size 1 x 1 x any', 'uses a loop'], true],
  [['path matches', 'watertight'], false],
  [['path visits (0, 0)', 'pieces 1'], false],
  [['size 1 x 1 x any'], false],
])('%j want only a path: %s', (lines, expected) => {
  expect(wantOnlyPath(lines.map((line) => readCheck(line, 1)))).toBe(expected);
});

/** The files that importing this one loads. */
function loadedBy(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    const imports = readFileSync(file, 'utf8').matchAll(
      /^(?:import|export) (?!type )[^;]*?'(\.[^']*)\.js';/gm,
    );
    for (const [, path] of imports) files.add(`${join(dirname(file), path).replaceAll('\\', '/')}.ts`);
  }
  return [...files];
}

test('reading a lesson loads no geometry, and judging one loads no words', () => {
  const reading = loadedBy('src/teaching/format/read-lesson.ts');
  expect(reading).toContain('src/teaching/checks/shape.ts');
  expect(
    reading.filter((file) => /^(src\/(geometry|engine|teaching\/analysis)|toolbox)\//.test(file)),
  ).toEqual([]);
  const judging = loadedBy('src/teaching/judging/jobs.ts');
  expect(judging).toContain('src/teaching/analysis/index.ts');
  expect(judging).not.toContain('src/messages/format.ts');
});
