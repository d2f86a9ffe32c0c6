import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtins } from '../../src/builtins/catalogue.js';
import { seeded } from '../support/property.js';
import { run } from './run.js';

const takesNumbers = ({ parameters }) =>
  parameters.length > 0 && parameters.every(({ kind }) => kind === 'number' || kind === 'angle');
const calls = builtins.flatMap(({ name, forms }) =>
  forms.filter(takesNumbers).map(({ parameters }) => ({ name, parameters })),
);

function resultOf(call) {
  const { output, problems, world } = run(`moveto 1, 2\nmove 3\nyaw 90\nmove 4\nprint (${call})`);
  const { position, heading, transform } = world;
  const said = problems.map(({ code, message }) => [code, message]);
  return { output, said, position, heading, transform, path: world.currentPath() };
}

it('gives the same for unboxed numbers in order as for numbers that need matching and converting', () => {
  const numbers = fc.array(fc.integer({ min: -6, max: 12 }), { minLength: 8, maxLength: 8 });
  const law = ({ name, parameters }, halves) => {
    const plain = parameters.map((_, i) => `(${halves[i] / 2})`);
    // Labels change the order, and a whole real is boxed. Only exact parameters can tell it from an integer.
    const labelled = parameters.map(
      ({ name, exact }, i) => `${name}: (${exact ? halves[i] / 2 : (halves[i] / 2).toFixed(1)})`,
    );
    expect(resultOf(`${name} ${plain.join(', ')}`)).toStrictEqual(
      resultOf(`${name} ${labelled.toReversed().join(', ')}`),
    );
  };
  fc.assert(fc.property(fc.constantFrom(...calls), numbers, law), seeded(300));
}, 600_000);
