import { message } from '../../messages/message.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import { A_SOLID } from '../spatial/parameters.js';

export const placing: Builtin[] = [
  builtin(
    'place',
    form({
      category: 'shapes',
      gives: 'solid',
      example: 'place cube 20\njump 0, 10, 10\npitch 90\nplace cone 15, 4',
      parameters: [A_SOLID],
      evaluate(run, solid) {
        const box = run.geometry.exactBoundsOf(solid, (items) => run.spend(items));
        return run.world.place(solid, box, run.site());
      },
    }),
  ),
  builtin(
    'climb',
    form({
      category: 'shapes',
      gives: 'nothing',
      example: 'place cube 20\nclimb\nplace roof 20, 20, 10',
      parameters: [],
      evaluate(run) {
        const { world } = run;
        if (world.placedHeight === null) run.hint(message('nothing-to-climb'));
        else world.jump([0, 0, world.placedHeight], world.cursorFrame);
      },
    }),
  ),
];
