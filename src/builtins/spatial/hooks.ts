import type { GeometryError } from '../../geometry/support/errors.js';
import type { ModelError } from '../../geometry/support/model-error.js';
import { Handle } from '../../language/values.js';
import { unconverted } from '../../language/wording.js';
import { pathIn, solidIn } from '../handles.js';
import type { Hooks } from '../run.js';
import { hintAtLateSettings, hintAtWaitingPath } from './last-hints.js';
import { explainFault, mistakes } from './messages.js';

const OPERATIONS = new Map<string, 'unite' | 'carve' | 'intersect'>([
  ['or', 'unite'],
  ['+', 'unite'],
  ['-', 'carve'],
  ['and', 'intersect'],
]);

// Errors are known by their fields, because the builtins load without the geometry and so without its classes.
const isGeometryError = (thrown: unknown): thrown is GeometryError =>
  thrown instanceof Error && 'fault' in thrown;
const isModelError = (thrown: unknown): thrown is ModelError =>
  thrown instanceof Error && 'reason' in thrown && 'site' in thrown;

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
    if (run.world.pathIsWaiting) hintAtWaitingPath(run);
    else hintAtLateSettings(run);
  },

  explain(thrown, calledAs) {
    if (isModelError(thrown)) return unconverted(thrown.reason, thrown.message);
    return isGeometryError(thrown) ? explainFault(thrown.fault, calledAs) : undefined;
  },
};
