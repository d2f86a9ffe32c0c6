import { failedToLoad, wasCancelled } from '../../workers/client.js';
import { Examiner } from '../../teaching/judging/examiner.js';

export function newExaminer(): Examiner {
  return Examiner.inWorker(
    () => new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** For whatever somebody is waiting on. */
export const examiner = newExaminer();

/** For `.catch`: work that was cancelled gives nothing, as does work that the shell has said it could not load. */
export function ifCancelled(error: unknown): undefined {
  if (!wasCancelled(error) && !failedToLoad(error)) throw error;
  return undefined;
}
