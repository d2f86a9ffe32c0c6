import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkPrint } from '../../src/engine/index.js';
import { specimens } from './specimens.js';

const kindsIn = async (source, options = {}) =>
  (await checkPrint({ source, seed: 1 }, options)).findings.map(({ kind }) => kind);

test.each(specimens)('%s: %s', async (_, label, source) => {
  const { findings, unchecked } = await checkPrint({ source, seed: 1 });
  const words = label === 'fine' ? [] : label.split(' ');
  const certain = findings.map(({ kind }) => kind).filter((kind) => !words.includes(`${kind}?`));
  expect(certain.sort()).toEqual(words.filter((word) => !word.endsWith('?')).sort());
  expect(unchecked).toEqual([]);
});

/** The first release's models that would fail or disappoint, by their layers in a slicer. The others print. */
const SLICED_FAULTS = {
  'example-tree': 'island',
  'example-rainbow-knot': 'footing',
  'example-rocket': 'overhang',
  'example-snowflake': 'footing',
  'example-spiral-stairs': 'overhang',
  'example-snowman': 'footing',
  'example-seashell': 'footing',
  'example-spring': 'footing',
  'lesson-bracelet': 'footing',
  'lesson-tree': 'overhang',
};

describe("the first release's lessons and examples", () => {
  const names = readdirSync('test/printing/sliced').flatMap((file) => file.match(/^(.*)\.mup$/)?.[1] ?? []);

  test.each(names)('%s', async (name) => {
    const kinds = await kindsIn(readFileSync(`test/printing/sliced/${name}.mup`, 'utf8'));
    if (name in SLICED_FAULTS) expect(kinds).toContain(SLICED_FAULTS[name]);
    else expect(kinds).toEqual([]);
  });
});

describe('a finding names the line that made it', () => {
  test.each([
    ['island', 'cuboid 40, 40, 4\nmoveto 0, 0, 20\ncube 8\nforget\nmoveto 10, 0, 3\ncube 4', 3],
    ['overhang', 'cylinder 20, 8\nmoveto 0, 0, 21\ncuboid 40, 40, 2\nforget\nmoveto 0, 0, 22\ncone 5, 5', 3],
    ['thin', 'cylinder 20, 10\nsubtract\nmoveto 0, 0, 2\ncylinder 30, 9.7', 4],
    ['footing', 'moveto 0, 0, 22\nsphere 8\nforget\nmoveto 0, 0, 0\nsphere 16', 5],
    ['footing', 'place cuboid 40, 40, 3\nclimb\nplace cylinder 40, 1\nclimb\nplace cone 35, 1, 18', 3],
    ['size', 'cube 30\ncuboid 400, 20, 30\ncylinder 30, 5', 2],
  ])('%s', async (kind, source, line) => {
    const { findings } = await checkPrint({ source });
    expect(findings.find((finding) => finding.kind === kind)).toMatchObject({ line });
  });
});

test('the model is judged as it would be exported', async () => {
  expect(await kindsIn('cuboid 100, 40, 0.3')).toEqual(['thin']);
  expect(await kindsIn('cuboid 100, 40, 0.3', { scale: 2 })).toEqual([]);
  expect(await kindsIn('cuboid 100, 40, 0.3', { scale: 2, bed: [180, 180, 180] })).toEqual(['size']);
  expect(await kindsIn('cuboid 5, 150, 5')).toEqual([]);
  expect(await kindsIn('cuboid 5, 150, 5', { upright: true })).toEqual(['footing']);
});

test('supports are not the answer to what hangs in a sealed hollow', async () => {
  const spike = 'add\nmoveto 0, 0, 0\ncone 7.5, 0, 3';
  const sealed = await checkPrint({ source: `cube 20\nsubtract\ncube 14\n${spike}` });
  const open = await checkPrint({ source: `cube 20\nsubtract\ncuboid 14, 30, 14\n${spike}` });
  expect([sealed.verdict, open.verdict]).toEqual(['worry', 'supports']);
});

test('there is no report without a model', async () => {
  expect(await checkPrint({ source: 'print 1' })).toBeNull();
  expect(await checkPrint({ source: 'cube 10\nmvoe 1' })).toBeNull();
});

describe('whatever made it, a part is thin just under the limit, and not just over it', () => {
  const LINE = 'nsides = 24\nmoveto 0, 0, 0\nmove 20\nyaw 90\nmove 20';
  const [WALL, LEVEL_ROD, FLOOR] = [0.8, 0.7, 0.6];

  // Each program is `t` thick at its thinnest.
  test.each([
    [`.radius = t / 2\n${LINE}\ndowel`, LEVEL_ROD],
    [`.radius = 3\n.innerRadius = 3 - t\n${LINE}\ntube`, LEVEL_ROD],
    [`${LINE}\na = path\nnetwork {a}, t / 2`, LEVEL_ROD],
    ['cuboid t, 20, 20', WALL],
    ['cuboid 20, t, 20', WALL],
    ['cuboid 20, 20, t', FLOOR],
    ['cylinder t, 10', FLOOR],
    ['cylinder 20, t / 2', WALL],
    ['scale 1, 1, t / 10\ncube 10', FLOOR],
    ['cube 10\ncylinder 20, t / 2', WALL],
  ])('%j', async (program, limit) => {
    expect(await kindsIn(`t = ${limit - 0.05}\n${program}`)).toContain('thin');
    expect(await kindsIn(`t = ${limit + 0.05}\n${program}`)).not.toContain('thin');
  });
});
