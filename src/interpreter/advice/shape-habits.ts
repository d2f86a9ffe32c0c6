import { message } from '../../messages/message.js';
import { callOf, withBody } from './code.js';
import { because, FROM_ELSEWHERE, small, synonym } from './explanations.js';
import { guess, rule, type RewriteRule, type Slots } from './rule.js';

// What people call shapes that Madeup has, and flat ones that it has not.

const FLAT = '2';
const POLYGONS = { triangle: 3, pentagon: 5, hexagon: 6, octagon: 8 };

const flatShape = (words: string, write: (sizes: Slots) => string, name: string): RewriteRule[] => {
  const explanation = { reason: message('habit-flat-shape', { name }) };
  return [
    rule(`${words} with|of? radius|size|side? {a} ,|by|x {b}`, write, explanation),
    rule(`${words} with|of? radius|size|side? {a} {b:digits}`, write, explanation),
    rule(`${words} with|of? radius|size|side? {a}`, write, explanation),
    guess(rule(words, () => write({ a: '10' }), explanation)),
  ];
};

const [BALL, BOX, RING] = ['ball|globe', 'box|boxes|block|brick', 'donut|doughnut|ring'];
const A_SHAPE = new RegExp(
  `^(place|sphere|cube|cuboid|cylinder|cone|pyramid|torus|${BALL}|${BOX}|${RING})\\b`,
);

/** Tried before the line is read as a call, where the shape's name would pass for a misspelt value. */
export const USES_OF_SHAPES: readonly RewriteRule[] = [
  rule(`place ${BALL} {rest:raw}`, 'place sphere {rest}', FROM_ELSEWHERE),
  rule(`place ${BOX} {rest:raw}`, 'place cube {rest}', FROM_ELSEWHERE),
  rule(`place ${RING} {rest:raw}`, 'place torus {rest}', FROM_ELSEWHERE),
  rule('place cube {x} , {y} , {z}', 'place cuboid {x}, {y}, {z}', because('habit-cuboid')),
  rule(
    'remove|carve|cut|subtract out|away? a? {shape:raw}',
    ({ shape }) => (A_SHAPE.test(shape) ? `subtract\n${shape}\nadd` : undefined),
    FROM_ELSEWHERE,
  ),
];

export const SHAPES: readonly RewriteRule[] = [
  ...flatShape('circle|disc|disk', ({ a, b = FLAT }) => callOf('cylinder', [b, a]), 'cylinder'),
  ...flatShape('square|rectangle|rect|oblong', ({ a, b = a }) => callOf('cuboid', [a, b, FLAT]), 'cuboid'),
  ...Object.entries(POLYGONS).flatMap(([word, sides]) =>
    flatShape(
      word,
      ({ a }) => `${withBody(`repeat ${sides}`, `move ${a}\nyaw ${360 / sides}`)}\nextrude 0, 0, 1, ${FLAT}`,
      'extrude',
    ),
  ),
  ...synonym(BALL, 'sphere'),
  rule('spheres|dot|dots {rest:raw}', 'sphere {rest}', FROM_ELSEWHERE),
  rule(`${BOX} {rest:raw}`, 'cube {rest}', FROM_ELSEWHERE),
  rule('cube {rest:raw}', 'cuboid {rest}', because('habit-cuboid')),
  ...synonym(RING, 'torus'),
  ...synonym('drill? a? hole', 'drill'),
  ...synonym('rod|stick', 'dowel'),
  ...synonym('pipe', 'tube'),
  ...synonym('write|letters|word|label', 'text'),
  ...synonym('carve|cut|remove', 'subtract'),
];

/** One number given to these is their last, and not the start of a direction. */
export const WITHOUT_AXIS: readonly RewriteRule[] = [
  guess(rule('extrude up? by? {length}', 'extrude 0, 0, 1, {length}', small('missing-argument'))),
  guess(rule('revolve by? {degrees}', 'revolve 0, 1, 0, {degrees}', small('missing-argument'))),
  guess(rule('rotate by? {degrees}', 'rotate 0, 0, 1, {degrees}', small('missing-argument'))),
];
