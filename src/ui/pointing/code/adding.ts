import type { Ending } from '../../../engine/survey.js';
import { IDENTITY } from '../../../geometry/math/matrix.js';
import type { Vec3 } from '../../../geometry/math/vector.js';
import { parse } from '../../../interpreter/parse.js';
import type { TextEdit } from '../../../language/fix.js';
import type { CallNode, Tree } from '../../../language/tree.js';
import type { Stance } from '../snapping/surface.js';
import { typedNumber } from './numbers.js';
import {
  append,
  callText,
  edited,
  replace,
  insertAfter,
  insertBefore,
  isCallTo,
  mainStatements,
  removeStatement,
  type Rewrite,
} from './writing.js';

/** What an outline becomes: pulled along an axis, or spun round one. */
export interface Solidifying {
  readonly name: 'extrude' | 'revolve';
  readonly axis: Vec3;
  readonly leastLength?: number;
}

const EXTRUDED_LENGTH = 5;
/** With fewer sides than `least`, a revolved outline does not look round. */
const SIDES = { least: 16, written: 48 };

/** The lines that end a transform and carving, so that what follows is added just where its numbers say. */
function plainStart(tree: Tree, { transform, carving }: Ending): string[] {
  const transformed = transform.some((value, index) => value !== IDENTITY[index]);
  return [...(transformed ? [callText(tree, 'identity')] : []), ...(carving ? [callText(tree, 'add')] : [])];
}

/** Shows the last statement that was written. */
function rewrite(tree: Tree, edits: readonly TextEdit[]): Rewrite {
  const source = edited(tree, edits);
  const { start, end } = mainStatements(parse(source)).at(-1)!;
  return { source, written: { start, end } };
}

/** The `jumpto`, `straighten` and turns with which the program ends, if it does, and all their numbers are typed. */
function lastStance(tree: Tree): CallNode[] {
  const rest = [...mainStatements(tree)];
  const take = (name: string) => {
    const last = rest.at(-1);
    if (!isCallTo(last, name) || last.args.some(({ value }) => typedNumber(value) === undefined)) return [];
    rest.pop();
    return [last];
  };
  const [pitch, yaw, straighten, jumpto] = ['pitch', 'yaw', 'straighten', 'jumpto'].map(take);
  return jumpto.length > 0 && straighten.length > 0 ? [...jumpto, ...straighten, ...yaw, ...pitch] : [];
}

/**
 * Ends a program by standing the cursor somewhere, in place of any such move that ends it already.
 * `part` is that of the face: the next shape joins it, unless the program has just begun a new part.
 */
export function standAt(tree: Tree, ending: Ending, { position, yaw, pitch }: Stance, part = ''): Rewrite {
  const moves = [
    callText(tree, 'jumpto', ...position),
    callText(tree, 'straighten'),
    ...(yaw ? [callText(tree, 'yaw', yaw)] : []),
    ...(pitch ? [callText(tree, 'pitch', pitch)] : []),
  ];
  const returns = part !== '' && part !== ending.part && !ending.partIsEmpty && !/["\\\r\n]/.test(part);
  const naming = returns ? [callText(tree, 'part', `"${part}"`)] : [];
  const old = lastStance(tree);
  if (old.length === 0)
    return rewrite(tree, [append(tree, [...plainStart(tree, ending), ...naming, ...moves])]);

  const above = mainStatements(tree).at(-old.length - 1);
  return rewrite(tree, [
    ...naming.map((text) =>
      isCallTo(above, 'part') ? replace(above, text) : insertBefore(tree, old[0], text),
    ),
    ...plainStart(tree, ending).map((line) => insertBefore(tree, old[0], line)),
    ...old.map((span, index) => (moves[index] ? replace(span, moves[index]) : removeStatement(tree, span))),
    ...(moves.length > old.length ? [insertAfter(tree, old.at(-1)!, moves.slice(old.length))] : []),
  ]);
}

/** Ends a program with a path of its own through some corners, and the solid made from it. */
export function addOutline(tree: Tree, ending: Ending, corners: readonly Vec3[], made: Solidifying): Rewrite {
  const spun = made.name === 'revolve';
  const lines = [
    ...plainStart(tree, ending),
    ...(ending.pathLength > 0 ? [callText(tree, 'forget')] : []),
    ...(spun && (ending.sides ?? 0) < SIDES.least ? [`nsides = ${SIDES.written}`] : []),
    ...corners.map((corner) => callText(tree, 'moveto', ...corner)),
    callText(tree, made.name, ...made.axis, spun ? 360 : Math.max(EXTRUDED_LENGTH, made.leastLength ?? 0)),
  ];
  return rewrite(tree, [append(tree, lines)]);
}
