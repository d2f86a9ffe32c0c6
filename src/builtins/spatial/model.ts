import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import { SQUARE } from './examples.js';
import { required } from './parameters.js';

const MODEL = { category: 'model', gives: 'nothing', slow: true } as const;
const DRILLED = `${SQUARE}\nextrude 0, 0, 1, 5\nsubtract\n.radius = 5\nmoveto 10, 10, -1\nmoveto 10, 10, 6\ndowel`;

function mode(name: 'add' | 'subtract', example: string): Builtin {
  return builtin(
    name,
    form({
      ...MODEL,
      example,
      parameters: [],
      evaluate({ world }) {
        world.mode = name;
      },
    }),
  );
}

/** The builtins that say what becomes of the solids made after them. */
export const model: Builtin[] = [
  mode('subtract', DRILLED),
  mode('add', `${DRILLED}\nadd\nmoveto 20, 20, 5\nboxes`),
  builtin(
    'part',
    form({
      ...MODEL,
      example: '.radius = 10\npart "base"\nmoveto 0, 0, 0\nboxes\npart "lid"\nmoveto 30, 0, 0\nboxes',
      parameters: [required('name', 'string', '"lid"')],
      evaluate: ({ world }, name) => world.beginPart(name.trim() || fail(message('empty-name'))),
    }),
  ),
];
