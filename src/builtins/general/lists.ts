import { describeValue } from '../../language/describe.js';
import { checkArraySize } from '../../language/runtime/meter.js';
import { sizeOf } from '../../language/runtime/sequences.js';
import type { Value } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { builtin, form, type Builtin } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';

function answersIn(run: RunContext, array: Value[]): Value[] {
  run.spend(array.length);
  const other = array.find((item) => typeof item !== 'boolean');
  return other === undefined
    ? array
    : fail(
        message('wrong-item', {
          name: run.calledAs(),
          wanted: message('kind-boolean'),
          value: describeValue(other),
        }),
      );
}

const answers = { name: 'array', kind: 'array', suggested: '{true, false}' } as const;

export const listBuiltins: readonly Builtin[] = [
  builtin(
    ['size', 'length'],
    form({
      category: 'lists',
      gives: 'value',
      example: 'print size {5, 6, 7}',
      parameters: [{ name: 'array', kind: 'any', suggested: '{1, 2, 3}' }],
      evaluate: sizeOf,
    }),
  ),
  builtin(
    'append',
    form({
      category: 'lists',
      gives: 'nothing',
      example: 'heights = {1, 2}\nappend heights, 3\nprint heights',
      parameters: [
        { name: 'array', kind: 'array', suggested: '{1, 2, 3}' },
        { name: 'item', kind: 'any', suggested: '4' },
      ],
      evaluate(run, array, item) {
        checkArraySize(array.length + 1);
        run.allocate(1);
        array.push(item);
        run.arrayChanged();
      },
    }),
  ),
  builtin(
    'all',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print all {1, 2, 3} > 0',
      parameters: [answers],
      evaluate: (run, array) => !answersIn(run, array).includes(false),
    }),
  ),
  builtin(
    'any',
    form({
      category: 'lists',
      gives: 'value',
      example: 'print any {1, 2, 3} > 2',
      parameters: [answers],
      evaluate: (run, array) => answersIn(run, array).includes(true),
    }),
  ),
];
