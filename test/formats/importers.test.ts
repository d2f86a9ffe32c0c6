import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { otherLanguageOf, importProgram } from '../../src/formats/importers/import-program.js';
import { parse } from '../../src/interpreter/parse.js';
import { seeded } from '../support/property.js';
import { faultIn, sample } from './importing.js';

const samples = [
  ['pattern', 'skirt.pattern'],
  ['modelling', 'steps.3dm'],
  ['simplex', 'stack.s3d'],
  ['simplex', 'washers.s3d'],
];
const library = () => sample('washers.s3d');

describe.each(samples)('%s: %s', (language, name) => {
  const text = sample(name);

  test('is known by its name, or by its content once renamed', () => {
    expect(otherLanguageOf(name.toUpperCase(), '')).toBe(language);
    expect(otherLanguageOf('download.txt', text)).toBe(language);
  });

  test('mutated or cut off, it gives Madeup that parses or a located message', async () => {
    const words = text.split(/(\w+|\W)/).filter(Boolean);
    const place = fc.nat(words.length - 1);
    const word = fc.oneof(
      fc.constantFrom(...words, '', '"', '/*', 'constructor', '__proto__'),
      fc.string({ maxLength: 2 }),
    );
    const mutated = fc
      .tuple(fc.array(fc.tuple(place, word), { maxLength: 3 }), fc.option(place, { freq: 2 }))
      .map(([edits, cut]) => {
        const changed = [...words];
        for (const [at, replacement] of edits) changed[at] = replacement;
        return changed.slice(0, cut ?? undefined).join('');
      });
    const holds = fc.asyncProperty(mutated, async (input) => {
      const { source, problem } = await importProgram(language, input, library);
      if (problem) expect(input.split('\n')[problem.line - 1]).toBeTypeOf('string');
      else expect(parse(source).diagnostics, source).toEqual([]);
    });
    await fc.assert(holds, seeded(600));
  });
});

test('no Madeup program is taken for another language', () => {
  const programs = readdirSync('test/cases', { recursive: true }).filter((name) => name.endsWith('.mup'));
  expect(programs.length).toBeGreaterThan(100);
  expect(
    programs.filter((name) => otherLanguageOf('download.txt', readFileSync(`test/cases/${name}`, 'utf8'))),
  ).toEqual([]);
});

test('a line of the translation leads back to its line of the original', async () => {
  const { source, originalLine } = await importProgram('modelling', '// one\nx = 0;\n\n\ncube(1 / x)');
  expect(originalLine(source.split('\n').indexOf('cube 1 // x') + 1)).toBe(5);
});

test.each([
  ['pattern', (depth) => `0->1:${'('.repeat(depth)}1${')'.repeat(depth)}<0`],
  ['modelling', (depth) => `${'('.repeat(depth)}x = 1${')'.repeat(depth)}`],
  ['modelling', (depth) => `x = ${'- '.repeat(depth)}1`],
  ['simplex', (depth) => `let x = ${'['.repeat(depth)}1${']'.repeat(depth)}`],
  ['simplex', (depth) => `let x = 1${' + 1'.repeat(depth)}`],
  ['simplex', (depth) => `let x = 1${'->neg()'.repeat(depth)}`],
])('%s nests to its limit, and refuses far more', async (language, nested) => {
  expect(await faultIn(language, nested(140))).toBeUndefined();
  expect(await faultIn(language, nested(100_000))).toMatch(/more than 150 deep/);
});

test('a file past the size limit is refused', async () => {
  expect(await faultIn('pattern', ' '.repeat(3_000_000))).toMatch(/longer than 2 MB/);
});
