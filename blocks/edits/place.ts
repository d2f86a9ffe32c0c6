import { byRunningOrder, MARGIN } from '../layout/spread.js';
import { everyNode, isLiteral, newId, rootsOf, type Board } from '../model/block-node.js';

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

/** A stack whose first block is deleted closes up. Starting a block lower, it could run after one beside it. */
export function holdPlaces(board: Board, previous: Board): void {
  const remaining = new Set(everyNode(rootsOf(board)).map(({ id }) => id));
  for (const { nodes, at } of previous.stacks) {
    if (!at || remaining.has(nodes[0].id)) continue;
    const stack = board.stacks.find((each) => each.nodes[0].id === nodes[1]?.id);
    if (!stack || board.stacks.some((each) => !each.at)) continue;
    stack.at = at;
    board.stacks.sort((a, b) => byRunningOrder(a.at!, b.at!));
  }
}

/** Copies a statement and those below it, as a stack that runs next after theirs. Gives the copy's id. */
export function duplicateFrom(board: Board, id: string): string | undefined {
  for (const [index, { nodes }] of board.stacks.entries()) {
    const columns = [nodes, ...everyNode(nodes).flatMap(({ bodies }) => Object.values(bodies))];
    const column = columns.find((each) => each.some((node) => node.id === id));
    if (!column) continue;
    const copies = structuredClone(column.slice(column.findIndex((node) => node.id === id)));
    for (const node of everyNode(copies)) if (!isLiteral(node)) node.id = newId();
    board.stacks.splice(index + 1, 0, { nodes: copies, at: null });
    return copies[0].id;
  }
  return undefined;
}
