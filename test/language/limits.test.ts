import { describe, expect, it } from 'vitest';
import { tidy } from '../../src/interpreter/tidy.js';
import { errorOf, outputOf, run } from './run.js';

// These programs are about other limits than time, so a busy machine must not end them.
const patient = { timeLimitSeconds: 100 };
const codeOf = (source, program = patient) => errorOf(source, program)?.code;
const nest = (depth, open, middle, close = '') => open.repeat(depth) + middle + close.repeat(depth);

describe('time', () => {
  it.each([
    'while true\nend',
    'repeat 10 ^ 15 x = 1',
    'to f n = if n == 0 then 0 else (f n - 1) + (f n - 1)\nf 500',
    'a = 100000 of 1\nwhile true b = a * a',
    'a = {1}\nb = {1}\nrepeat 100\n  a = {a, a}\n  b = {b, b}\nend\nprint a == b',
  ])('ends %j', (source) => expect(codeOf(source, { timeLimitSeconds: 0.02 })).toBe('limit-time'));

  it('keeps what was built and printed', () => {
    const { world, output, problems } = run('moveto 0, 0\nboxes\nprint 1\nwhile true\nend', {
      timeLimitSeconds: 0.5,
    });
    expect([world.contributions.length, output, problems[0].line]).toEqual([1, ['1'], 4]);
  });
});

describe('calls', () => {
  const down = (body) => `to down n\n  if n == 1 then return 1\n${body}\nend\n`;

  it('allows 1,000 and no more', () => {
    expect(outputOf(`${down('1 + down n - 1')}print down 1000`)).toEqual(['1000']);
    expect(codeOf(`${down('1 + down n - 1')}print down 1001`)).toBe('limit-calls');
  });

  it('allows 1,000 that are each nested nearly 200 deep', () => {
    const body = nest(95, 'repeat 1\n', nest(95, '(0 + ', '1 + down n - 1', ')'), '\nend');
    expect(outputOf(`${down(body)}print down 1000`)).toEqual(['1000']);
  });

  it('ends recursion through a builtin', () => {
    const source = 'moveto 0, 0\ns = boxes\nto f x, y, z = distort @f, s\nf 0, 0, 0';
    expect(errorOf(source)).toMatchObject({ line: 3, code: expect.stringMatching(/^limit-(calls|stack)$/) });
  });
});

describe('nesting', () => {
  const shapes = {
    brackets: (depth) => `x = ${nest(depth, '(', '1', ')')}`,
    arrays: (depth) => `x = ${nest(depth, '{', '1', '}')} + 1`,
    calls: (depth) => `x = ${nest(depth, 'abs ', '1')}`,
    minuses: (depth) => `x = ${nest(depth, '- ', '1')}`,
    fills: (depth) => `x = ${nest(depth, '1 of ', '1')}`,
    indices: (depth) => `x = "a"${'[0]'.repeat(depth)}`,
    choices: (depth) => `x = ${nest(depth, 'if true then ', '1')}`,
    operators: (depth) => `x = ${nest(depth, 'true or 1 and 1 == 1 < 1 + 1 * 1 ^ (', '1', ')')}`,
    loops: (depth) => nest(depth, 'repeat 1\n', 'x = 1', '\nend'),
    functions: (depth) => nest(depth, 'to f\n', 'x = 1', '\nend'),
  };

  it.each(Object.entries(shapes))('allows 200 levels of %s and no more', (_, shape) => {
    expect(codeOf(shape(200))).toBeUndefined();
    for (const depth of [201, 20_000]) expect(codeOf(shape(depth))).toBe('limit-nesting');
  });

  it.each(['repeat +\n', 'if true\n', '{1,\n', 'x = if true\n'])('survives %j again and again', (line) => {
    expect(errorOf(line.repeat(20_000) + '  x')).toBeDefined();
  });

  it('does not count a long sum or a long chain of else if', () => {
    expect(outputOf(tidy(`print 0${'+1'.repeat(30_000)}`))).toEqual(['30000']);
    expect(outputOf(`if false\n${'else if false\n'.repeat(5000)}else\nprint 1\nend`)).toEqual(['1']);
  });

  it('prints an array nested far deeper, and refuses arithmetic on it', () => {
    const deep = 'a = 1\nrepeat 50000 a = {a}\n';
    expect(outputOf(`${deep}print a`)[0]).toHaveLength(100_001);
    expect(codeOf(`${deep}print -a`)).toBe('limit-array-nesting');
  });

  it('refuses to compare two arrays that contain themselves', () => {
    expect(codeOf('a = {0}\nb = {0}\na[0] = a\nb[0] = b\nprint a == b')).toBe('limit-array-nesting');
  });
});

