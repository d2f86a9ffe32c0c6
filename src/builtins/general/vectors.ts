import { describeValue } from '../../language/describe.js';
import { unequalSizes } from '../../language/runtime/errors.js';
import { integer, isInteger, numberIn, real, type Value } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { converters } from '../declaration/arguments.js';
import { builtin, form, type Builtin } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';

function numbersIn(run: RunContext, vector: Value[]): number[] {
  run.allocate(vector.length);
  return vector.map(
    (item) =>
      numberIn(item) ??
      fail(
        message('wrong-item', {
          name: run.calledAs(),
          wanted: message('kind-number'),
          value: describeValue(item),
        }),
      ),
  );
}

/** Products of integers are integers, as they are with `*`. */
function answer(run: RunContext, x: number, integers = false): Value {
  if (!Number.isFinite(x)) fail(message('too-big', { name: run.calledAs() }));
  return integers ? integer(x) : real(x);
}

const allIntegers = (...vectors: Value[]) => vectors.every((vector) => (vector as Value[]).every(isInteger));
const lengthOf = (numbers: readonly number[]) => numbers.reduce((sum, x) => Math.hypot(sum, x), 0);

const v = { name: 'v', kind: 'array', suggested: '{3, 4, 0}' } as const;

export const vectorBuiltins: readonly Builtin[] = [
  builtin(
    'magnitude',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print magnitude {3, 4, 0}',
      parameters: [v],
      evaluate: (run, vector) => answer(run, lengthOf(numbersIn(run, vector))),
    }),
  ),
  builtin(
    'normalize',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print normalize {3, 4, 0}',
      parameters: [v],
      evaluate(run, vector) {
        const numbers = numbersIn(run, vector);
        const length = lengthOf(numbers) || fail(message('no-direction'));
        return numbers.map((x) => real(x / length));
      },
    }),
  ),
  builtin(
    'dot',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print dot {1, 2, 3}, {4, 5, 6}',
      parameters: [
        { name: 'a', kind: 'array', suggested: '{1, 2, 3}' },
        { name: 'b', kind: 'array', suggested: '{4, 5, 6}' },
      ],
      evaluate(run, a, b) {
        if (a.length !== b.length) fail(unequalSizes(a, b));
        const others = numbersIn(run, b);
        const sum = numbersIn(run, a).reduce((total, x, i) => total + x * others[i], 0);
        return answer(run, sum, allIntegers(a, b));
      },
    }),
  ),
  builtin(
    'cross',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print cross {1, 0, 0}, {0, 1, 0}',
      parameters: [
        { name: 'a', kind: 'vector', exact: true, suggested: '{1, 0, 0}' },
        { name: 'b', kind: 'vector', exact: true, suggested: '{0, 1, 0}' },
      ],
      evaluate(run, a, b) {
        const [[ax, ay, az], [bx, by, bz]] = [a, b].map((vector) => converters.vector(vector)!);
        const integers = allIntegers(a, b);
        return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx].map((x) => answer(run, x, integers));
      },
    }),
  ),
];
