import { limits } from '../language/limits.js';
import type { Program } from '../language/source.js';
import type { EngineJobs } from './jobs.js';
import type { WorkerClient } from '../workers/client.js';

/** Room beyond the interpreter's own limit, for loading and for geometry that cannot watch the clock. */
const MARGIN_SECONDS = 30;

export type EngineClient = WorkerClient<EngineJobs>;

export function spawnEngine(): Worker {
  return new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
}

/** The seconds after which a job that runs and unites is given up. Undefined where uniting has no limit. */
export function unitingDeadlineFor(program: Program): number | undefined {
  const { unitingLimitSeconds } = program;
  return unitingLimitSeconds === undefined ? undefined : deadlineFor(program) + unitingLimitSeconds;
}

/** The seconds after which a run that has not ended by itself is given up. */
export function deadlineFor({ timeLimitSeconds = limits.seconds }: Program): number {
  return timeLimitSeconds + MARGIN_SECONDS;
}
