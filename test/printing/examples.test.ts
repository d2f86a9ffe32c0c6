import { describe, expect, test } from 'vitest';
import { checkPrint, findRemedies } from '../../src/engine/printing.js';
import { buildProgram } from '../../src/engine/run.js';
import { BEDS } from '../../src/geometry/printing/beds.js';
import { PRINTERS } from '../../src/geometry/printing/printers.js';
import { verdictOf } from '../../src/geometry/printing/verdict.js';
import { examples } from '../../src/ui/projects/examples.js';
import firstProgram from '../../src/ui/projects/first-program.mup?raw';
import { lessonIn } from '../teaching/support.js';

const texts = import.meta.glob('/lessons/*.lesson.md', { query: '?raw', import: 'default', eager: true });
const setup = { transform: {}, printer: PRINTERS.classic, bed: BEDS.medium };

/** Each model, with the words that a child reads beside it. */
const models = [
  { name: 'the first program', program: { source: firstProgram }, words: '' },
  ...examples.map(({ id, work, invitation }) => ({ name: id, program: work, words: invitation })),
  ...Object.values(texts)
    .map(lessonIn)
    .map(({ id, steps }) => {
      const { solution, prose } = steps.findLast((step) => step.solution !== null);
      return { name: `lesson-${id}`, program: { source: solution, seed: 1 }, words: prose };
    }),
].map((each) => ({ ...each, withSupports: /with supports/.test(each.words) }));

/** Each slider near each of its ends, and other random numbers. */
function variationsOf(program, sliders) {
  const moved = sliders.flatMap(({ name, least, most }) =>
    [0.1, 0.9].map((share) => {
      const value = least + share * (most - least);
      return {
        sliders: { [name]: Number.isInteger(least) && Number.isInteger(most) ? Math.round(value) : value },
      };
    }),
  );
  const rolled = program.source.includes('random') ? [2, 3, 4].map((seed) => ({ seed })) : [];
  return [...moved, ...rolled];
}

test('at most three say that they need supports', () => {
  expect(models.length).toBeGreaterThan(30);
  expect(models.filter(({ withSupports }) => withSupports).length).toBeLessThanOrEqual(3);
});

describe.each(models)('$name', ({ program, withSupports }) => {
  test(withSupports ? 'needs supports, and nothing else' : 'is fine', async () => {
    const { model } = await buildProgram(program);
    const report = await checkPrint({ model, setup });
    const kinds = report.findings.map(({ kind }) => kind);
    expect(verdictOf(report), kinds.join()).toBe(withSupports ? 'supports' : 'fine');
    if (withSupports)
      expect(await findRemedies({ model, setup })).toContainEqual({
        kind: 'supports',
        cures: expect.arrayContaining(kinds),
      });
  });

  test('is no worse with its sliders moved, or on another run', async () => {
    const { result } = await buildProgram(program);
    for (const variation of variationsOf(program, result.sliders)) {
      const { model } = await buildProgram({ ...program, ...variation });
      const report = await checkPrint({ model, setup });
      const about = JSON.stringify([variation, report.findings.map(({ message }) => message)]);
      expect.soft(withSupports ? ['supports', 'fine'] : ['fine'], about).toContain(verdictOf(report));
    }
  });
});
