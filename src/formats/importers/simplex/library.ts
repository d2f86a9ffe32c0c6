import type { BinaryOperator } from '../../../language/tree.js';
import { array, atom, binary, call, negated, range, type Code } from '../common/code.js';
import { Anything, Float, Int, None, Solid, Text, Truth, Vec3, type Overload, type Type } from './types.js';

const transforming = (name: string, steps: string) => `to ${name} solid, amounts
  push
  ${steps}
  changed = transform solid
  pop
  return changed
end`;

export const helpers = {
  moved: transforming('moved', 'translate amounts'),
  scaled: transforming('scaled', 'scale amounts'),
  rotated: transforming(
    'rotated',
    'rotate 1, 0, 0, amounts[0]\n  rotate 0, 1, 0, amounts[1]\n  rotate 0, 0, 1, amounts[2]',
  ),
  truncated: `to truncated amount
  return if amount < 0 then (ceil amount) else floor amount
end`,
  range: `to range first, last
  numbers = {}
  for each in first..last
    append numbers, each
  end
  return numbers
end`,
  joined: `to joined items
  words = ""
  for each in items
    words = words + each
  end
  return words
end`,
};

/** Every name that the helpers and the importer use for themselves. */
export const ownNames = [
  ...Object.keys(helpers),
  ...'changed numbers each words push pop transform translate scale rotate append print part'.split(' '),
  ...'cuboid sphere cylinder cone hull volume sqrt floor ceil sign size'.split(' '),
];

const form = (parameters: Type[], result: Type, write: Overload['write']): Overload => ({
  parameters,
  result,
  write,
});
const calling =
  (name: string) =>
  (...args: Code[]) =>
    call(name, ...args);
const infix = (operator: BinaryOperator) => (left: Code, right: Code) => binary(left, operator, right);
const XYZ = [Float, Float, Float];

const balls = [
  form([Float], Solid, calling('sphere')),
  form(XYZ, Solid, (...radii) => call('scaled', call('sphere', atom('1')), array(radii))),
];

export const functions = new Map<string, Overload[]>([
  ['cuboid', [form(XYZ, Solid, calling('cuboid'))]],
  ['sphere', balls],
  ['ovoid', balls],
  ['cylinder', [form([Float, Float], Solid, calling('cylinder')), form(XYZ, Solid, calling('cone'))]],
  ['v3', [form(XYZ, Vec3, (...parts) => array(parts))]],
  ['print', [form([Anything.vector], None, (items) => call('print', call('joined', items)))]],
]);

const onNumbers = (whole: BinaryOperator, real = whole) => [
  form([Int, Int], Int, infix(whole)),
  form([Float, Float], Float, infix(real)),
];
const transforms = (name: string) => [
  form([Solid, ...XYZ], Solid, (solid, ...amounts) => call(name, solid, array(amounts))),
  form([Solid, Vec3], Solid, calling(name)),
];
const onPairs = (operator: BinaryOperator, ...types: Type[]) =>
  types.map((type) => form([type, type], type, infix(operator)));

/** The first form that fits is taken, so Int comes before Float. */
export const methods = new Map<string, Overload[]>([
  ['plus', [...onNumbers('+'), ...onPairs('+', Text, Vec3, Solid)]],
  ['minus', [...onNumbers('-'), ...onPairs('-', Vec3, Solid)]],
  ['times', [...onNumbers('*'), form([Vec3, Float], Vec3, infix('*'))]],
  ['div', [...onNumbers('/', '//'), form([Vec3, Float], Vec3, infix('//'))]],
  ['mod', onNumbers('%')],
  ['pow', onNumbers('^')],
  ['neg', [Int, Float, Vec3].map((type) => form([type], type, negated))],
  ['eq', [Float, Text, Truth, Vec3].map((type) => form([type, type], Truth, infix('==')))],
  ['compare', [form([Float, Float], Int, (left, right) => call('sign', binary(left, '-', right)))]],
  // Division follows the static type, so a Float need not be a real in Madeup.
  ['float', [form([Float], Float, (number) => number)]],
  ['truncate', [form([Float], Int, calling('truncated'))]],
  ['sqrt', [form([Float], Float, calling('sqrt'))]],
  [
    'to',
    [
      form([Int, Int], Int.vector, (first, last) => ({
        ...call('range', first, last),
        asRange: range(first, last),
      })),
    ],
  ],
  ['length', [Anything.vector, Text].map((type) => form([type], Int, calling('size')))],
  ['move', transforms('moved')],
  ['rotate', transforms('rotated')],
  [
    'scale',
    [
      ...transforms('scaled'),
      form([Solid, Float], Solid, (solid, by) => call('scaled', solid, binary(by, '*', atom('{1, 1, 1}')))),
    ],
  ],
  ['intersect', onPairs('and', Solid)],
  [
    'hull',
    [
      form([Solid], Solid, calling('hull')),
      form([Solid, Solid], Solid, (a, b) => call('hull', binary(a, '+', b))),
    ],
  ],
  ['volume', [form([Solid], Float, calling('volume'))]],
]);

['x', 'y', 'z'].forEach((axis, place) => Vec3.fields.set(axis, { type: Float, place: atom(String(place)) }));
