import { describe, expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/index.js';
import { primitiveBuiltins } from '../../src/builtins/primitives/index.js';
import { measureFile } from './shapes.js';

async function fileOf(source) {
  const { result, model } = await buildProgram({ source });
  expect(result.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const file = measureFile(model);
  expect(file.faults).toEqual([]);
  return { ...file, pieces: model.measures.pieces };
}

const resultOf = async (source) => (await buildProgram({ source })).result;
const near = (point, digits = 4) => point.map((x) => expect.closeTo(x, digits));
const { PI } = Math;

describe('ready shapes', () => {
  test.each([
    ['cube 4', 64, [-2, -2, -2], [2, 2, 2]],
    ['moveto 10, 20, 30\ncuboid 2, 4, 6', 48, [9, 18, 27], [11, 22, 33]],
    ['sphere 3', 36 * PI, [-3, -3, -3], [3, 3, 3]],
    ['cylinder 5, 2', 20 * PI, [-2, -2, 0], [2, 2, 5]],
    ['cone 6, 2', 8 * PI, [-2, -2, 0], [2, 2, 6]],
    ['cone 3, 2, 1', 7 * PI, [-2, -2, 0], [2, 2, 3]],
    ['cylinder 3, 0, 2', 4 * PI, [-2, -2, 0], [2, 2, 3]],
    ['nsides = 4\ncylinder 1, 1', 2, [-1, -1, 0], [1, 1, 1]],
    ['rotate 0, 1, 0, 90\nscale 2, 1, 1\ncylinder 5, 1', 10 * PI, [0, -1, -1], [10, 1, 1]],
    ['a = cube 2\nmoveto 6, 0, 0\nhull a + cube 2', 32, [-1, -1, -1], [7, 1, 1]],
    ['(cube 4) - cylinder 9, 1', 64 - 2 * PI, [-2, -2, -2], [2, 2, 2]],
  ])('%j', async (source, volume, min, max) => {
    const file = await fileOf(source);
    expect(Math.abs(file.volume / volume - 1)).toBeLessThan(0.005);
    expect(file).toMatchObject({ min: near(min), max: near(max), pieces: 1 });
  });

  test('a bare sphere still goes at each vertex of the path', async () => {
    expect((await fileOf('moveto 0, 0\nmoveto 9, 0\nsphere')).pieces).toBe(2);
  });

  test('volume and bounds measure a solid without adding it to the model', async () => {
    const { result, model } = await buildProgram({
      source: 's = (cube 4) - cube 2\nprint volume s\nprint bounds cuboid 0.2, 4, 6\nprint volume s - s',
    });
    expect(result.output).toEqual(['56', '{{-0.1, -2, -3}, {0.1, 2, 3}}', '0']);
    expect(model).toBeNull();
  });

  test('a size of 0 makes nothing, and the program carries on', async () => {
    const source = 'for i to 3 cube i';
    expect((await resultOf(source)).problems).toMatchObject([{ severity: 'hint', code: 'zero-size' }]);
    expect((await fileOf(source)).volume).toBeCloseTo(8);
  });

  test.each([
    ['cube 1\ncuboid 1, -2, 3', 'negative-size', 'The y of a cuboid cannot be below 0, but it is -2. Try 2.'],
    ['nsides = 2\nsphere 1', 'too-few-sides', '2'],
    ['nsides = 100000000\nsphere 1', 'limit-triangles', 'nsides'],
    ['c = cube 1\nbounds c - c', 'empty-bounds', 'empty'],
    ['cube 1\ncube 10.0 ^ 30', 'limit-distance', '1,000,000,000'],
    ['cube 1\ntext "A猫", 5, 1', 'missing-letter', '"猫"'],
    ['cube 1\ntext "q\u0301", 5, 1', 'missing-letter', 'U+0301'],
    ['cube 1\ntext {1}, 5, 1', 'not-words', 'the array {1}'],
  ])('%j is refused on its line', async (source, code, words) => {
    const [problem] = (await resultOf(source)).problems;
    expect(problem).toMatchObject({
      severity: 'error',
      line: 2,
      code,
      message: expect.stringContaining(words),
    });
  });

  test.each(primitiveBuiltins.flatMap(({ forms }) => forms.map(({ example }) => example)))(
    'the example %j runs',
    async (source) => {
      const { problems, output, scene } = await resultOf(source);
      expect(problems).toEqual([]);
      expect(output.length + scene.meshes.length).toBeGreaterThan(0);
    },
  );
});

describe('lettering', () => {
  test('a capital stands on the baseline at the cursor, as tall and thick as asked', async () => {
    const { min, max } = await fileOf('moveto 100, 50, 7\ntext "H", 10, 2');
    expect(min).toEqual([expect.closeTo(101, 0), expect.closeTo(50, 0), 7]);
    expect(max.slice(1)).toEqual(near([60, 9]));
  });

  test('a negative depth goes down, for engraving', async () => {
    expect(await fileOf('text 42, 10, -2')).toMatchObject({ min: { 2: -2 }, max: { 2: 0 }, pieces: 2 });
  });

  test('a letter keeps its hole', async () => {
    const { volume, min, max } = await fileOf('text "O", 10, 1');
    const oval = (PI / 4) * (max[0] - min[0]) * (max[1] - min[1]);
    expect(volume / oval).toBeLessThan(0.8);
  });

  test('an accent is the same however it was typed', async () => {
    const joined = await fileOf('text "\u00e9", 10, 1');
    expect(joined.pieces).toBe(2);
    expect(await fileOf('text "e\u0301", 10, 1')).toEqual(joined);
  });

  test('pairs are kerned, and a space leaves a gap', async () => {
    const [kerned, plain, spaced] = await Promise.all(
      ['AV', 'AA', 'A A'].map((words) => fileOf(`text "${words}", 10, 1`)),
    );
    expect(kerned.max[0]).toBeLessThan(plain.max[0] - 0.8);
    expect(spaced.max[0]).toBeGreaterThan(plain.max[0] + 2);
  });

  test('many alphabets print, on a tag', async () => {
    const words = 'Zoë Łukasz Nguyễn Şıla Ærø Straße Їжак Қ 0123456789 &@?!';
    expect((await fileOf(`text "${words}", 8, 3\nmoveto 200, 4, 0\ncuboid 440, 20, 2`)).pieces).toBe(1);
  });
});
