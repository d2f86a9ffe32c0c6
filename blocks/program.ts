import type { Libraries } from '../src/language/source.js';
import { applyLayout } from './layout/apply.js';
import { align, fingerprintsOf, statementsOf } from './layout/fingerprints.js';
import { layoutOf, readLayout, type BlockLayout } from './layout/format.js';
import { topLevelOf, type BlockNode, type Board } from './model/block-node.js';
import { readProgram, type ReadProgram } from './text/read.js';
import { Reformat, writeBoard } from './text/write.js';

/** A text and the blocks that show it. */
export interface BlockProgram extends Omit<ReadProgram, 'nodes'> {
  readonly source: string;
  readonly libraries: Libraries;
  readonly board: Board;
}

function assemble(source: string, libraries: Libraries, read: ReadProgram, layout: BlockLayout | null) {
  const { nodes, ...rest } = read;
  return { ...rest, source, libraries, board: applyLayout(nodes, layout) };
}

/** Text to blocks. The layout may have been made for an earlier text, or be no layout at all. */
export function toBlocks(source: string, layout: unknown = null, libraries: Libraries = {}): BlockProgram {
  return assemble(source, libraries, readProgram(source, libraries), readLayout(layout));
}

/** The ids of the statements that do not mean in the text what they mean on the board. */
function misread(board: Board, read: readonly BlockNode[]): string[] {
  const statements = statementsOf(topLevelOf(board));
  const [meant, got] = [fingerprintsOf(statements), fingerprintsOf(statementsOf(read))];
  const right = new Set(align(meant, got).filter((index, place) => meant[index]?.[1] === got[place][1]));
  return statements.flatMap(({ id, type }, index) => (right.has(index) || type === 'raw' ? [] : [id]));
}

/**
 * Blocks to text. Whatever was in the previous text keeps its spelling. The new text is then parsed, and any
 * statement that does not come back as it went is written again at the next `Reformat` level. The board that is given back
 * is the one that was read from the text, so the two cannot disagree.
 */
export function toText(board: Board, previous: BlockProgram): BlockProgram {
  const { libraries } = previous;
  const reformat = new Map<string, number>();
  const attempt = () => {
    const source = writeBoard(board, previous, reformat);
    return { source, read: readProgram(source, libraries) };
  };
  let { source, read } = attempt();
  let wrong = misread(board, read.nodes);
  // One misread line can take others with it, so there are twice as many rounds as levels.
  for (let round = 0; wrong.length > 0 && round < 2 * Reformat.bracketAll; round++) {
    const raised = wrong.filter((id) => (reformat.get(id) ?? Reformat.none) < Reformat.bracketAll);
    if (raised.length === 0) break;
    for (const id of raised) reformat.set(id, (reformat.get(id) ?? Reformat.none) + 1);
    ({ source, read } = attempt());
    wrong = misread(board, read.nodes);
  }
  // What is still misread follows raw text with an open bracket or comment, which takes in the next lines however
  // they are written. Reformatting those statements gains nothing, so they get their own spelling back.
  if (wrong.filter((id) => reformat.delete(id)).length > 0) ({ source, read } = attempt());
  return assemble(source, libraries, read, layoutOf(board));
}
