import type { Measures } from '../../geometry/measure/measure.js';
import type { Solid } from '../../geometry/csg/solid.js';
import { real } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';
import { A_SOLID } from '../spatial/parameters.js';

const MEASURE = { category: 'shapes', gives: 'value', slow: true, parameters: [A_SOLID] } as const;

function measure(run: RunContext, solid: Solid): Measures | null {
  const measures = run.geometry.kernel().measure(solid);
  run.spend(run.geometry.UNITING_COST * run.geometry.tallyOf(solid).triangles);
  return measures;
}

/** A model is measured in 32 bits, so the digits after the seventh are noise. */
const reading = (x: number) => real(Number(x.toPrecision(7)));

export const measures: Builtin[] = [
  builtin(
    'volume',
    form({
      ...MEASURE,
      example: 'brick = cuboid 4, 5, 10\nprint volume brick',
      evaluate: (run, solid) => reading(measure(run, solid)?.volume ?? 0),
    }),
  ),
  builtin(
    'bounds',
    form({
      ...MEASURE,
      example: 'corners = bounds cone 20, 5\nprint corners[1] - corners[0]',
      evaluate(run, solid) {
        const { min, max } = measure(run, solid) ?? fail(message('empty-bounds'));
        run.allocate(8);
        return [min.map(reading), max.map(reading)];
      },
    }),
  ),
];
