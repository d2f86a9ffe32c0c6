import type { Measures } from '../../../geometry/measure/measure.js';
import type { PartMesh } from '../../../geometry/mesh/mesh.js';
import type { CallResult } from '../../../interpreter/interpret.js';
import type { Tree } from '../../../language/tree.js';
import type { Value } from '../../../language/values.js';
import type { Message } from '../../../messages/message.js';

/** Something to draw or compare: solids, and paths as x, y, z for each vertex. */
export interface Figure {
  readonly meshes: readonly PartMesh[];
  readonly paths: readonly Float32Array[];
}

export interface Difference {
  /** The target where it was compared. */
  readonly ghost: Figure;
  readonly missing: Figure;
  readonly extra: Figure;
}

/** What a check says about work that fails it. */
export interface Feedback {
  readonly message: Message;
  readonly difference?: Difference;
}

/** What a judge is given for each subject that a check can have. */
interface Subjects {
  /** The code, and what it prints. */
  program: {
    readonly tree: Tree;
    readonly output: readonly string[];
    /** The functions that the step's checks call. */
    readonly calledByChecks: readonly string[];
    readonly call: (name: string, args: readonly Value[]) => Promise<CallResult>;
  };
  path: Pick<Figure, 'paths'>;
  /** Whatever was made, even if that is nothing. */
  figure: Figure;
  /** Work with no model fails before the judge is asked. A sheet will do. */
  model: Figure & { readonly measures: Measures };
  /** The same, but a sheet will not do. */
  solid: Subjects['model'];
}

export interface Needs {
  readonly subject: keyof Subjects;
  /** Whether the subject is compared with the solution's, which is then shown as a ghost and kept in a hand-out. */
  readonly target: boolean;
}

/** A finished run. A judge's types show it only as much as its check says that it needs. */
export type Evidence<Needed extends Needs> = Subjects[Needed['subject']] &
  (Needed['target'] extends true ? { readonly target: Figure } : unknown);
