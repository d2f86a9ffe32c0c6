import { byRunningOrder, MARGIN } from '../layout/spread.js';
import { everyNode, isLiteral, newId, type BlockStack, type Board } from '../model/block-node.js';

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

/**
 * Keeps a stack's top where it was when its first block is deleted, or others are put above or round that block. So
 * it keeps the room above it, and its turn to run among the stacks beside it.
 */
export function holdPlaces(board: Board, previous: Board): void {
  if ([...board.stacks, ...previous.stacks].some(({ at }) => !at)) return;
  const stackOf = new Map(
    board.stacks.flatMap((stack) => everyNode(stack.nodes).map(({ id }) => [id, stack])),
  );
  const placeOf = new Map(previous.stacks.map(({ nodes, at }) => [nodes[0].id, at!]));
  const hasStayed = ({ nodes, at }: BlockStack) =>
    placeOf.has(nodes[0].id) && byRunningOrder(placeOf.get(nodes[0].id)!, at!) === 0;
  for (const { nodes, at } of previous.stacks) {
    const [first, second] = [nodes[0].id, nodes[1]?.id];
    const [holder, heir] = [stackOf.get(first), stackOf.get(second)];
    if (holder && holder.nodes[0].id !== first && !hasStayed(holder)) holder.at = at;
    else if (!holder && heir && heir.nodes[0].id === second) heir.at = at;
  }
  board.stacks.sort((a, b) => byRunningOrder(a.at!, b.at!));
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