describe('sizes', () => {
  it('allows 10 million elements and no more', () => {
    const { output, problems } = run('a = 10000000 of 0\nprint size a\nappend a, 1', patient);
    expect([output, problems[0].code]).toEqual([['10000000'], 'limit-array']);
    for (const fill of ['10000001 of 0', '4000 by 4000', '(10 ^ 15) by 0', '(10 ^ 300) of 0']) {
      expect(codeOf(`a = ${fill}`)).toBe('limit-array');
    }
  });

  it('allows 10 million characters and no more', () => {
    const { output, problems } = run(
      's = "x"\nrepeat 7 s = s+s+s+s+s+s+s+s+s+s\nprint size s\ns = s + 1',
      patient,
    );
    expect([output, problems[0].code]).toEqual([['10000000'], 'limit-string']);
  });

  it('counts what a program keeps, and not what it has let go', () => {
    const big = 'a = 1000000 of 0\nkept = {}\n';
    expect(codeOf(`${big}repeat 45 b = a[0..-1]`)).toBeUndefined();
    expect(codeOf(`${big}while true append kept, a[0..-1]`)).toBe('limit-memory');
  });

  it('counts the paths that a program keeps', () => {
    const hoard = 'for i to 100000 moveto i, 0\np = path\nkept = {}\nwhile true append kept, center p';
    expect(codeOf(hoard)).toBe('limit-memory');
  });

  it('bounds an array that doubles by sharing', () => {
    const doubled = 'a = 1000 of "abcdefghijklmnopqrstuvwxyz"\nrepeat 100 a = {a, a}\n';
    expect(codeOf(`${doubled}s = "" + a`)).toBe('limit-string');
    expect(outputOf(`${doubled}print a`, patient)[0]).toHaveLength(10_000_000);
  });

  it('shows 10,000 lines and counts the rest', () => {
    expect(run('repeat 10000 print 1').outputOmitted).toBe(0);
    const { output, outputOmitted, problems } = run('repeat 200000 print 1');
    expect([output.length, outputOmitted, problems]).toEqual([10_000, 190_000, []]);
  });

  it('allows 2 MB of source and no more', () => {
    const padded = (length, letter = 'x') => `print 1 --${letter.repeat(length - 10)}`;
    for (const letter of 'x高') expect(outputOf(padded(2 ** 21, letter))).toEqual(['1']);
    for (const source of [padded(2 ** 21 + 1), padded(2 ** 21 + 1, '高'), padded(2 ** 26)]) {
      expect(codeOf(source)).toBe('limit-source');
    }
  });

  it('bounds parameters, sliders and chains of libraries', () => {
    const define = (count) => `to f ${Array.from({ length: count }, (_, i) => `p${i}`).join(' ')} = 1`;
    expect([codeOf(define(500)), codeOf(define(501))]).toEqual([undefined, 'limit-parameters']);
    const sliders = (count) => `for i to ${count} x = slider "s" + i, 0, 0, 1`;
    expect([codeOf(sliders(100)), codeOf(sliders(101))]).toEqual([undefined, 'limit-sliders']);
    const chain = (count) => {
      const entries = Array.from({ length: count }, (_, i) => [
        i,
        i + 1 < count ? `import "${i + 1}" as n` : '',
      ]);
      return codeOf('import "0" as n', { ...patient, libraries: Object.fromEntries(entries) });
    };
    expect([chain(50), chain(51)]).toEqual([undefined, 'limit-imports']);
  });
});
