import { Handle } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { pathIn, solidIn } from '../declaration/handles.js';
import type { Hooks } from '../declaration/context.js';
import { hintAtIgnoredTurns, hintAtLateSettings, hintAtWaitingPath } from './last-hints.js';
import { hintAtBentMove } from './rotation-hint.js';

const OPERATIONS = new Map<string, 'union' | 'subtract' | 'intersect'>([
  ['or', 'union'],
  ['+', 'union'],
  ['-', 'subtract'],
  ['and', 'intersect'],
]);

export const spatialHooks: Hooks = {
  statement(run, value) {
    const { world } = run;
    const [solid, path] = [solidIn(value), pathIn(value)];
    if (path) world.append(path);
    if (!solid) return;
    if (world.mode === 'subtract' && world.partIsEmpty) run.hint(message('nothing-to-carve'));
    world.contribute(solid, run.site());
  },

  operate({ geometry }, operator, left, right) {
    const [operation, a, b] = [OPERATIONS.get(operator), solidIn(left), solidIn(right)];
    return operation && a && b ? new Handle('solid', geometry[operation](a, b)) : undefined;
  },

  finish(run) {
    if (run.world.pathIsWaiting) hintAtWaitingPath(run);
    else hintAtLateSettings(run);
    hintAtIgnoredTurns(run);
    hintAtBentMove(run);
  },

  explain: (run, thrown) =>
    thrown instanceof run.geometry.GeometryError ? thrown.reasonFor(run.calledAs()) : undefined,
};
