import {
  everyNode,
  isLiteral,
  makeNode,
  newId,
  rootsOf,
  type BlockNode,
  type Board,
} from '../model/block-node.js';
import { canResize, partsOf, type Resize } from '../model/describe.js';
import { suggestedValue, valueFrom } from '../text/snippet.js';
import { freeName, functionsIn, namesIn, newName } from './names.js';

/** How far along from its stack a loose block is put. */
const ASIDE = 420;

/** Keeps a block that has lost its socket on the board, where the child can find it. */
export function keepLoose(board: Board, owner: BlockNode, value: BlockNode | null | undefined): void {
  if (!value || isLiteral(value) || value.type === 'parameter') return;
  const stack = board.stacks.find(({ nodes }) => everyNode(nodes).includes(owner));
  const { x, y } = stack?.at ?? { x: 0, y: 0 };
  board.loose.push({ node: value, at: { x: x + ASIDE, y: y + 48 * board.loose.length } });
}

function resizeCall({ shape }: BlockNode, way: Resize): void {
  const parameters = shape.parameters ?? [];
  if (!shape.owner) {
    shape.parameters = way === 'more' ? [...parameters, { name: '' }] : parameters.slice(0, -1);
  } else if (way === 'more') delete parameters.find(({ folded }) => folded)!.folded;
  else parameters.findLast(({ optional, folded }) => optional && !folded)!.folded = true;
}

function resizeShape(node: BlockNode, way: Resize): void {
  const { type, shape } = node;
  const more = way === 'more';
  if (type === 'call') return resizeCall(node, way);
  // An `if` gains its `else` first, and loses it last.
  const counts = type === 'if' ? (more ? shape.extra : shape.count! > 1) : shape.count !== undefined;
  if (counts) shape.count! += more ? 1 : -1;
  else if (more) shape.extra = true;
  else delete shape.extra;
}

function newValue(board: Board, node: BlockNode, socket: string): BlockNode | null {
  if (node.type === 'if') return valueFrom('1 < 2');
  if (node.type !== 'define') return suggestedValue(node, socket);
  const taken = namesIn([...everyNode([node]), ...functionsIn(board)]);
  return makeNode('parameter', {
    id: newId(),
    fields: { NAME: freeName(newName('new-name-parameter'), taken) },
  });
}

/** Gives a block one part more or fewer. Blocks in a part that goes are kept on the board, switched off. */
export function resize(board: Board, id: string, way: Resize): void {
  const node = everyNode(rootsOf(board)).find((each) => each.id === id);
  if (!node || !canResize(node, way)) return;
  resizeShape(node, way);
  const { sockets, bodies } = node;
  const kept: Pick<BlockNode, 'sockets' | 'bodies'> = { sockets: {}, bodies: {} };
  for (const item of partsOf(node)) {
    if ('body' in item) kept.bodies[item.body] = bodies[item.body] ?? [];
    if (!('socket' in item)) continue;
    kept.sockets[item.socket] =
      item.socket in sockets ? sockets[item.socket] : newValue(board, node, item.socket);
  }
  Object.assign(node, kept);
  for (const [name, value] of Object.entries(sockets))
    if (!(name in kept.sockets)) keepLoose(board, node, value);
  for (const [name, nodes] of Object.entries(bodies)) {
    if (name in kept.bodies || nodes.length === 0) continue;
    for (const each of nodes) if (each.type !== 'comment') each.disabled = true;
    board.stacks.push({ nodes, at: null });
  }
}
