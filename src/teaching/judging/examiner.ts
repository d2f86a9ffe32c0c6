import { message } from '../../messages/message.js';
import { JobFailure, WorkerClient, type CallOptions } from '../../workers/client.js';
import { limits, UNITING_LIMITS } from '../../language/limits.js';
import type { Program } from '../../language/source.js';
import type { Figure } from '../checks/declaration/evidence.js';
import type { jobs } from './jobs.js';
import type { Attempt, Criteria, Verdict } from './verdict.js';

/** One boolean cannot watch the clock, and nor can a comparison, so a job is ended this long after the run's limit. */
const SECONDS_FOR_GEOMETRY = UNITING_LIMITS.unitingLimitSeconds + 10;
const IDLE_SECONDS = 60;
const FAILURES = { crashed: 'feedback-crashed', overdue: 'feedback-overdue' } as const;

type Client = Pick<WorkerClient<typeof jobs>, 'call' | 'close'>;

function within(signal: AbortSignal | undefined, program?: Program): CallOptions {
  return { signal, deadlineSeconds: (program?.timeLimitSeconds ?? limits.seconds) + SECONDS_FOR_GEOMETRY };
}

function failureOf(error: unknown): 'crashed' | 'overdue' {
  if (error instanceof JobFailure && (error.reason === 'crashed' || error.reason === 'overdue'))
    return error.reason;
  throw error;
}

const nothingOnFailure = (error: unknown) => failureOf(error) && null;

/**
 * Runs checks in a worker. A crash or a hang there is an answer. A method rejects only when it is cancelled or the
 * worker's code does not load, since neither says anything about the program.
 */
export class Examiner {
  readonly #client: Client;

  constructor(client: Client) {
    this.#client = client;
  }

  static inWorker(spawn: () => Worker): Examiner {
    return new Examiner(new WorkerClient(spawn, { idleSeconds: IDLE_SECONDS, graceMilliseconds: 400 }));
  }

  judge(attempt: Attempt, signal?: AbortSignal): Promise<Verdict> {
    const limited = { ...attempt, program: { ...attempt.program, ...UNITING_LIMITS } };
    return this.#client.call('judge', limited, within(signal, attempt.program)).catch((error) => ({
      passed: false,
      error: { message: message(FAILURES[failureOf(error)]) },
      feedback: [],
    }));
  }

  /** What the step's solution makes. Null if it has none that works. */
  target(step: Criteria, signal?: AbortSignal): Promise<Figure | null> {
    return this.#client.call('target', step, within(signal)).catch(nothingOnFailure);
  }

  /** As much of the target as the step's checks need, as text. */
  packTarget(step: Criteria, signal?: AbortSignal): Promise<string | null> {
    return this.#client.call('packTarget', step, within(signal)).catch(nothingOnFailure);
  }

  stl(program: Program, signal?: AbortSignal): Promise<Uint8Array | null> {
    return this.#client
      .call('stl', { ...program, ...UNITING_LIMITS }, within(signal, program))
      .catch(nothingOnFailure);
  }

  close(): void {
    this.#client.close();
  }
}
