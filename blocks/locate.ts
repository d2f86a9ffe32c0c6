import type { Span } from '../src/language/source.js';
import { isLiteral, programOf, valuesOf, type Board, type Piece } from './piece.js';

/** The innermost visible block whose text holds a span. A span that leaves its first block counts as that block's. */
export function pieceAt(board: Board, span: Span): Piece | undefined {
  const holding = (pieces: readonly Piece[], end: number) =>
    pieces.find(({ spelling }) => spelling && spelling.span.start <= span.start && end <= spelling.span.end);
  let found = holding(programOf(board), span.start);
  while (found && !found.collapsed) {
    const values = valuesOf(found).filter((value) => !isLiteral(value));
    const inner = holding([...values, ...Object.values(found.bodies).flat()], span.end);
    if (!inner) break;
    found = inner;
  }
  return found;
}
