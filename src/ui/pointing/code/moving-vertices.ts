import { ORIGIN } from '../../../geometry/math/vector.js';
import type { Tree } from '../../../language/tree.js';
import { axesOf, moved, UNIT_AXES, type Movable } from './movable.js';
import { addToNumbers, computedAmong } from './numbers.js';
import type { Passage } from './sequence.js';
import { isBuiltin, isCallTo } from './writing.js';

/** More handles than this would hide the path that they are on. */
export const MOST_MOVABLE_VERTICES = 100;

/** The vertices that a `moveto` or `move` of their own adds to the paths from one index up to another. */
export function movableVertices(
  tree: Tree,
  sequence: readonly Passage[],
  from: number,
  to: number,
): Movable[] {
  const names = ['moveto', 'move'].filter((name) => isBuiltin(tree, name));
  const vertices = sequence.flatMap(({ node, before, after }): Movable[] => {
    if (before.paths < from || before.paths >= to || !isCallTo(node, ...names)) return [];
    const straight = node.callee.name === 'move';
    return [
      {
        origin: after.cursor.position,
        axes: straight ? [before.cursor.forward, ORIGIN, ORIGIN] : axesOf(node, before),
        relative: straight,
        computed: UNIT_AXES.map((unit) => computedAmong(node, unit)),
        moveBy: (amounts) => moved(tree, addToNumbers(tree, node, amounts), node),
      },
    ];
  });
  return vertices.slice(0, MOST_MOVABLE_VERTICES);
}
