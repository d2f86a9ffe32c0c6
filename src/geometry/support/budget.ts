import { message, type Message } from '../../messages/message.js';
import { ModelError } from './errors.js';
import type { ReportProgress } from './progress.js';

/** A crowd of balls that all show, which is the dearest kind of model, peaks at about this much for each triangle. */
const BYTES_PER_TRIANGLE = 700;
/** Progress is uneven, so the time left is estimated only after this share of the limit, and with this much doubt. */
const WATCHED_SHARE = 1 / 15;
const DOUBT = 2;

export interface BudgetOptions {
  readonly seconds?: number;
  readonly megabytes?: number;
  /** What to say when time is short. */
  readonly overdue?: Message;
  /** In milliseconds. */
  readonly now?: () => number;
}

/** Stops work that would pass a budget. What made the most triangles is to blame. */
export class OverBudget extends ModelError {}

/** The time and memory that booleans may use. Each method throws `OverBudget` as soon as it can tell. */
export class Budget {
  readonly bytes: number;
  readonly #milliseconds: number;
  readonly #overdue: Message;
  readonly #now: () => number;
  readonly #deadline: number;

  constructor({ seconds = Infinity, megabytes = Infinity, overdue, now }: BudgetOptions = {}) {
    this.bytes = 1e6 * megabytes;
    this.#milliseconds = 1000 * seconds;
    this.#overdue = overdue ?? message('limit-uniting', { seconds });
    this.#now = now ?? (() => performance.now());
    this.#deadline = this.#now() + this.#milliseconds;
  }

  checkClock(): void {
    if (this.#now() > this.#deadline) throw new OverBudget(this.#overdue);
  }

  /** Asks for room to unite this many triangles. */
  admit(triangles: number): void {
    if (triangles * BYTES_PER_TRIANGLE > this.bytes) this.refuseMemory();
    this.checkClock();
  }

  refuseMemory(): never {
    throw new OverBudget(message('limit-uniting.memory', { megabytes: this.bytes / 1e6 }));
  }

  /** Passes progress on, and stops work that is too slow to finish in time. So the estimate suits any computer. */
  pace(progress: ReportProgress): ReportProgress {
    let first: { time: number; fraction: number } | undefined;
    return (fraction) => {
      progress(fraction);
      if (fraction >= 1) return;
      this.checkClock();
      const time = this.#now();
      first ??= { time, fraction };
      const [watched, done] = [time - first.time, fraction - first.fraction];
      if (watched < WATCHED_SHARE * this.#milliseconds || done <= 0) return;
      if (time + (watched * (1 - fraction)) / done / DOUBT > this.#deadline)
        throw new OverBudget(this.#overdue);
    };
  }
}

let current = new Budget();

export const currentBudget = (): Budget => current;

/** Holds all the booleans within `work` to a budget, however deep in a builtin they start. `work` is synchronous. */
export function withinBudget<Result>(budget: Budget, work: () => Result): Result {
  const outer = current;
  current = budget;
  try {
    return work();
  } finally {
    current = outer;
  }
}
