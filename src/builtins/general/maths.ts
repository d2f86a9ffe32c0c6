import { fail } from '../../language/mistake.js';
import type { Calculation } from '../../language/runtime/host.js';
import { integer, isInteger, numberIn, real, type Value } from '../../language/values.js';
import { builtin, form, type Builtin } from '../declare.js';
import type { VariableDescription } from '../description.js';
import { mistakes } from '../messages.js';
import { cosine, sine, snapToWhole, tangent, toDegrees } from './degrees.js';

interface NumberFunction extends Calculation {
  readonly name: string;
  /** Each parameter's name and suggested value. One named `degrees` is an angle. */
  readonly takes: Readonly<Record<string, string>>;
  readonly label: string;
  readonly help: string;
  /** What to say when there is no answer. */
  readonly advice?: string;
}

const RATIO_ADVICE = 'Give it a number from -1 to 1.';

const FUNCTIONS: readonly NumberFunction[] = [
  {
    name: 'abs',
    takes: { x: '-5' },
    label: 'absolute value of {x}',
    help: 'Gives a number without its minus sign.',
    result: 'same',
    compute: Math.abs,
  },
  {
    name: 'sign',
    takes: { x: '-5' },
    label: 'sign of {x}',
    help: 'Gives -1 for a negative number, 1 for a positive one, and 0 for zero.',
    result: 'integer',
    compute: Math.sign,
  },
  {
    name: 'round',
    takes: { x: '2.6' },
    label: 'round {x}',
    help: 'Gives the nearest whole number.',
    result: 'integer',
    compute: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  },
  {
    name: 'floor',
    takes: { x: '2.6' },
    label: 'round {x} down',
    help: 'Rounds a number down to a whole number.',
    result: 'integer',
    compute: Math.floor,
  },
  {
    name: 'ceil',
    takes: { x: '2.4' },
    label: 'round {x} up',
    help: 'Rounds a number up to a whole number.',
    result: 'integer',
    compute: Math.ceil,
  },
  {
    name: 'min',
    takes: { a: '3', b: '7' },
    label: 'smaller of {a} and {b}',
    help: 'Gives the smaller of two numbers.',
    result: 'same',
    compute: Math.min,
  },
  {
    name: 'max',
    takes: { a: '3', b: '7' },
    label: 'larger of {a} and {b}',
    help: 'Gives the larger of two numbers.',
    result: 'same',
    compute: Math.max,
  },
  {
    name: 'sqrt',
    takes: { x: '9' },
    label: 'square root of {x}',
    help: 'Gives the number that makes this one when it is multiplied by itself.',
    result: 'real',
    compute: Math.sqrt,
    advice: 'Give it a number that is 0 or more.',
  },
  {
    name: 'log',
    takes: { base: '10', x: '1000' },
    label: 'log base {base} of {x}',
    help: 'Gives the power that you must raise the base to, to get x.',
    result: 'real',
    compute: (base, x) => (base > 0 ? snapToWhole(Math.log(x) / Math.log(base)) : NaN),
    advice: 'Use numbers above 0, and a base that is not 1.',
  },
  {
    name: 'sin',
    takes: { degrees: '30' },
    label: 'sin {degrees}',
    help: 'Gives how far up you are after going this many degrees round a circle of radius 1.',
    result: 'real',
    compute: sine,
  },
  {
    name: 'cos',
    takes: { degrees: '60' },
    label: 'cos {degrees}',
    help: 'Gives how far across you are after going this many degrees round a circle of radius 1.',
    result: 'real',
    compute: cosine,
  },
  {
    name: 'tan',
    takes: { degrees: '45' },
    label: 'tan {degrees}',
    help: 'Gives how far a slope at this angle rises for each step across.',
    result: 'real',
    compute: tangent,
    advice: 'That slope goes straight up, so try another angle.',
  },
  {
    name: 'asin',
    takes: { ratio: '0.5' },
    label: 'asin {ratio}',
    help: 'Gives the angle that has this sin.',
    result: 'real',
    compute: (ratio) => toDegrees(Math.asin(ratio)),
    advice: RATIO_ADVICE,
  },
  {
    name: 'acos',
    takes: { ratio: '0.5' },
    label: 'acos {ratio}',
    help: 'Gives the angle that has this cos.',
    result: 'real',
    compute: (ratio) => toDegrees(Math.acos(ratio)),
    advice: RATIO_ADVICE,
  },
  {
    name: 'atan',
    takes: { ratio: '1' },
    label: 'atan {ratio}',
    help: 'Gives the angle that has this tan.',
    result: 'real',
    compute: (ratio) => toDegrees(Math.atan(ratio)),
  },
  {
    name: 'atan2',
    takes: { opposite: '1', adjacent: '-1' },
    label: 'angle to {opposite} up and {adjacent} across',
    help: 'Gives the angle to a point, from -180 to 180 degrees.',
    result: 'real',
    // Adding 0 turns -0 into 0, which would otherwise flip 180 to -180.
    compute: (opposite, adjacent) => toDegrees(Math.atan2(opposite + 0, adjacent + 0)),
  },
];

function declare({ name, takes, label, help, result, compute, advice = '' }: NumberFunction): Builtin {
  const parameters = Object.entries(takes).map(
    ([parameter, suggested]) =>
      ({
        name: parameter,
        kind: parameter === 'degrees' ? 'angle' : 'number',
        suggested,
        exact: true,
      }) as const,
  );
  const run = (_: unknown, first: Value, second: Value = 0) => {
    const a = numberIn(first)!;
    const b = numberIn(second)!;
    const answer = compute(a, b);
    if (!Number.isFinite(answer)) fail(mistakes.noAnswer(name, [a, b].slice(0, parameters.length), advice));
    const whole = result === 'same' ? isInteger(first) && isInteger(second) : result === 'integer';
    return whole ? integer(answer) : real(answer);
  };
  const example = `print ${name} ${Object.values(takes).join(', ')}`;
  return builtin(
    name,
    form({
      category: 'maths',
      gives: 'value',
      elementwise: true,
      calculation: { result, compute },
      parameters,
      label,
      help,
      example,
      run,
    }),
  );
}

export const mathsBuiltins: readonly Builtin[] = FUNCTIONS.map(declare);

export const mathsVariables: readonly VariableDescription[] = [
  {
    name: 'pi',
    kind: 'number',
    initial: String(Math.PI),
    label: 'pi',
    help: 'How many times the width of a circle fits round its edge: about 3.14.',
    example: 'print 2 * pi * 10',
  },
  {
    name: 'e',
    kind: 'number',
    initial: String(Math.E),
    label: 'e',
    help: 'The number that describes steady growth: about 2.72.',
    example: 'print e ^ 2',
  },
];
