import type { RunState } from '../interpreter/interpret.js';
import { preview } from '../geometry/csg/preview.js';
import type { Contribution } from '../geometry/csg/solid.js';
import { distance } from '../geometry/math/vector.js';
import { pitch, roll, yaw, type Turn } from '../geometry/path/cursor.js';
import { ModelError } from '../geometry/support/errors.js';
import type { World } from '../geometry/world.js';
import { showValue } from '../language/describe.js';
import type { Program, Span } from '../language/source.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import { uniteWithinLimits, execute } from './run.js';
import { pathsOf } from './scene.js';
import type { PartialModel, Trace, TraceStep, Variable } from './trace.js';

export const MOST_STEPS = 20_000;
const MOST_VARIABLES = 24;
const TURNS = { yaw, pitch, roll };
const FULL = message('trace-full');

/** The innermost variables. Those that have not changed are shared with the step before, which keeps a trace small. */
function variablesOf(state: RunState, before: readonly Variable[]): readonly Variable[] {
  const variables = [...state.variables()].slice(-MOST_VARIABLES).map(([name, held], index) => {
    const value = showValue(held);
    return before[index]?.name === name && before[index].value === value ? before[index] : { name, value };
  });
  const same = variables.length === before.length && variables.every((each, index) => each === before[index]);
  return same ? before : variables;
}

class Recorder {
  readonly steps: TraceStep[] = [];
  #running: Span | null = null;
  #before: Pick<World, 'heading' | 'lastTurn'> | undefined;

  /** A statement's effect is known only when the next one begins. */
  readonly onStep = (span: Span, state: RunState): void => {
    this.closeStep(state);
    if (this.steps.length > MOST_STEPS) fail(FULL);
    this.#running = { start: span.start, end: span.end };
  };

  closeStep(state: RunState): void {
    const { world, output } = state;
    this.steps.push({
      span: this.#running,
      cursor: world.pose,
      turn: this.#turnOf(world),
      variables: variablesOf(state, this.steps.at(-1)?.variables ?? []),
      printedLines: output.length,
      finishedPaths: world.walks.length,
      pathLength: world.pathLength,
      solids: world.contributions.length,
    });
    this.#before = { heading: world.heading, lastTurn: world.lastTurn };
  }

  /** Null too for a statement that turned the cursor more than once, which no one arc would show. */
  #turnOf({ heading, lastTurn }: World): Turn | null {
    const before = this.#before;
    if (!before || !lastTurn || lastTurn === before.lastTurn) return null;
    const { forward, up } = TURNS[lastTurn.name](before.heading, lastTurn.degrees);
    return distance(forward, heading.forward) + distance(up, heading.up) === 0 ? lastTurn : null;
  }
}

/** Runs a program as far as a trace holds. The solids are CSG trees, which cannot leave the worker. */
async function record(program: Program): Promise<{ trace: Trace; solids: readonly Contribution[] }> {
  let recorder = new Recorder();
  const outcome = await execute(program, () => (recorder = new Recorder()).onStep);
  const { world, output, sites, problems } = outcome;
  const complete = problems[0]?.code !== FULL.id;
  if (complete) recorder.closeStep(outcome);
  return {
    trace: { steps: recorder.steps, complete, paths: pathsOf(world), output, sites },
    solids: world.contributions,
  };
}

/** The solids of the newest trace. A worker that has been replaced since then records it again. */
let kept: { readonly key: string; readonly solids: readonly Contribution[] } | undefined;

export async function traceProgram(program: Program): Promise<Trace> {
  const { trace, solids } = await record(program);
  kept = { key: JSON.stringify(program), solids };
  return trace;
}

/** The model after a traced program's first `count` solids, with any carving done. */
export async function partialModelOf(program: Program, count: number): Promise<PartialModel> {
  if (kept?.key !== JSON.stringify(program)) await traceProgram(program);
  const solids = kept!.solids.slice(0, count);
  const { faithful, ...rough } = preview(solids);
  if (faithful) return rough;
  try {
    const model = await uniteWithinLimits(program, solids);
    return { meshes: model?.meshes ?? [], bounds: model?.measures ?? null, uncarved: rough.meshes };
  } catch (error) {
    // The ordinary run has already reported it.
    if (error instanceof ModelError) return rough;
    throw error;
  }
}
