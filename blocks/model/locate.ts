import type { Span } from '../../src/language/source.js';
import { isLiteral, topLevelOf, valuesOf, type BlockNode, type Board } from './block-node.js';

/** The innermost visible block whose text holds a span. A span that leaves its first block counts as that block's. */
export function nodeAt(board: Board, span: Span): BlockNode | undefined {
  const holding = (nodes: readonly BlockNode[], end: number) =>
    nodes.find(({ spelling }) => spelling && spelling.span.start <= span.start && end <= spelling.span.end);
  let found = holding(topLevelOf(board), span.start);
  while (found && !found.collapsed) {
    const values = valuesOf(found).filter((value) => !isLiteral(value));
    const inner = holding([...values, ...Object.values(found.bodies).flat()], span.end);
    if (!inner) break;
    found = inner;
  }
  return found;
}
