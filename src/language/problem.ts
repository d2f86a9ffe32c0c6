/** A stretch of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A diagnostic after wording: what the editors, the console and the command line show. */
export interface Problem {
  /** An error ends the run; a hint only advises. */
  readonly severity: 'error' | 'hint';
  /** Names the mistake, such as `unknown-name`, whatever the wording. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}
