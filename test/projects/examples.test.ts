import { expect, it } from 'vitest';
import { tidy } from '../../src/interpreter/tidy.js';
import { buildProgram } from '../../src/engine/run.js';
import { examples } from '../../src/ui/projects/examples.js';
import firstProgram from '../../src/ui/projects/first-program.mup?raw';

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

const programs = [...examples, { name: 'The first program', work: { source: firstProgram } }];

it.each(programs)(
  '$name is tidy, one piece for each part, and watertight at any extreme',
  async ({ work }) => {
    expect(tidy(work.source)).toBe(work.source);
    const { result, model } = await expectPrintable(work);
    expect(model.measures.pieces).toBe(Math.max(1, result.parts.length));
    for (const end of result.sliders.length > 0 ? ['least', 'most'] : []) {
      const sliders = Object.fromEntries(result.sliders.map((slider) => [slider.name, slider[end]]));
      await expectPrintable({ ...work, sliders });
    }
  },
);
