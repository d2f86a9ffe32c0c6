import { showValue } from '../../language/describe.js';
import { snapToEdge, snapToWhole } from '../../language/rounding.js';
import type { Calculation } from '../../language/runtime/host.js';
import { integer, isInteger, numberIn, real, type Value } from '../../language/values.js';
import { message, type PlainMessageId } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { builtin, form, type Builtin } from '../declaration/declare.js';
import type { VariableDescription } from '../declaration/description.js';
import { cosine, exactIfWhole, sine, tangent, toDegrees } from './degrees.js';

interface NumberFunction extends Calculation {
  readonly name: string;
  /** Each parameter's name and suggested value. One named `degrees` is an angle. */
  readonly takes: Readonly<Record<string, string>>;
  /** What to say when there is no answer. */
  readonly advice?: PlainMessageId;
}

const FUNCTIONS: readonly NumberFunction[] = [
  {
    name: 'abs',
    takes: { x: '-5' },
    result: 'same',
    compute: Math.abs,
  },
  {
    name: 'sign',
    takes: { x: '-5' },
    result: 'integer',
    compute: Math.sign,
  },
  {
    name: 'round',
    takes: { x: '2.6' },
    result: 'integer',
    compute: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  },
  {
    name: 'floor',
    takes: { x: '2.6' },
    result: 'integer',
    compute: (x) => Math.floor(snapToWhole(x)),
  },
  {
    name: 'ceil',
    takes: { x: '2.4' },
    result: 'integer',
    compute: (x) => Math.ceil(snapToWhole(x)),
  },
  {
    name: 'min',
    takes: { a: '3', b: '7' },
    result: 'same',
    compute: Math.min,
  },
  {
    name: 'max',
    takes: { a: '3', b: '7' },
    result: 'same',
    compute: Math.max,
  },
  {
    name: 'sqrt',
    takes: { x: '9' },
    result: 'real',
    compute: (x) => Math.sqrt(snapToEdge(x, 0)),
    advice: 'maths-advice-root',
  },
  {
    name: 'log',
    takes: { base: '10', x: '1000' },
    result: 'real',
    compute: (base, x) => (base > 0 ? exactIfWhole(Math.log(x) / Math.log(base)) : NaN),
    advice: 'maths-advice-log',
  },
  {
    name: 'sin',
    takes: { degrees: '30' },
    result: 'real',
    compute: sine,
  },
  {
    name: 'cos',
    takes: { degrees: '60' },
    result: 'real',
    compute: cosine,
  },
  {
    name: 'tan',
    takes: { degrees: '45' },
    result: 'real',
    compute: tangent,
    advice: 'maths-advice-tan',
  },
  {
    name: 'asin',
    takes: { ratio: '0.5' },
    result: 'real',
    compute: (ratio) => toDegrees(Math.asin(snapToEdge(ratio, -1, 1))),
    advice: 'maths-advice-ratio',
  },
  {
    name: 'acos',
    takes: { ratio: '0.5' },
    result: 'real',
    compute: (ratio) => toDegrees(Math.acos(snapToEdge(ratio, -1, 1))),
    advice: 'maths-advice-ratio',
  },
  {
    name: 'atan',
    takes: { ratio: '1' },
    result: 'real',
    compute: (ratio) => toDegrees(Math.atan(ratio)),
  },
  {
    name: 'atan2',
    takes: { opposite: '1', adjacent: '-1' },
    result: 'real',
    // Adding 0 turns -0 into 0, which would otherwise flip 180 to -180.
    compute: (opposite, adjacent) => toDegrees(Math.atan2(opposite + 0, adjacent + 0)),
  },
];

function declare({ name, takes, result, compute, advice }: NumberFunction): Builtin {
  const parameters = Object.entries(takes).map(
    ([parameter, suggested]) =>
      ({
        name: parameter,
        kind: parameter === 'degrees' ? 'angle' : 'number',
        suggested,
        exact: true,
      }) as const,
  );
  const evaluate = (_: unknown, first: Value, second: Value = 0) => {
    const a = numberIn(first)!;
    const b = numberIn(second)!;
    const answer = compute(a, b);
    if (!Number.isFinite(answer)) {
      const numbers = [a, b]
        .slice(0, parameters.length)
        .map((x) => showValue(x))
        .join(', ');
      fail(message('no-answer', { name, numbers, advice: advice ? message(advice) : '' }));
    }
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
      example,
      evaluate,
    }),
  );
}

export const mathsBuiltins: readonly Builtin[] = FUNCTIONS.map(declare);

export const mathsVariables: readonly VariableDescription[] = [
  {
    name: 'pi',
    kind: 'number',
    initial: String(Math.PI),
    example: 'print 2 * pi * 10',
  },
  {
    name: 'e',
    kind: 'number',
    initial: String(Math.E),
    example: 'print e ^ 2',
  },
];
