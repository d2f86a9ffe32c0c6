import { arrange } from './layout/arrange.js';
import { layoutOf, readLayout, type BlockLayout } from './layout/format.js';
import { align, linesOf, statementsOf } from './layout/lines.js';
import { programOf, type Board, type Piece } from './piece.js';
import { readProgram, type Libraries, type ReadProgram } from './text/read.js';
import { Care, writeBoard } from './text/write.js';

/** A text and the blocks that show it. */
export interface BlockProgram extends Omit<ReadProgram, 'pieces'> {
  readonly source: string;
  readonly libraries: Libraries;
  readonly board: Board;
}

function assemble(source: string, libraries: Libraries, read: ReadProgram, layout: BlockLayout | null) {
  const { pieces, ...rest } = read;
  return { ...rest, source, libraries, board: arrange(pieces, layout) };
}

/** Text to blocks. The layout may have been made for an earlier text, or be no layout at all. */
export function toBlocks(source: string, layout: unknown = null, libraries: Libraries = {}): BlockProgram {
  return assemble(source, libraries, readProgram(source, libraries), readLayout(layout));
}

/** The ids of the statements that do not mean in the text what they mean on the board. */
function misread(board: Board, read: readonly Piece[]): string[] {
  const statements = statementsOf(programOf(board));
  const [meant, got] = [linesOf(statements), linesOf(statementsOf(read))];
  const right = new Set(align(meant, got).filter((index, place) => meant[index]?.[1] === got[place][1]));
  return statements.flatMap(({ id, type }, index) => (right.has(index) || type === 'raw' ? [] : [id]));
}

/**
 * Blocks to text. Whatever was in the previous text keeps its spelling. The new text is then parsed, and any
 * statement that does not come back as it went is written again with more care. The board that is given back
 * is the one that was read from the text, so the two cannot disagree.
 */
export function toText(board: Board, previous: BlockProgram): BlockProgram {
  const { libraries } = previous;
  const care = new Map<string, number>();
  const attempt = () => {
    const source = writeBoard(board, previous, care);
    return { source, read: readProgram(source, libraries) };
  };
  let { source, read } = attempt();
  let wrong = misread(board, read.pieces);
  // One misread line can take others with it, so a round may be spent on each level of care twice over.
  for (let round = 0; wrong.length > 0 && round < 2 * Care.bracketAll; round++) {
    const raised = wrong.filter((id) => (care.get(id) ?? Care.asSpelt) < Care.bracketAll);
    if (raised.length === 0) break;
    for (const id of raised) care.set(id, (care.get(id) ?? Care.asSpelt) + 1);
    ({ source, read } = attempt());
    wrong = misread(board, read.pieces);
  }
  // Care cannot save a statement that an unfinished line of raw text has swallowed.
  if (wrong.filter((id) => care.delete(id)).length > 0) ({ source, read } = attempt());
  return assemble(source, libraries, read, layoutOf(board));
}
