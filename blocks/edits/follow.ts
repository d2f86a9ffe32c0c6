import {
  everyPiece,
  isLiteral,
  rootsOf,
  valuesOf,
  type Board,
  type ParameterShape,
  type Piece,
} from '../piece.js';
import { suggestedValue } from '../snippet.js';
import { freeName, functionsIn, nameOf, namesIn } from './names.js';
import { renameUses } from './rename.js';
import { setAside } from './resize.js';

/** A function that is new or renamed gets a name of its own, and its calls follow. */
function followName(board: Board, definition: Piece, old: Piece | undefined): void {
  const was = old?.fields.NAME;
  if (was === definition.fields.NAME) return;
  const others = everyPiece(rootsOf(board)).filter((piece) => piece !== definition);
  // Calls that have lost their function may be waiting for just this name.
  const taken = namesIn(others.filter(({ type }) => !['call', 'reference', 'variable'].includes(type)));
  const wanted = definition.fields.NAME;
  const name = (definition.fields.NAME = freeName(wanted || (was ?? ''), taken, true));
  if (was === undefined) renameUses(definition.bodies.DO, wanted, name);
  else if (!taken.has(was)) renameUses(rootsOf(board), was, name);
}

function closeUpParameters(definition: Piece): void {
  const parameters = valuesOf(definition);
  definition.shape.count = parameters.length;
  definition.sockets = Object.fromEntries(parameters.map((parameter, index) => [`P${index}`, parameter]));
}

function followParameterNames(board: Board, definition: Piece, old: Piece): void {
  for (const parameter of valuesOf(definition)) {
    const was = valuesOf(old).find(({ id }) => id === parameter.id)?.fields.NAME;
    if (was === undefined || was === parameter.fields.NAME) continue;
    const others = everyPiece([definition]).filter((piece) => piece !== parameter && nameOf(piece) !== was);
    parameter.fields.NAME = freeName(
      parameter.fields.NAME || was,
      namesIn([...others, ...functionsIn(board)]),
    );
    renameUses(definition.bodies.DO, was, parameter.fields.NAME);
  }
}

/** Each call keeps its arguments for the parameters that remain, and gets a value for a new one. */
function followParameters(board: Board, definition: Piece, old: Piece): void {
  const [before, after] = [valuesOf(old), valuesOf(definition)];
  const summary = (parameters: Piece[]) =>
    parameters.map(({ fields, shape }) => [fields.NAME, !shape.extra]).join();
  if (summary(before) === summary(after)) return;
  for (const call of everyPiece(rootsOf(board))) {
    const { name, owner, parameters: shown = [] } = call.shape;
    if (owner !== 'program' || name !== definition.fields.NAME || shown.length !== before.length) continue;
    const { sockets } = call;
    call.sockets = {};
    call.shape.parameters = after.map(({ id, fields, shape }, index): ParameterShape => {
      const was = `A${before.findIndex((parameter) => parameter.id === id)}`;
      if (shape.extra && !(was in sockets)) return { name: fields.NAME, optional: true, folded: true };
      call.sockets[`A${index}`] = was in sockets ? sockets[was] : suggestedValue(call, `A${index}`);
      delete sockets[was];
      return shape.extra ? { name: fields.NAME, optional: true } : { name: fields.NAME };
    });
    for (const value of Object.values(sockets)) setAside(board, call, value);
  }
}

function followAlias(board: Board, piece: Piece, was: string): void {
  if (was === piece.fields.ALIAS) return;
  const others = everyPiece(rootsOf(board)).filter((each) => each !== piece);
  const alias = (piece.fields.ALIAS = freeName(piece.fields.ALIAS || was, namesIn(others)));
  for (const name of namesIn(others)) {
    if (name?.startsWith(`${was}.`)) renameUses(rootsOf(board), name, alias + name.slice(was.length));
  }
}

/** A socket whose block was taken out gets a plain value back, where there is a sensible one to type over. */
function refill(piece: Piece, old: Piece): void {
  for (const [name, value] of Object.entries(piece.sockets)) {
    if (value || !old.sockets[name]) continue;
    const suggested = suggestedValue(piece, name);
    if (suggested && isLiteral(suggested)) piece.sockets[name] = suggested;
  }
}

/** Carries what a child changed on one block through to the blocks that depend on it. */
export function follow(board: Board, previous: Board): void {
  // A parameter that was copied or pulled off its function can only be a use of it.
  for (const { piece } of board.parked) {
    if (piece.type === 'parameter') Object.assign(piece, { type: 'variable', shape: {}, sockets: {} });
  }
  const before = new Map(everyPiece(rootsOf(previous)).map((piece) => [piece.id, piece]));
  for (const piece of everyPiece(rootsOf(board))) {
    const found = isLiteral(piece) ? undefined : before.get(piece.id);
    const old = found?.type === piece.type ? found : undefined;
    if (piece.type === 'define') {
      closeUpParameters(piece);
      followName(board, piece, old);
    }
    if (!old) continue;
    refill(piece, old);
    if (piece.type === 'import') followAlias(board, piece, old.fields.ALIAS);
    if (piece.type !== 'define') continue;
    followParameterNames(board, piece, old);
    followParameters(board, piece, old);
  }
}
