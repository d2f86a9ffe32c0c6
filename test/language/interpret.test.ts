import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noise } from '../../src/builtins/general/random.js';
import { showValue } from '../../src/language/describe.js';
import { seeded } from '../support/property.js';
import { untidy } from './programs.js';
import { errorOf, outputOf, run } from './run.js';

describe('integers', () => {
  it('agree with BigInt', () => {
    const operand = fc.integer({ min: -(2 ** 26), max: 2 ** 26 });
    const law = (x, y) => {
      const [a, b] = [BigInt(x), BigInt(y)];
      const wanted = `{${[a + b, a - b, a * b, a / b, a % b, (a * a) / b].join(', ')}}`;
      expect(outputOf(`a = ${x}\nb = ${y}\nprint {a + b, a - b, a * b, a / b, a % b, a ^ 2 / b}`)).toEqual([
        wanted,
      ]);
    };
    fc.assert(fc.property(operand, operand.filter(Boolean), law), seeded(200));
  });
});

describe('chance', () => {
  it('follows the run’s seed until the program sets its own', () => {
    const [a, b, c] = [1, 1, 2].map((seed) => outputOf('print random01\nseed = 3\nprint random01', { seed }));
    expect(a).toEqual(b);
    expect([a[0] === c[0], a[1] === c[1]]).toEqual([false, true]);
  });

  it('is even', () => {
    const [counts] = outputOf('n = 6 of 0\nrepeat 60000\n  i = random 5, 0\n  n[i] = n[i] + 1\nend\nprint n');
    for (const count of counts.match(/\d+/g)) expect(Math.abs(count - 10_000)).toBeLessThan(400);
  });

  it('has noise that is bounded, smooth and varied at whole coordinates', () => {
    const coordinate = fc.double({ min: -1000, max: 1000, noNaN: true });
    const law = (x, y) =>
      Math.abs(noise(x, y)) <= 1 && Math.abs(noise(x + 1e-3, y - 1e-3) - noise(x, y)) < 0.01;
    fc.assert(fc.property(coordinate, coordinate, law), seeded(500));
    expect(new Set([0, 1, 2, 3].flatMap((x) => [noise(x, 0), noise(0, x + 1)])).size).toBe(8);
  });
});

describe('sliders', () => {
  const source = 'print slider "w", 20, 5, 60\nprint slider "__proto__", 1, 0, 2.0';

  it.each([
    [{}, '20 1'],
    [{ w: 30.6 }, '31 1'],
    [{ w: 1e9, ['__proto__']: 0.25 }, '60 0.25'],
    [{ w: NaN, other: 3 }, '20 1'],
  ])('take the positions %j', (sliders, printed) =>
    expect(outputOf(source, { sliders }).join(' ')).toBe(printed),
  );

  it('are listed once, and may not disagree', () => {
    expect(run('repeat 2 x = slider "w", 2, 1, 3', { sliders: { w: 3 } }).sliders).toEqual([
      { name: 'w', value: 3, start: 2, least: 1, most: 3, integer: true },
    ]);
    expect(errorOf('for i to 2 x = slider "w", i, 0, 3').code).toBe('slider-clash');
  });
});

describe('hints', () => {
  const hintsOf = (source) => run(source).problems.map(({ code }) => code);

  it('gives the fraction that 360 / 7 loses, once', () => {
    const { problems } = run('n = 7\nrepeat n yaw 360 / n');
    expect(problems).toMatchObject([
      { severity: 'hint', line: 2, column: 14, message: expect.stringMatching(/51\.4286/) },
    ]);
  });

  it.each([
    ['w = 5\nyaw w / 2', ['lost-fraction']],
    ['yaw 360 / 6', []],
    ['a = {1, 2, 3}\nyaw a[a.length / 2]\nhalf = a.length / 2', []],
    ['for i in 5..1 print i', ['loop-never-runs']],
    ['roll = 1\nroll -10', ['subtracts-from-variable']],
    ['if done = true then 1', ['assignment-as-condition']],
    ['print(1) + 2', []],
    ['.radus = 3\nnSides = 9\nrgb = {0, 1, 0}', Array(3).fill('misspelt-setting')],
    ['sides = 6\nradius = 2\nprint sides', []],
  ])('for %j are %j', (source, codes) => expect(hintsOf(source)).toEqual(codes));
});

describe('suggestions', () => {
  it.each([
    ['forward 10', 'To go forward, use move. Write it like this: move 10'],
    ['move 1,5', 'write 1.5 with a dot.'],
    ['moveto 1,2,3,4', 'moveto 1, 2, 3'],
    ['move to 1, 2, 3', 'Write it like this: moveto 1, 2, 3'],
    ['set size to 4', 'size = 4'],
    ['print hello', 'quote marks: "hello"'],
    ['text Ada, 3, 4', 'quote marks: "Ada"'],
    ['turn 90', 'use yaw. Write it like this: yaw 90'],
    ['move10', 'Did you mean move 10?'],
    ['yaw - 90', 'none after: yaw -90'],
    ['moveto', 'Write it like this: moveto 0, 0, 0'],
    ['width = 1\nprint widht', 'Did you mean width?'],
    ['print True', 'in small letters. Write it like this: print true'],
  ])('for %j end with %j', (source, ending) => {
    expect(errorOf(source).message.slice(-ending.length)).toBe(ending);
  });
});

describe('stepping', () => {
  it('comes before each statement and each further turn, with the variables in sight', () => {
    const source = 'to f p\n  q = p\nend\nfor i to 2\n  f i + 5\nend';
    const steps = [];
    run(source, {}, ({ start, end }, { variables }) => {
      const shown = [...variables()].map(([name, value]) => `${name}=${showValue(value)}`);
      steps.push([source.slice(start, end).split('\n')[0], ...shown].join(' | '));
    });
    expect(steps).toEqual([
      'for i to 2',
      'f i + 5 | i=0',
      'q = p | i=0 | p=5',
      'for i to 2 | i=0',
      'f i + 5 | i=1',
      'q = p | i=1 | p=6',
    ]);
  });

  it('changes nothing about a run', () => {
    const law = (source) => {
      const [plain, traced] = [run(source), run(source, {}, (_, progress) => progress.variables())];
      expect([traced.output, traced.problems]).toEqual([plain.output, plain.problems]);
    };
    fc.assert(fc.property(untidy, law), seeded(100));
  });
});

describe('sites', () => {
  it('tell apart the calls that reach one line, and number nothing else', () => {
    const source = 'to idle = 1\nto go = move 1\nidle\nrepeat 3 go\ngo';
    const { sites, world } = run(source);
    const chain = (site) => (site < 0 ? [] : [sites[site].span.start, ...chain(sites[site].caller)]);
    expect([...world.currentPath().sites].map(chain)).toEqual([
      [20, 41],
      [20, 41],
      [20, 41],
      [20, 44],
    ]);
    expect(sites).toHaveLength(4);
  });
});

describe('calling a function after the run', () => {
  const outcome = run('k = 10\nto scaled x\n  print x\n  move 1\n  k / x\nend');

  it('gives its result, and throws away what it makes', () => {
    expect(outcome.call('scaled', [2])).toEqual({ value: 5 });
    expect([outcome.output, outcome.world.pathLength]).toEqual([[], 0]);
  });

  it.each([
    ['scaled', [0], 'divide-by-zero', 5],
    ['scaled', [], 'missing-argument', 2],
    ['abs', [1], 'no-such-function', 1],
    ['k', [1], 'not-a-function', 1],
  ])('reports a call of %s with %j', (name, args, code, line) => {
    expect(outcome.call(name, args).problem).toMatchObject({ code, line });
  });
});
