import { wasCancelled } from '../../engine/worker/client.js';
import { Examiner } from '../../teaching/examiner.js';

export function newExaminer(): Examiner {
  return Examiner.inWorker(
    () => new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** For whatever somebody is waiting on. */
export const examiner = newExaminer();

/** For `.catch`: cancelled work gives nothing. */
export function ifCancelled(error: unknown): undefined {
  if (!wasCancelled(error)) throw error;
  return undefined;
}
