import { integer, real } from '../../language/values.js';
import { builtin, form, type Builtin } from '../declaration/declare.js';
import type { VariableDescription } from '../declaration/description.js';
import { noise } from './random.js';

export const chanceBuiltins: readonly Builtin[] = [
  builtin(
    'random',
    form({
      category: 'maths',
      gives: 'value',
      example: 'print random 1, 6',
      parameters: [
        { name: 'lo', kind: 'integer', suggested: '1' },
        { name: 'hi', kind: 'integer', suggested: '10' },
      ],
      evaluate(run, lo, hi) {
        const share = run.random();
        const [least, most] = [Math.min(lo, hi), Math.max(lo, hi)];
        // Halved first, since the gap between two huge numbers may be too big to hold.
        return integer(Math.min(most, least + Math.floor(share * (most / 2 - least / 2 + 0.5) * 2)));
      },
    }),
  ),
  builtin(
    'random01',
    form({
      category: 'maths',
      gives: 'value',
      example: 'print random01',
      parameters: [],
      evaluate: (run) => real(run.random()),
    }),
  ),
  builtin(
    'noise',
    form({
      category: 'maths',
      gives: 'value',
      elementwise: true,
      example: 'for x to 5\n  print noise x // 4, 0\nend',
      parameters: [
        { name: 'x', kind: 'number', suggested: '0.5' },
        { name: 'y', kind: 'number', suggested: '0.5' },
      ],
      evaluate: (_, x, y) => real(noise(x, y)),
    }),
  ),
];

export const chanceVariables: readonly VariableDescription[] = [
  {
    name: 'seed',
    kind: 'integer',
    initial: '0',
    example: 'seed = 7\nprint random 1, 100',
  },
];
