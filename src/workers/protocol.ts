/** Reports how far a job has come, from 0 to 1. */
export type ProgressListener = (fraction: number) => void;

/** What a worker can do, by name. Each job takes one value and gives one, and both must be cloneable. */
export type Jobs = Record<string, (input: never, progress: ProgressListener) => unknown>;

export type InputOf<Job extends Jobs[string]> = Parameters<Job>[0];
export type OutputOf<Job extends Jobs[string]> = Awaited<ReturnType<Job>>;

/** A worker has one request in hand at a time, so a reply needs no number. */
export interface Request {
  readonly job: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'done'; readonly output: unknown }
  | { readonly kind: 'failed' | 'unloaded'; readonly message: string };
