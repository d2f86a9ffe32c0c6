import type { Program } from '../language/source.js';
import type { Built, RunResult } from './result.js';
import { deadlineFor, spawnEngine, unitingDeadlineFor, type EngineClient } from './spawn.js';
import type { Survey } from './survey.js';
import { WorkerClient } from '../workers/client.js';

const engine: EngineClient = new WorkerClient(spawnEngine, { graceMilliseconds: 500, idleSeconds: 20 });

/** Runs any program without disturbing the open one. Calls take turns, and reject with a `JobFailure`. */
export function runInBackground(program: Program, signal?: AbortSignal): Promise<RunResult> {
  return engine.call('run', program, { signal, deadlineSeconds: deadlineFor(program) });
}

/** The same, and unites the model. */
export function buildInBackground(program: Program, signal?: AbortSignal): Promise<Built> {
  return engine.call('build', program, { signal, deadlineSeconds: unitingDeadlineFor(program) });
}

/** Runs a program to learn what editing it from the picture needs. */
export function surveyInBackground(program: Program, signal?: AbortSignal): Promise<Survey | null> {
  return engine.call('survey', program, { signal, deadlineSeconds: deadlineFor(program) });
}
