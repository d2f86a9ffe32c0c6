import { everyPiece, rootsOf, valuesOf, type Board, type Piece } from '../piece.js';
import { functionsAround, nameOf, parametersOf } from './names.js';

/** Renames every use of a name, except inside a function whose own parameter hides it. */
export function renameUses(roots: readonly Piece[], from: string, to: string): void {
  const hides = (piece: Piece) => piece.type === 'define' && parametersOf(piece).includes(from);
  for (const piece of everyPiece(roots, (each) => !hides(each))) {
    if (nameOf(piece) !== from || piece.type === 'define' || piece.type === 'import') continue;
    if (piece.type === 'call') piece.shape.name = to;
    else piece.fields.NAME = to;
  }
}

/** Renames the variable that a block uses. A parameter's uses then follow it, in its own function alone. */
export function renameVariable(board: Board, id: string, from: string, to: string): void {
  const owner = functionsAround(board, id).findLast((around) => parametersOf(around).includes(from));
  if (owner) valuesOf(owner)[parametersOf(owner).indexOf(from)].fields.NAME = to;
  else renameUses(rootsOf(board), from, to);
}
