import { describe, expect, test } from 'vitest';
import { buildProgram, exportBuilt } from '../../src/engine/index.js';
import { addRecipe, RECIPES, sourceOf } from '../../src/ui/shell/recipes.js';
import { measureStl } from '../support/measure-stl.js';

async function measure(source) {
  const built = await buildProgram({ source, seed: 1 });
  const [file] = await exportBuilt(built, { format: 'stl' });
  return { ...measureStl(file.bytes), result: built.result };
}

const disc = (radius) => 32 * radius ** 2 * Math.sin(Math.PI / 32);
const near = (values) => values.map((value) => expect.closeTo(value, 2));

/** The volume and the far corner of each thing. */
const THINGS = {
  'recipe-hole': async () => [4 * (40 * 20 - disc(3)), 20, 10, 4],
  'recipe-roof': async () => [30 * 40 * (20 + 15 / 2), 15, 20, 35],
  'recipe-wheel': async () => [6 * disc(10), 6, 10, 20],
  'recipe-name': async () => [40 * 20 * 3 + (await measure('text "Ada", 10, 2')).volume, 20, 10, 5],
};

const PROGRAMS = [
  'place cube 10\nclimb\nyaw 30\npitch 70\nroll 10\nmove 5\nforget',
  'nsides = 3\nrotate 1, 1, 0, 40\nscale 2, 1, 1\ntranslate 5, 0, 9\ncube 4\r\n',
  'place cube 12\nsubtract\nplace cube 4\npush -- never popped',
  'to f\n  jump 0, 0, 5\n  reframe\n  cube 3\nend\nf\nto g\nend\n',
];

describe.each(RECIPES)('$title', (recipe) => {
  test('makes its thing on the floor, with no hint, from the blocks that Help shows', async () => {
    const { source, written } = addRecipe('', recipe, null);
    expect(source).toContain(sourceOf(recipe));
    expect(source.slice(written.start, written.end)).toBe(sourceOf(recipe).split('\n').at(-1));
    const { volume, min, max, closed, result } = await measure(source);
    expect([volume, ...max, min[2]]).toEqual(near([...(await THINGS[recipe.title]()), 0]));
    expect({ closed, problems: result.problems }).toEqual({ closed: true, problems: [] });
  });

  test.each(PROGRAMS)('makes the same beside the model of %j, and leaves that whole', async (program) => {
    const before = await measure(program);
    const { source } = addRecipe(program, recipe, before.result.scene.bounds.max[0]);
    const after = await measure(source);
    const [volume, ...corner] = await THINGS[recipe.title]();
    corner[0] += Number(/jumpto (\d+)/.exec(source)[1]);
    expect(after.volume - before.volume).toBeCloseTo(volume, 1);
    expect(after.max).toEqual(near(corner.map((each, axis) => Math.max(each, before.max[axis]))));
  });
});

test.each(['to roof\nend', 'climb = 2'])('a recipe is refused if %j has taken one of its names', (program) =>
  expect(() => addRecipe(program, RECIPES[1], null)).toThrow(
    expect.objectContaining({ reason: expect.objectContaining({ id: 'pointing-name-taken' }) }),
  ),
);
