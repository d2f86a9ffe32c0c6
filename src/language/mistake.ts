import type { Problem, Span } from './problem.js';

/** What went wrong, or what deserves a hint, before it has a place. */
export interface Mistake {
  readonly code: string;
  readonly message: string;
}

export interface Diagnostic extends Mistake {
  readonly severity: Problem['severity'];
  readonly span: Span;
}

type Sentences = Record<string, (...facts: never[]) => string>;

/**
 * Turns a table of sentences into makers of mistakes, so that code names a mistake and its facts and never
 * words it. `popWithoutPush` gets the code `pop-without-push`.
 */
export function wording<T extends Sentences>(
  sentences: T,
): { readonly [Name in keyof T]: (...facts: Parameters<T[Name]>) => Mistake } {
  const makers = Object.entries(sentences).map(([name, sentence]) => {
    const code = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return [name, (...facts: never[]) => ({ code, message: sentence(...facts) })];
  });
  return Object.fromEntries(makers);
}

/** Ends a run. The interpreter reports it at the operation or call that was running. */
export class Failure extends Error {
  constructor(readonly mistake: Mistake) {
    super(mistake.message);
  }
}

export function fail(mistake: Mistake): never {
  throw new Failure(mistake);
}
