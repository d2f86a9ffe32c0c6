import { expect, it } from 'vitest';
import { tidy } from '../../src/builtins/madeup.js';
import { buildProgram } from '../../src/engine/run.js';
import { examples } from '../../src/ui/projects/examples.js';

async function expectPrintable(program) {
  const { result, model } = await buildProgram(program);
  expect(result.problems).toEqual([]);
  expect(model.measures.watertight).toBe(true);
  expect(model.measures.volume).toBeGreaterThan(100);
  return { result, model };
}

it('has at least a dozen examples, each with a name and an invitation', () => {
  expect(examples.length).toBeGreaterThanOrEqual(12);
  for (const { name, invitation } of examples)
    expect(`${name}: ${invitation}`).toMatch(/^[A-Z][a-z ]+: [A-Z].{10,55}$/);
});

it.each(examples)('$name is tidy, and prints in one piece for each part', async ({ work }) => {
  const { result, model } = await expectPrintable(work);
  expect(model.measures.pieces).toBe(Math.max(1, result.parts.length));
  expect(tidy(work.source)).toBe(work.source);
});

it.each(examples)('$name stays watertight with its sliders at either end', async ({ work }) => {
  const { sliders } = (await expectPrintable(work)).result;
  for (const end of sliders.length > 0 ? ['least', 'most'] : []) {
    await expectPrintable({
      ...work,
      sliders: Object.fromEntries(sliders.map((each) => [each.name, each[end]])),
    });
  }
});
