import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { withinTurn } from '../../src/builtins/general/degrees.js';
import { mathsBuiltins } from '../../src/builtins/general/maths.js';
import { Formula } from '../../src/language/runtime/formula.js';
import { seeded } from '../support/property.js';
import { outputOf, run } from './run.js';

const literal = fc.oneof(
  { weight: 6, arbitrary: fc.nat(9).map(String) },
  { weight: 5, arbitrary: fc.constantFrom('2', '0.5', '2.0', '0.0', '1.5', '0.1', '30', '90', '360') },
  fc.constantFrom('2147483648', '94906267', '9007199254740991', '9007199254740992', '1e300', '1e-300'),
  fc.constant('123456789012345678901'),
);
const held = fc.oneof(
  { weight: 12, arbitrary: literal },
  { weight: 6, arbitrary: literal.map((text) => `-${text}`) },
  fc.constantFrom('{1, 2.0}', '"text"', 'true', 'nothing', '@sin', '0.0 * -1'),
);
const { expression } = fc.letrec((tie) => {
  const part = fc.oneof(
    { maxDepth: 3 },
    fc.oneof(literal, fc.constantFrom('a', 'b', 'c', 'pi')),
    tie('expression').map((text) => `(${text})`),
  );
  const operation = fc.tuple(part, fc.constantFrom('+', '-', '*', '/', '//', '%', '^'), part);
  const call = fc.tuple(fc.constantFrom(...mathsBuiltins), part, part);
  return {
    expression: fc.oneof(
      { weight: 6, arbitrary: operation.map((parts) => parts.join(' ')) },
      {
        weight: 2,
        arbitrary: call.map(
          ([{ name, forms }, ...args]) => `${name} ${args.slice(0, forms[0].parameters.length).join(', ')}`,
        ),
      },
      part.chain((text) => fc.constantFrom(`-${text}`, `|${text}|`)),
    ),
  };
});

/** Everything that a run shows, down to the sign of a zero. */
function resultOf(source) {
  const outcome = run(`answer = 0\n${source}`);
  const problems = outcome.problems.map(({ code, message, line, column }) => [code, message, line, column]);
  return { answer: outcome.variables().get('answer'), cursor: outcome.world.position, problems };
}

it('gives the same values, errors and hints in loops and functions as the ordinary instructions do', () => {
  const evaluate = vi.spyOn(Formula.prototype, 'evaluate');
  const answers = () => evaluate.mock.results.filter(({ value }) => value !== undefined).length;
  let [tried, answered] = [0, 0];
  const use = fc.constantFrom('answer =', 'answer =', 'move');
  const law = ([a, b, c], use, text) => {
    const program = (open, close) => `a = ${a}\nb = ${b}\nc = ${c}\n${open}\n${use} (${text})\n${close}`;
    evaluate.mockClear();
    const expected = resultOf(program('if true', 'end'));
    expect(evaluate).not.toHaveBeenCalled();
    expect(resultOf(program('repeat 1', 'end'))).toStrictEqual(expected);
    expect(resultOf(program('to f a, b', 'end\nf a, b'))).toStrictEqual(expected);
    tried++;
    if (answers() > 0) answered++;
  };
  fc.assert(fc.property(fc.tuple(held, held, held), use, expression, law), seeded(600));
  evaluate.mockRestore();
  expect(answered).toBeGreaterThan(tried / 3);
}, 600_000);

it('follows a variable that changes its kind from turn to turn', () => {
  expect(outputOf('for x in {7, 7.0, {7, 9}, 7.5, 7}\n  print x / 2 + 1\nend')).toEqual([
    '4',
    '4.5',
    '{4, 5}',
    '4.75',
    '4',
  ]);
});

it("uses a program's own function in place of a builtin of that name", () => {
  expect(outputOf('to sin x = x + 1\nrepeat 1\n  print 2 * (sin 30)\nend')).toEqual(['62']);
});

it('adds up more variables than one formula can hold', () => {
  const names = Array.from({ length: 40 }, (_, i) => `v${i}`);
  for (const real of names) {
    const assignments = names.map((name) => `${name} = ${name === real ? '1.0' : '1'}\n`).join('');
    expect(outputOf(`${assignments}repeat 1\n  print (${names.join(' + ')}) / 16\nend`)).toEqual(['2.5']);
  }
});

it('takes whole turns off an angle exactly as % does', () => {
  const nearTurn = fc
    .tuple(fc.integer(), fc.integer({ min: -3, max: 3 }))
    .map(([turns, steps]) => 360 * turns * (1 + steps * Number.EPSILON));
  const angle = fc.oneof(
    nearTurn,
    fc.double(),
    fc.integer().map((n) => n / 7),
  );
  fc.assert(
    fc.property(angle, (degrees) => Object.is(withinTurn(degrees), degrees % 360)),
    seeded(5000),
  );
});
