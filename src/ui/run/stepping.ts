import type { EngineClient } from '../../engine/spawn.js';
import { motionAt, sceneAt } from '../../engine/replay.js';
import type { PartialModel, Trace, TraceStep } from '../../engine/trace.js';
import type { Program } from '../../language/source.js';
import type { Workbench } from '../state/workbench.js';
import { Player } from './player.js';

const NO_SOLIDS: PartialModel = { meshes: [], bounds: null };

const LONGEST_TURN = 4;

/** A large turn takes longer than other steps, so that the eye can follow it round. */
function lengthOf({ turn }: TraceStep): number {
  return Math.min(LONGEST_TURN, Math.max(1, Math.abs(turn?.degrees ?? 0) / 120));
}

interface SteppingOptions {
  readonly bench: Workbench;
  readonly engine: EngineClient;
  readonly program: Program;
  readonly trace: Trace;
  /** Ends the stepping. */
  readonly signal: AbortSignal;
  readonly onFailure: (error: unknown) => void;
}

/** Keeps `bench.showing.moment` at the playhead. Each step's solids come from the worker when it is reached. */
export function startStepping({ bench, engine, program, trace, signal, onFailure }: SteppingOptions): Player {
  const player = new Player(trace.steps.length - 1, (step) => lengthOf(trace.steps[step]));
  let held = { solids: 0, model: NO_SOLIDS };
  let fetching = false;
  let output: readonly string[] = [];

  async function fetchSolids(solids: number): Promise<void> {
    fetching = true;
    held = { solids, model: await engine.call('partialModel', { program, solids }, { signal }) };
    fetching = false;
    show();
  }

  function show(): void {
    if (signal.aborted) return;
    const { at, step } = player.state;
    const { span, solids, printedLines } = trace.steps[step];
    if (solids === 0) held = { solids, model: NO_SOLIDS };
    else if (solids !== held.solids && !fetching) fetchSolids(solids).catch(onFailure);
    if (output.length !== printedLines) output = trace.output.slice(0, printedLines);
    bench.showing.set({
      moment: { scene: sceneAt(trace, at, held.model), motion: motionAt(trace, at), span, output },
    });
  }

  player.subscribe(show);
  signal.addEventListener('abort', () => {
    player.halt();
    bench.showing.set({ moment: null });
  });
  show();
  return player;
}
