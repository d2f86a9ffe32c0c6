import type { Turn } from '../geometry/path/cursor.js';
import type { CallSite } from '../language/runtime/sites.js';
import type { Span } from '../language/source.js';
import type { Pose, RecordedPath, Scene } from './result.js';

export interface Variable {
  readonly name: string;
  /** As it would print, cut short if it is long. */
  readonly value: string;
}

/** One statement, and how things stood just after it. A run's lists only grow, so their lengths recall them. */
export interface TraceStep {
  /** Null for step 0, which is how things stood at the start. */
  readonly span: Span | null;
  readonly cursor: Pose;
  /** The turn that brought the cursor to that heading, if one did. */
  readonly turn: Turn | null;
  readonly variables: readonly Variable[];
  readonly printedLines: number;
  readonly finishedPaths: number;
  /** The vertices so far of the path after the finished ones. */
  readonly pathLength: number;
  readonly solids: number;
}

export interface Trace {
  readonly steps: readonly TraceStep[];
  /** False if the program had more steps than a trace holds. */
  readonly complete: boolean;
  /** Every path in order, the unfinished one last. */
  readonly paths: readonly RecordedPath[];
  readonly output: readonly string[];
  readonly sites: readonly CallSite[];
}

/** The model as it stood after some of its solids. */
export type PartialModel = Pick<Scene, 'meshes' | 'bounds' | 'uncarved'>;
