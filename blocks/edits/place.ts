import { MARGIN } from '../layout/spread.js';
import type { Board } from '../model/block-node.js';

const LOOSE_COLUMN = { x: 560, step: 56 };

/** Lines the stacks up in the order they run, with the loose values beside them. */
export function tidyUp(board: Board): void {
  for (const stack of board.stacks) stack.at = null;
  board.loose.forEach(
    (loose, index) => (loose.at = { x: LOOSE_COLUMN.x, y: MARGIN + index * LOOSE_COLUMN.step }),
  );
}

/** Moves a new loose block to the end of the program, which is where a tap in the toolbox puts it. */
export function appendToProgram(board: Board, id: string): void {
  const index = board.stacks.findIndex(({ nodes }) => nodes[0].id === id);
  if (index < 0) return;
  const [{ nodes }] = board.stacks.splice(index, 1);
  const last = board.stacks.at(-1);
  if (last && ![nodes[0], last.nodes.at(-1)!].some(({ type }) => type === 'define'))
    last.nodes.push(...nodes);
  else board.stacks.push({ nodes, at: null });
}
