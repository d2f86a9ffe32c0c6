import { MARGIN } from '../layout/spread.js';
import type { Board } from '../piece.js';

const PARKING = { x: 560, step: 56 };

/** Lines the stacks up in the order they run, with the parked values beside them. */
export function tidyUp(board: Board): void {
  for (const stack of board.stacks) stack.at = null;
  board.parked.forEach((parked, index) => (parked.at = { x: PARKING.x, y: MARGIN + index * PARKING.step }));
}

/** Moves a new loose block to the end of the program, which is where a tap in the toolbox puts it. */
export function appendToProgram(board: Board, id: string): void {
  const index = board.stacks.findIndex(({ pieces }) => pieces[0].id === id);
  if (index < 0) return;
  const [{ pieces }] = board.stacks.splice(index, 1);
  const last = board.stacks.at(-1);
  if (last && ![pieces[0], last.pieces.at(-1)!].some(({ type }) => type === 'define'))
    last.pieces.push(...pieces);
  else board.stacks.push({ pieces, at: null });
}
