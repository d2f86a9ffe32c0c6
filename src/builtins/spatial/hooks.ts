import { Handle } from '../../language/values.js';
import { pathIn, solidIn } from '../handles.js';
import type { Hooks } from '../run.js';
import { explainFault, mistakes } from './messages.js';
import type { GeometryError } from '../../geometry/fault.js';

const OPERATIONS = new Map<string, 'unite' | 'carve' | 'intersect'>([
  ['or', 'unite'],
  ['+', 'unite'],
  ['-', 'carve'],
  ['and', 'intersect'],
]);

/** Known by its shape, because the builtins load without the geometry and so without its class. */
const isGeometryError = (thrown: unknown): thrown is GeometryError => thrown instanceof Error && 'fault' in thrown;

export const spatialHooks: Hooks = {
  statement(run, value) {
    const { world } = run;
    const [solid, path] = [solidIn(value), pathIn(value)];
    if (path) world.append(path);
    if (!solid) return;
    if (world.mode === 'subtract' && world.partIsEmpty) run.hint(mistakes.nothingToCarve());
    world.place(solid);
  },

  operate({ geometry }, operator, left, right) {
    const [operation, a, b] = [OPERATIONS.get(operator), solidIn(left), solidIn(right)];
    return operation && a && b ? new Handle('solid', geometry[operation](a, b)) : undefined;
  },

  finish(run) {
    if (run.world.pathIsWaiting) run.hint(mistakes.pathNotSolid(), run.world.currentPath().sites.at(-1));
  },

  explain: (thrown, calledAs) => (isGeometryError(thrown) ? explainFault(thrown.fault, calledAs) : undefined),
};
