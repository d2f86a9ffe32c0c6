import type { InputOf, Jobs, OutputOf, ProgressListener, Reply, Request } from './protocol.js';

/** A job that has run this long may have to be ended, so a spare worker starts beside it. */
const SPARE_AFTER_MILLISECONDS = 150;

/** Why a job gave no answer. `unloaded` means that the worker's own code did not arrive. */
export class JobFailure extends Error {
  constructor(
    readonly reason: 'cancelled' | 'crashed' | 'overdue' | 'unloaded',
    detail: string = reason,
  ) {
    super(detail);
    this.name = 'JobFailure';
  }
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof JobFailure && error.reason === 'cancelled';
}

export function failedToLoad(error: unknown): boolean {
  return error instanceof JobFailure && error.reason === 'unloaded';
}

const loadFailureListeners = new Set<() => void>();

/** Hears of every job, of any client, that fails as `unloaded`. */
export function whenWorkerFailsToLoad(listener: () => void): void {
  loadFailureListeners.add(listener);
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: ProgressListener;
  /** Counted from when the job starts, not from when it is queued. */
  readonly deadlineSeconds?: number;
}

export interface ClientOptions {
  /** A cancelled job younger than this is left to finish and its answer is dropped, which is cheaper than replacing its worker. */
  readonly graceMilliseconds?: number;
  /** Keeps a second worker ready once jobs turn slow. */
  readonly spare?: boolean;
  /** Gives the worker's memory back after this long without a job. */
  readonly idleSeconds?: number;
}

interface Call extends CallOptions {
  readonly request: Request;
  readonly resolve: (output: never) => void;
  readonly reject: (failure: JobFailure) => void;
}

/**
 * Runs jobs one at a time, in order, in a worker that calls `serve`. The worker starts on demand, and is
 * replaced when it crashes, passes a deadline, or is still busy with a cancelled job.
 *
 *     const client = new WorkerClient<typeof jobs>(
 *       () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
 *     );
 *     const result = await client.call('run', program, { signal });
 */
export class WorkerClient<Offered extends Jobs> {
  readonly #spawn: () => Worker;
  readonly #options: ClientOptions;
  #worker: Worker | undefined;
  #spare: Worker | undefined;
  #queue: Call[] = [];
  #current: Call | undefined;
  #startedAt = 0;
  #timers: ReturnType<typeof setTimeout>[] = [];

  constructor(spawn: () => Worker, options: ClientOptions = {}) {
    this.#spawn = spawn;
    this.#options = options;
  }

  /** Rejects only with a `JobFailure`, and does so at once when the signal aborts. */
  call<Name extends keyof Offered & string>(
    job: Name,
    input: InputOf<Offered[Name]>,
    options: CallOptions = {},
  ): Promise<OutputOf<Offered[Name]>> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(new JobFailure('cancelled'));
    const settled = new AbortController();
    return new Promise<OutputOf<Offered[Name]>>((resolve, reject) => {
      const call: Call = { ...options, request: { job, input }, resolve, reject };
      signal?.addEventListener('abort', () => this.#cancel(call), { signal: settled.signal });
      this.#queue.push(call);
      this.#startNext();
    }).finally(() => settled.abort());
  }

  /** Starts the worker now, so that the first job need not wait for it. */
  warm(): void {
    this.#worker ??= this.#start();
  }

  /** Cancels every job and ends the workers. A later call starts afresh. */
  close(): void {
    for (const call of this.#queue.splice(0)) call.reject(new JobFailure('cancelled'));
    this.#spare?.terminate();
    this.#spare = undefined;
    this.#replaceWorker(new JobFailure('cancelled'));
  }

  #start(): Worker {
    const worker = this.#spawn();
    let started = false;
    const fail = (reason: 'crashed' | 'unloaded', detail?: string) => {
      if (worker === this.#worker) {
        if (reason === 'unloaded' && this.#current) for (const listener of loadFailureListeners) listener();
        return this.#replaceWorker(new JobFailure(reason, detail));
      }
      worker.terminate();
      if (worker === this.#spare) this.#spare = undefined;
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      started = true;
      if (worker !== this.#worker) return;
      if (data.kind === 'failed') fail('crashed', data.message);
      else if (data.kind === 'unloaded') fail('unloaded', data.message);
      else if (data.kind === 'done') this.#finish((call) => call.resolve(data.output as never));
      else if (data.kind === 'progress' && !this.#current?.signal?.aborted)
        this.#current?.onProgress?.(data.fraction);
    });
    worker.addEventListener('messageerror', () => fail('crashed'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      fail(started ? 'crashed' : 'unloaded', event.message);
    });
    return worker;
  }

  #startNext(): void {
    if (this.#current) return;
    this.#timers.splice(0).forEach(clearTimeout);
    const call = (this.#current = this.#queue.shift());
    const { idleSeconds, spare } = this.#options;
    if (!call) {
      if (idleSeconds !== undefined && this.#worker) this.#after(idleSeconds * 1000, () => this.close());
      return;
    }
    this.#startedAt = performance.now();
    if (spare) this.#after(SPARE_AFTER_MILLISECONDS, () => (this.#spare ??= this.#start()));
    if (call.deadlineSeconds !== undefined) {
      this.#after(call.deadlineSeconds * 1000, () => this.#replaceWorker(new JobFailure('overdue')));
    }
    try {
      (this.#worker ??= this.#start()).postMessage(call.request);
    } catch (error) {
      this.#replaceWorker(new JobFailure('crashed', String(error)));
    }
  }

  #cancel(call: Call): void {
    const failure = new JobFailure('cancelled');
    call.reject(failure);
    this.#queue = this.#queue.filter((waiting) => waiting !== call);
    if (call !== this.#current) return;
    const graceLeft = this.#startedAt + (this.#options.graceMilliseconds ?? 0) - performance.now();
    this.#after(Math.max(0, graceLeft), () => this.#replaceWorker(failure));
  }

  #replaceWorker(failure: JobFailure): void {
    this.#worker?.terminate();
    this.#worker = this.#spare;
    this.#spare = undefined;
    this.#finish((call) => call.reject(failure));
  }

  #finish(settle: (call: Call) => void): void {
    if (this.#current) settle(this.#current);
    this.#current = undefined;
    this.#startNext();
  }

  #after(milliseconds: number, action: () => void): void {
    this.#timers.push(setTimeout(action, milliseconds));
  }
}
