import type { Progress } from '../../builtins/interpret.js';
import type { Placement } from '../../geometry/csg/solid.js';
import { showValue } from '../../language/describe.js';
import type { Span } from '../../language/source.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import type { Program } from '../result.js';
import { execute } from '../run.js';
import { pathsOf, poseOf } from '../scene.js';
import type { Step, Trace, Variable } from './trace.js';

export const MOST_STEPS = 20_000;
const MOST_VARIABLES = 24;
const FULL = message('trace-full');

/** The innermost variables. Those that have not changed are shared with the step before, which keeps a trace small. */
function variablesOf(progress: Progress, before: readonly Variable[]): readonly Variable[] {
  const variables = [...progress.variables()].slice(-MOST_VARIABLES).map(([name, held], index) => {
    const value = showValue(held);
    return before[index]?.name === name && before[index].value === value ? before[index] : { name, value };
  });
  const same = variables.length === before.length && variables.every((each, index) => each === before[index]);
  return same ? before : variables;
}

class Recorder {
  readonly steps: Step[] = [];
  #running: Span | null = null;

  /** A statement's effect is known only when the next one begins. */
  readonly onStep = (span: Span, progress: Progress): void => {
    this.closeStep(progress);
    if (this.steps.length > MOST_STEPS) fail(FULL);
    this.#running = { start: span.start, end: span.end };
  };

  closeStep(progress: Progress): void {
    const { world, output } = progress;
    this.steps.push({
      span: this.#running,
      cursor: poseOf(world),
      variables: variablesOf(progress, this.steps.at(-1)?.variables ?? []),
      printedLines: output.length,
      finishedPaths: world.walks.length,
      pathLength: world.pathLength,
      solids: world.placements.length,
    });
  }
}

/** Runs a program as far as a trace holds. The solids are recipes, which cannot leave the worker. */
export async function record(program: Program): Promise<{ trace: Trace; solids: readonly Placement[] }> {
  let recorder = new Recorder();
  const outcome = await execute(program, () => (recorder = new Recorder()).onStep);
  const { world, output, sites, problems } = outcome;
  const complete = problems[0]?.code !== FULL.id;
  if (complete) recorder.closeStep(outcome);
  return {
    trace: { steps: recorder.steps, complete, paths: pathsOf(world), output, sites },
    solids: world.placements,
  };
}
