import { describe, expect, it } from 'vitest';
import { toBlocks, toText } from '../../blocks/program.js';
import { everyNode, topLevelOf } from '../../blocks/model/block-node.js';
import { tidy } from '../../src/interpreter/tidy.js';
import { errorOf, run } from './run.js';

const UNDER_ZERO = '(0.3 - 0.1 - 0.2)';
const UNDER_THREE = '(0.3 // 0.1)';
const TRIANGLE = 'moveto 0, 0\nmoveto 5, 0\nmoveto 0, 5';

describe('rounding error', () => {
  const tapers = [1, 2, 3, 4, 5, 6, 10].flatMap((radius) =>
    [0.05, 0.1, 0.2, 0.25, 0.3, 0.4, 0.6]
      .map((step) => [radius, step, Math.round(radius / step)])
      .filter(([, step, count]) => Math.abs(count * step - radius) < 1e-9),
  );

  it.each(['dowel', 'tube', 'spheres', 'boxes'])('stops no taper to nothing made with %s', (solidifier) => {
    expect(tapers.length).toBeGreaterThan(31);
    for (const [radius, step, count] of tapers) {
      const taper = (turns) =>
        `.radius = ${radius}\nmoveto 0, 0, 0\nrepeat ${turns}\n.radius = .radius - ${step}\nmove 2\nend\n${solidifier}`;
      expect(errorOf(taper(count)), taper(count)).toBeUndefined();
      expect(errorOf(taper(count + 1)).code).toBe('negative-radius');
    }
  });

  it.each([
    'cube ZERO',
    'cuboid 1, ZERO, 1',
    'sphere ZERO',
    'cone 10, 5, ZERO',
    'cylinder 10, ZERO, 5',
    'radius = ZERO\nmoveto 0, 0\nbox',
    `.innerRadius = ZERO\n${TRIANGLE}\ntube`,
    `${TRIANGLE}\nnetwork {path}, ZERO`,
    'print sqrt ZERO',
    'print acos 1 - ZERO * 10',
    'nsides = THREE\ncylinder 1, 1',
    'repeat THREE print 1',
    'print THREE by THREE',
    'a = 4 of 0\na[THREE] = 1',
    'for y to 2 for x to 3 moveto x, y\nsurface THREE, 2',
    'trimesh {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {{0, 2, 1}, {0, 1, THREE}, {1, 2, 3}, {0, 3, 2}}',
  ])('is forgiven, and a millionth is not, in %j', (source) => {
    expect(errorOf(source.replaceAll('ZERO', UNDER_ZERO).replaceAll('THREE', UNDER_THREE))).toBeUndefined();
    expect(errorOf(source.replaceAll('ZERO', '(-0.000001)').replaceAll('THREE', '2.999999'))).toBeDefined();
  });

  it.each([
    ['print 0.1 + 0.2 == 0.3', ['nearly-equal']],
    ['for i to 3 print {0.1 + 0.2} != {0.3}', ['nearly-equal']],
    [`print ${UNDER_THREE} == 3.0`, ['nearly-equal']],
    ['print 0.3 == 0.3001\nprint 0.5 == 0.5\nprint "a" == "b"\nprint 2 == 2.0\nprint {1} == {1, 1}', []],
  ])('in %j gives the hints %j', (source, codes) => {
    expect(run(source).problems.map(({ code }) => code)).toEqual(codes);
  });
});

it.each(['cube 2e9', 'cuboid 1, 1, 1e12', 'cylinder 1e12, 1', 'cone 1, 1, 1e12'])(
  '%s is past the limit',
  (source) => expect(errorOf(source).code).toBe('limit-distance'),
);

describe('digits and signs of other scripts', () => {
  const source = 'moveto ١٢،－３．５，（ﬂoor ۴）\n';

  it('are plain in blocks, and keep their spelling in the text', () => {
    const program = toBlocks(source);
    const numbers = everyNode(topLevelOf(program.board)).flatMap(({ fields }) => fields.NUMBER ?? []);
    expect(numbers.toSorted()).toEqual(['-3.5', '12', '4']);
    expect(toText(program.board, program).source).toBe(source);
  });

  it('are made plain by Tidy', () => expect(tidy(source)).toBe('moveto 12, -3.5, (floor 4)\n'));
});
