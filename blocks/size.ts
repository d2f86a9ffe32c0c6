import { LONGEST_COLUMN } from './layout/apply.js';
import { everyNode, rootsOf, valuesOf, type BlockNode } from './model/block-node.js';
import { toBlocks, type BlockProgram } from './program.js';
import { MOST_DEPTH, TooDeep, type Libraries } from './text/read.js';

/** Past these a program stays in text: Blockly would take too long to draw it. */
export const sizeLimits = {
  characters: 500_000,
  /** Numbers and words typed into sockets count too, since each is drawn as a block. */
  blocks: 10_000,
  /** Blocks in a row inside one loop, choice or function, which cannot be cut into stacks. */
  column: LONGEST_COLUMN,
  depth: MOST_DEPTH,
} as const;

export type Excess = keyof typeof sizeLimits;

export class TooBig extends Error {
  readonly most: number;

  constructor(readonly excess: Excess) {
    super(`Past the limit on ${excess}`);
    this.most = sizeLimits[excess];
  }
}

/** Blockly draws each block inside the one above it, so an inner column adds to the part of the outer one above it. */
function columnIn(node: BlockNode): number {
  const inBodies = Object.values(node.bodies).flatMap((body) =>
    body.map((each, index) => index + 1 + columnIn(each)),
  );
  return Math.max(0, ...inBodies, ...valuesOf(node).map(columnIn));
}

/** `toBlocks`, for a program that is to be drawn. Throws `TooBig` past any of the limits. */
export function toBlocksWithinLimits(source: string, layout?: unknown, libraries?: Libraries): BlockProgram {
  if (source.length > sizeLimits.characters) throw new TooBig('characters');
  try {
    const program = toBlocks(source, layout, libraries);
    const nodes = everyNode(rootsOf(program.board));
    if (nodes.length > sizeLimits.blocks) throw new TooBig('blocks');
    if (rootsOf(program.board).some((root) => columnIn(root) > sizeLimits.column)) throw new TooBig('column');
    return program;
  } catch (error) {
    throw error instanceof TooDeep ? new TooBig('depth') : error;
  }
}
