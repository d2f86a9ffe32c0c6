import type { Checkpoint } from '../../../engine/survey.js';
import { transformDirection } from '../../../geometry/math/matrix.js';
import { cross, type Vec3 } from '../../../geometry/math/vector.js';
import type { TextEdit } from '../../../language/fix.js';
import type { Span } from '../../../language/source.js';
import type { CallNode, Tree } from '../../../language/tree.js';
import { edited, type Rewrite } from './writing.js';

export type Axes = readonly [Vec3, Vec3, Vec3];

/** A shape or a vertex that can be dragged. Each of its axes belongs to one number in the program. */
export interface Movable {
  readonly origin: Vec3;
  /** How far it goes, and which way, when each number grows by 1. */
  readonly axes: Axes;
  /** Whether the axes are the cursor's right, forward and up, and not x, y and z. */
  readonly relative: boolean;
  /** For each axis, the code that computes its number, if that is not simply typed. */
  readonly computed: readonly (Span | undefined)[];
  /** That code is a whole statement, which runs more than once. */
  readonly repeated?: boolean;
  /** The program with these amounts added to the numbers, and where the thing's own statement then is. */
  moveBy(amounts: Vec3): Rewrite;
}

export const UNIT_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The cursor's right, forward and up, which are the axes of a `jump`. */
export const cursorAxes = ({ cursor: { forward, up } }: Checkpoint): Axes => [
  cross(forward, up),
  forward,
  up,
];

/** The axes of a `jumpto`, `moveto` or `jump`, as things stood when it ran. */
export function axesOf({ callee }: CallNode, at: Checkpoint): Axes {
  if (callee.name === 'jump') return cursorAxes(at);
  const [x, y, z] = UNIT_AXES.map((axis) => transformDirection(at.transform, axis));
  return [x, y, z];
}

export function displacement([x, y, z]: Axes, [a, b, c]: Vec3): Vec3 {
  return [x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c];
}

/** Applies edits, and follows a statement through them. */
export function moved(tree: Tree, edits: readonly TextEdit[], { start, end }: Span): Rewrite {
  const growth = (counts: (edit: Span) => boolean) =>
    edits.reduce((sum, edit) => sum + (counts(edit) ? edit.text.length - (edit.end - edit.start) : 0), 0);
  const written = {
    start: start + growth((edit) => edit.end <= start),
    end: end + growth((edit) => edit.end <= end),
  };
  return { source: edited(tree, edits), written };
}
