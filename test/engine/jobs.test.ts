import { expect, test } from 'vitest';
import { engineJobs } from '../../src/engine/jobs.js';
import { MOST_SHOWN_PATHS, MOST_SHOWN_TRIANGLES, MOST_SHOWN_VERTICES } from '../../src/engine/truncate.js';
import { defaultNames } from '../../src/formats/export/default-names.js';
import { measureStl } from '../support/measure-stl.js';

const quiet = () => {};

test('a runaway program sends the page only the start of its path, with the sites for it', async () => {
  const source = 'to f n\n  move 1\n  if n > 0\n    f n - 1\n    f n - 1\n  end\nend\nf 16\nto g = g\ng';
  const { problems, scene } = await engineJobs.run({ source });
  const [{ positions, sites }] = scene.paths;
  expect(problems[0].code).toMatch(/^limit-/);
  expect([sites.length, positions.at(-2)]).toEqual([MOST_SHOWN_VERTICES, MOST_SHOWN_VERTICES]);
  expect(scene.sites).toHaveLength(sites.at(-1) + 1);
  expect(scene.sites.every(({ caller }, site) => caller < site)).toBe(true);
});

test('a runaway program sends the page only its first triangles, whole', async () => {
  const { scene } = await engineJobs.run({
    source: 'nsides = 200\nrepeat 15\n  move 3\n  spheres\nend\nto g = g\ng',
  });
  const [{ triangles, positions, colors }] = scene.meshes;
  expect(triangles).toHaveLength(3 * MOST_SHOWN_TRIANGLES);
  expect(triangles.every((vertex) => 3 * vertex < positions.length)).toBe(true);
  expect(colors).toHaveLength(positions.length);
});

test('a program that ends keeps every line of its plan', async () => {
  const source = `repeat ${MOST_SHOWN_PATHS + 1}\n  move 1\n  move 1\n  line "a"\nend\nmove 1\nboxes`;
  const { scene } = await engineJobs.run({ source });
  expect(scene.paths.map(({ role }) => role)).toEqual(Array(MOST_SHOWN_PATHS + 1).fill('line'));
});

test('the same seed makes the same model in each worker', async () => {
  const program = { source: 'repeat 3\n  move (random 1, 90)\nend\nboxes', seed: 5 };
  const [{ scene }, { model }] = [await engineJobs.run(program), await engineJobs.unite(program, quiet)];
  expect(model.measures).toMatchObject(scene.bounds);
});

test('a program and its united model export the same file, and a mistake exports none', async () => {
  const program = { source: 'cube 4\nsubtract\ncube 2' };
  const exported = (from) =>
    engineJobs.export({ from, options: { format: 'stl' }, defaults: defaultNames() }, quiet);
  const files = await exported(program);
  expect(measureStl(files[0].bytes).volume).toBeCloseTo(56);
  expect(await exported({ ...(await engineJobs.unite(program, quiet)), paths: [] })).toEqual(files);
  expect(await exported({ source: 'cube 4\nprint 1 / 0' })).toEqual([]);
});
