import { canResize, itemsOf, type Resize } from '../look.js';
import { everyPiece, isLiteral, makePiece, newId, rootsOf, type Board, type Piece } from '../piece.js';
import { suggestedValue, valueFrom } from '../snippet.js';
import { words } from '../words.js';
import { freeName, functionsIn, namesIn } from './names.js';

/** How far to the right of its stack a value is parked. */
const ASIDE = 420;

/** Keeps a block that has lost its socket on the board, where the child can find it. */
export function setAside(board: Board, owner: Piece, value: Piece | null | undefined): void {
  if (!value || isLiteral(value) || value.type === 'parameter') return;
  const stack = board.stacks.find(({ pieces }) => everyPiece(pieces).includes(owner));
  const { x, y } = stack?.at ?? { x: 0, y: 0 };
  board.parked.push({ piece: value, at: { x: x + ASIDE, y: y + 48 * board.parked.length } });
}

function resizeCall({ shape }: Piece, way: Resize): void {
  const parameters = shape.parameters ?? [];
  if (!shape.owner) {
    shape.parameters = way === 'more' ? [...parameters, { name: '' }] : parameters.slice(0, -1);
  } else if (way === 'more') delete parameters.find(({ folded }) => folded)!.folded;
  else parameters.findLast(({ optional, folded }) => optional && !folded)!.folded = true;
}

function resizeShape(piece: Piece, way: Resize): void {
  const { type, shape } = piece;
  const more = way === 'more';
  if (type === 'call') return resizeCall(piece, way);
  // An `if` gains its `else` first, and loses it last.
  const counts = type === 'if' ? (more ? shape.extra : shape.count! > 1) : shape.count !== undefined;
  if (counts) shape.count! += more ? 1 : -1;
  else if (more) shape.extra = true;
  else delete shape.extra;
}

function newValue(board: Board, piece: Piece, socket: string): Piece | null {
  if (piece.type === 'if') return valueFrom('1 < 2');
  if (piece.type !== 'define') return suggestedValue(piece, socket);
  const taken = namesIn([...everyPiece([piece]), ...functionsIn(board)]);
  return makePiece('parameter', { id: newId(), fields: { NAME: freeName(words.names.parameter, taken) } });
}

/** Gives a block one part more or fewer. Blocks in a part that goes are kept on the board, switched off. */
export function resize(board: Board, id: string, way: Resize): void {
  const piece = everyPiece(rootsOf(board)).find((each) => each.id === id);
  if (!piece || !canResize(piece, way)) return;
  resizeShape(piece, way);
  const { sockets, bodies } = piece;
  const kept: Pick<Piece, 'sockets' | 'bodies'> = { sockets: {}, bodies: {} };
  for (const item of itemsOf(piece)) {
    if ('body' in item) kept.bodies[item.body] = bodies[item.body] ?? [];
    if (!('socket' in item)) continue;
    kept.sockets[item.socket] =
      item.socket in sockets ? sockets[item.socket] : newValue(board, piece, item.socket);
  }
  Object.assign(piece, kept);
  for (const [name, value] of Object.entries(sockets))
    if (!(name in kept.sockets)) setAside(board, piece, value);
  for (const [name, pieces] of Object.entries(bodies)) {
    if (name in kept.bodies || pieces.length === 0) continue;
    for (const each of pieces) if (each.type !== 'comment') each.disabled = true;
    board.stacks.push({ pieces, at: null });
  }
}
