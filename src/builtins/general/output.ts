import { isInteger, numberIn, real } from '../../language/values.js';
import { builtin, form, type Builtin } from '../declaration/declare.js';

export const outputBuiltins: readonly Builtin[] = [
  builtin(
    'print',
    form({
      category: 'output',
      gives: 'nothing',
      example: 'print "Hello!"\nprint 6 * 7',
      parameters: [{ name: 'message', kind: 'any', suggested: '"Hello!"' }],
      evaluate: (run, message) => run.print('', message),
    }),
  ),
  builtin(
    'debug',
    form({
      category: 'output',
      gives: 'nothing',
      example: 'width = 4\ndebug width * 2',
      parameters: [{ name: 'message', kind: 'any', suggested: '6 * 7' }],
      evaluate: (run, message) => run.print(`${run.argumentText()}: `, message),
    }),
  ),
  builtin(
    'slider',
    form({
      // A slider is how a variable gets its value, so that is where a child looks for it.
      category: 'variables',
      gives: 'value',
      example: 'width = slider "width", 20, 5, 60\ncuboid width, 10, 2',
      parameters: [
        { name: 'name', kind: 'string', suggested: '"width"' },
        { name: 'start', kind: 'number', exact: true, suggested: '20' },
        { name: 'least', kind: 'number', exact: true, suggested: '5' },
        { name: 'most', kind: 'number', exact: true, suggested: '60' },
      ],
      evaluate(run, name, ...given) {
        const [start, least, most] = given.map((value) => numberIn(value)!);
        const integer = given.every(isInteger);
        const value = run.slider({ name, start, least, most, integer });
        return integer ? value : real(value);
      },
    }),
  ),
];
