import { expect, test } from 'vitest';
import { build, faultIn, near, sample } from './importing.js';

const product = (body, definitions = '') => `${definitions}\nproduce("p") {\n${body}\n}`;

test('a model with a library makes its products as parts', async () => {
  const model = await build('simplex', sample('stack.s3d'), {
    files: { 'washers.s3d': sample('washers.s3d') },
  });
  expect(model.parts).toEqual(['row', 'peg']);
  expect(model.output).toEqual(['peg 3 3.5', '6']);
  expect(model.measures.volume).toBeCloseTo(2 * (100 + 400 + 900 - 0.25 - 1 - 2.25) + 96);
  expect(model.measures).toMatchObject({ min: near([-1, -15, -4]), max: near([135, 15, 4]), pieces: 4 });
  expect(model.source).toContain('thickness = 2.0 -- millimetres');
});

test.each([
  ['let x = 3\nx := x * 2', '', ['3', '6']],
  ['add(let x = 3, x := 4)', 'fun add(a: Int, b: Int): Int { 10 * a + b }', ['34']],
  [
    'for n in [1, 5, 9] { kind(n) }',
    'fun kind(n: Int): String { if (n < 2) "low" elif (n <= 5) "mid" else "high" }',
    ['low', 'mid', 'high'],
  ],
  ['let v = for n in 1->to(4) { n ^ 2 }\nv[0] := 7\nv', '', ['{1, 4, 9, 16}', '7', '{7, 4, 9, 16}']],
  ['count()', 'fun count(): Int { let n = 0 while (n := n + 2) < 5 { n := n + 1 } n }', ['5']],
  ['false and { hits := 1 true }\ntrue or { hits := 2 true }\nhits', 'let hits = 0', ['false', 'true', '0']],
  [
    'half(7)\n(-7.9)->truncate()\n16->sqrt()\n7 % 4',
    'fun half(x: Float): Float { x / 2 }',
    ['3.5', '-7', '4', '3'],
  ],
  ['f(1)\nx', 'fun f(n: Int): Int { let x = n + later  x }\nlet x = 50\nlet later = 8', ['9', '50']],
  ['{ let x = 1 { let x = 2 } x }', '', ['1']],
  ['fact(5)', 'fun fact(n: Int): Int { if (n == 0) 1 else n * fact(n - 1) }', ['120']],
  [
    '2->size()\n"ab"->size()',
    'meth Int->size(): Int { self * 100 }\nmeth String->size(): Int { self->length() }',
    ['200', '2'],
  ],
  ['bump(#N(1)).n', 'data N { n: Int }\nfun bump(a: N): N { a.n := a.n + 1  a }', ['2']],
  [
    '(#N(1) + -#N(5)).n\n#N(1) < #N(2)\n#N(1) >= #N(2)\n#N(1) == #N(11)\n#N(1) != #N(11)',
    `data N { n: Int }
     meth N->plus(o: N): N { #N(self.n + o.n) }
     meth N->neg(): N { #N(-self.n) }
     meth N->compare(o: N): Int { self.n->compare(o.n) }
     meth N->eq(o: N): Boolean { self.n % 10 == o.n % 10 }`,
    ['-4', 'true', 'false', 'true', 'false'],
  ],
  ['print(words)\nprint([1, 2])\n(v3(1, 2, 3) * 2).z', 'let words = ["a", "b"]', ['ab', '12', '6']],
])('%j prints what Simplex would', async (body, definitions, output) => {
  expect((await build('simplex', product(body, definitions))).output).toEqual(output);
});

test.each([
  ['ovoid(1, 2, 3)', 8 * Math.PI, [-1, -2, -3, 1, 2, 3]],
  ['cylinder(3, 2, 1)', 7 * Math.PI, [-2, -2, 0, 2, 2, 3]],
  ['cuboid(2, 2, 2)->intersect(cuboid(2, 2, 2)->move(v3(1, 1, 1)))', 1, [0, 0, 0, 1, 1, 1]],
  ['(cuboid(2, 2, 2) + cuboid(2, 2, 2)->move(8, 0, 0))->hull()', 40, [-1, -1, -1, 9, 1, 1]],
  ['cuboid(1, 1, 1)->move(0, 5, 0)->rotate(90, 90, 0)->scale(2)', 8, [9, -1, -1, 11, 1, 1]],
  ['let a = cuboid(2, 2, 2)', 8, [-1, -1, -1, 1, 1, 1]],
  ['{ cuboid(9, 9, 9) cuboid(2, 2, 2) }', 8, [-1, -1, -1, 1, 1, 1]],
])('%s has the right size', async (body, volume, bounds) => {
  const { measures } = await build('simplex', product(body));
  expect(measures.volume / volume).toBeCloseTo(1, 1.5);
  expect([...measures.min, ...measures.max]).toEqual(bounds.map((bound) => expect.closeTo(bound, 1)));
});

test.each([
  ['fun f(): Int {\n 1.5 }', /^2:2 I expected Int here, but this is Float/],
  ['let x: String = 1', /^1:17 I expected String here, but this is Int/],
  ['let x = 1 + "a"', /^1:11 “plus” takes \(Int\) or \(Float\), but it is given \(String\)/],
  ['let x = 1->move(1, 2, 3)', /^1:12 Int has no method called “move”/],
  ['let x = if (1) 2 else 3', /^1:13 I expected Boolean/],
  ['let x = if (true) 2 else "a"', /^1:26 I expected Int/],
  ['data P { x: Int }\nlet p = #P(1).y', /^2:15 P has no field called “y”/],
  ['let x = blob(1)', /^1:9 I can’t translate “blob”/],
  ['fun f(): Int { fun g(): Int { 1 } }', /^1:16 I can translate “fun” only at the top level/],
  ['let x = "a\\n"', /^1:9 I can’t translate “\\n”/],
  ['\nimport "gone.s3d" as g', /^2:8 I can’t find “gone.s3d”/],
  ['import "loop.s3d" as g', /^1:8 In “loop.s3d”, line 2: “loop.s3d” ends up importing itself/],
  ['import "model.s3d" as g', /^1:8 In “model.s3d”, line 1: A library may hold only definitions/],
])('%j is reported at its place', async (text, fault) => {
  const files = { 'loop.s3d': '\nimport "loop.s3d" as again', 'model.s3d': 'produce("a") { 1 }' };
  expect(await faultIn('simplex', text, files)).toMatch(fault);
});
