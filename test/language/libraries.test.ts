import { expect, it } from 'vitest';
import { definitionsOf, importsOf } from '../../src/interpreter/parse.js';
import { errorOf, outputOf, run } from './run.js';

const gears = `-- Not about size.

size = 10
nsides = 30
.rgb[1] = 1
-- One tooth,
-- as wide as you like.
to tooth width, depth = 2
  size * width + depth
end
to peg
  moveto 0, 0
  boxes
end
to broken = 1 / 0
to apply f = f 1
print "demo " + random01 + slider "demo", 1, 0, 2
peg
move 5
`;
const using = (lines) => [`import "gears" as g\n${lines}`, { libraries: { gears } }] as const;

it('gives a library’s functions and variables, apart from the program’s own', () => {
  const lines = 'size = 1\nto tooth = 0\nprint {(g.tooth 3), (g.tooth -1 depth:0), g.size, size, tooth}';
  expect(outputOf(...using(lines))).toEqual(['{32, -10, 10, 1, 0}']);
  expect(outputOf(...using('f = g.tooth ?, 5\nprint g.apply f\nprint g.apply @g.tooth'))).toEqual([
    '15',
    '12',
  ]);
});

it('lets nothing that a library’s top level does show', () => {
  const source = 'print {nsides, .rgb, where, random01}';
  const { output, world, sliders, problems } = run(...using(source));
  expect([output, world.contributions, sliders, problems]).toEqual([outputOf(source), [], [], []]);
});

it('builds with the program’s settings, and credits the program’s line', () => {
  const [source, program] = using('.radius = 3\ng.peg');
  const { world, sites } = run(source, program);
  expect(Math.max(...world.contributions[0].solid.mesh.positions)).toBe(3);
  expect(sites.map(({ span }) => source.slice(span.start, span.end))).toContain('g.peg');
  expect(sites.every(({ span }) => span.end <= source.length)).toBe(true);
});

it('runs a library once, however many import it', () => {
  const libraries = { count: 'n = 0\nto next = n = n + 1', user: 'import "count" as c\nto next = c.next' };
  const source = 'import "count" as a\nimport "user" as b\nprint {a.next, b.next, a.n}';
  expect(outputOf(source, { libraries })).toEqual(['{1, 2, 2}']);
});

it.each([
  ['print 1\ng.broken', 3, /^In the library "gears", line 15: I can't divide/],
  ['g.toth 1', 2, /nothing called toth\. Did you mean g\.tooth\?/],
  ['g.tooth', 2, /needs a value for width/],
  ['print g', 2, /whole library/],
  ['import "gear" as h', 2, /can't find the library "gear"\. Did you mean "gears"\?/],
  ['import "constructor" as h', 2, /can't find the library/],
  ['import "gears"', 2, /short name/],
  ['to mine x = x[0]\ng.apply @mine', 2, /^x is the number 1/],
])('reports %j at line %i', (lines, line, message) => {
  expect(errorOf(...using(lines))).toMatchObject({ line, message: expect.stringMatching(message) });
});

it.each([
  [{ a: 'import "b" as b', b: 'import "a" as a' }, /circle: "a" imports "b" imports "a"/],
  [{ a: 'import "b" as b' }, /"b", which "a" imports/],
  [{ a: '\nmove +' }, /library "a", line 2: Something is missing/],
  [{ a: 'x = 1\nx = nope' }, /library "a", line 2: I don't know nope/],
])('reports a fault among the libraries %j at the import', (libraries, message) => {
  const error = errorOf('print 1\nimport "a" as a', { libraries });
  expect(error).toMatchObject({ line: 2, message: expect.stringMatching(message) });
});

it('refuses one alias for two libraries', () => {
  const error = errorOf('import "a" as x\nimport "b" as x', { libraries: { a: '', b: '' } });
  expect(error).toMatchObject({ line: 2, code: 'repeated-alias' });
});

it('lists imports and definitions', () => {
  expect(importsOf('-- import "no" as n\nimport “a b” as x\nmove +')).toMatchObject([
    { library: 'a b', alias: 'x' },
  ]);
  expect(definitionsOf(gears).slice(0, 2)).toMatchObject([
    { kind: 'variable', name: 'size', help: '' },
    {
      kind: 'function',
      name: 'tooth',
      parameters: [{ name: 'width' }, { name: 'depth', default: '2' }],
      help: 'One tooth, as wide as you like.',
    },
  ]);
});
