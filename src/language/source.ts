/** A stretch of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The sources that a program may import, by name. */
export type Libraries = Readonly<Record<string, string>>;

/** The offset at which each line starts. */
export function lineStarts(source: string): number[] {
  return [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

/** Counts from 1. */
export function lineAt(source: string, offset: number): number {
  return lineStarts(source.slice(0, offset)).length;
}

/** A source with all else that decides what a run makes. */
export interface Program {
  readonly source: string;
  /** Without one, each run has different random numbers. */
  readonly seed?: number;
  readonly sliders?: Readonly<Record<string, number>>;
  readonly libraries?: Libraries;
  readonly timeLimitSeconds?: number;
  /** Without these, uniting may take any time, and all the memory that there is. */
  readonly unitingLimitSeconds?: number;
  readonly memoryLimitMegabytes?: number;
}

/** One level of indentation, in whatever Madeup we write. */
export const INDENT = '  ';
