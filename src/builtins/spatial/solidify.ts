import type { Path } from '../../geometry/path/path.js';
import type { Solid } from '../../geometry/csg/solid.js';
import type { BuildContext } from '../../geometry/csg/build-context.js';
import { message, type MessageId } from '../../messages/message.js';
import type { RunContext } from '../declaration/context.js';

/** With these there is simply nothing to make, as at the last twig of a tree, so the program carries on. */
const HARMLESS: readonly MessageId[] = [
  'one-place',
  'zero-radius',
  'zero-amount',
  'weak-field',
  'steps-too-short',
  'steps-too-short.precision',
  'too-thin-to-measure',
];

export function buildContextOf(run: RunContext): BuildContext {
  return { site: run.site(), reserve: run.world.reserveTriangles, spend: (items) => run.spend(items) };
}

/** Makes a solid, or else the empty one and a hint that says why. */
export function makeOrHint(run: RunContext, make: () => Solid): Solid {
  const { geometry } = run;
  try {
    const solid = make();
    run.spend(geometry.tallyOf(solid).triangles);
    return solid;
  } catch (thrown) {
    if (!(thrown instanceof geometry.GeometryError) || !HARMLESS.includes(thrown.reason.id)) throw thrown;
    run.hint(thrown.reasonFor(run.calledAs()));
    return geometry.NOTHING;
  }
}

/** Whether there is a current path. If not, says so in a hint. */
export function hasPath(run: RunContext): boolean {
  if (run.world.pathLength === 0) run.hint(message('no-path', { name: run.calledAs() }));
  return run.world.pathLength > 0;
}

/** Takes the current path and makes a solid of it. */
export function solidify(run: RunContext, build: (path: Path, context: BuildContext) => Solid): Solid {
  if (!hasPath(run)) return run.geometry.NOTHING;
  return run.world.solidify((path) => makeOrHint(run, () => build(path, buildContextOf(run))));
}
