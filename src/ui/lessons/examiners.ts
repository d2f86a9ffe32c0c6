import { failedToLoad, wasCancelled } from '../../workers/client.js';
import { Examiner } from '../../teaching/judging/examiner.js';

export function newExaminer(): Examiner {
  return Examiner.inWorker(
    () => new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** Shared by the checks that a user is waiting for. Background jobs make their own. */
export const examiner = newExaminer();

/** For `.catch`. Swallows a cancellation, and a worker's failure to load, which the shell reports. */
export function ignoreCancellation(error: unknown): undefined {
  if (!wasCancelled(error) && !failedToLoad(error)) throw error;
  return undefined;
}
