import type { Solid } from '../../geometry/csg/solid.js';
import { formatReal } from '../../language/describe.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import type { RunContext } from '../declaration/context.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import { required } from '../spatial/parameters.js';
import { brushOf } from '../spatial/settings.js';
import { buildContextOf } from '../spatial/solidify.js';
import { roundness } from './shapes.js';

const CUT = { category: 'shapes', gives: 'nothing', slow: true } as const;

/** Whether a cut of this size takes anything away. If not, says so. */
function isCut(run: RunContext, size: number): boolean {
  const name = run.calledAs();
  if (size < 0) fail(message('negative-cut', { name, given: formatReal(size), wanted: formatReal(-size) }));
  if (size === 0) run.hint(message('zero-cut', { name }));
  return size > 0;
}

const hintAtNothing = (run: RunContext) => run.hint(message('nothing-to-cut', { name: run.calledAs() }));

function cutWith(run: RunContext, cutter: Solid, part: string): void {
  if (cutter === run.geometry.NOTHING) run.world.missedCuts.add(run.site());
  else run.world.contribute(cutter, run.site(), 'subtract', part);
}

function drill(run: RunContext, radius: number): void {
  if (!isCut(run, radius)) return;
  const { world, geometry } = run;
  const bounds = world.looseBoundsOfPart(world.part);
  if (!bounds) return hintAtNothing(run);
  const bit = geometry.drillThrough(
    bounds,
    { position: world.position, heading: world.useHeading() },
    radius,
    roundness(run),
    brushOf(run).colour,
    buildContextOf(run),
  );
  cutWith(run, bit, world.part);
}

function cutBelow(run: RunContext, height: number, part: string): void {
  const { world, geometry } = run;
  const bounds = world.looseBoundsOfPart(part);
  if (!bounds) return;
  const slab = geometry.slabBelow(bounds, height, brushOf(run).colour, buildContextOf(run));
  cutWith(run, slab, part);
}

function cutBase(run: RunContext, amount: number): void {
  if (!isCut(run, amount)) return;
  const { world, geometry } = run;
  const lowest = geometry.lowestPointOf(world.contributions, (items) => run.spend(items));
  if (lowest === null) return hintAtNothing(run);
  for (const part of ['', ...world.parts]) cutBelow(run, lowest + amount, part);
}

/** The builtins that cut what is there so far, whether or not the program is carving. */
export const cuts: Builtin[] = [
  builtin(
    'drill',
    form({
      ...CUT,
      example: 'place cuboid 40, 20, 4\njump -15, 0, 0\ndrill 3',
      parameters: [required('radius', 'number', 3)],
      evaluate: drill,
    }),
  ),
  builtin(
    'cutflat',
    form({
      ...CUT,
      example: 'sphere 10\ncutflat',
      parameters: [],
      evaluate: (run) => (run.world.partIsEmpty ? hintAtNothing(run) : cutBelow(run, 0, run.world.part)),
    }),
  ),
  builtin(
    'cutbase',
    form({
      ...CUT,
      example: 'place sphere 10\ncutbase 2',
      parameters: [required('amount', 'number', 2)],
      evaluate: cutBase,
    }),
  ),
];
