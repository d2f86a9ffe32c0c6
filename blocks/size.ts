import type { Libraries } from '../src/language/source.js';
import { message } from '../src/messages/message.js';
import { fail } from '../src/messages/user-error.js';
import { LONGEST_COLUMN } from './layout/apply.js';
import { everyNode, rootsOf, valuesOf, type BlockNode } from './model/block-node.js';
import { toBlocks, type BlockProgram } from './program.js';
import { MOST_DEPTH } from './text/read.js';

/** Past these a program stays in text: Blockly would take too long to draw it. */
export const sizeLimits = {
  characters: 500_000,
  /** Numbers and words typed into sockets count too, since each is drawn as a block. */
  blocks: 10_000,
  /** Blocks in a row inside one loop, choice or function, which cannot be cut into stacks. */
  column: LONGEST_COLUMN,
  depth: MOST_DEPTH,
} as const;

/** Blockly draws each block inside the one above it, so an inner column adds to the part of the outer one above it. */
function columnIn(node: BlockNode): number {
  const inBodies = Object.values(node.bodies).flatMap((body) =>
    body.map((each, index) => index + 1 + columnIn(each)),
  );
  return Math.max(0, ...inBodies, ...valuesOf(node).map(columnIn));
}

/** `toBlocks`, for a program that is to be drawn. Throws a `UserError` past any of the limits. */
export function toBlocksWithinLimits(source: string, layout?: unknown, libraries?: Libraries): BlockProgram {
  const { characters, blocks, column } = sizeLimits;
  if (source.length > characters) fail(message('blocks-too-long', { most: characters }));
  const program = toBlocks(source, layout, libraries);
  const roots = rootsOf(program.board);
  if (everyNode(roots).length > blocks) fail(message('blocks-too-many', { most: blocks }));
  if (roots.some((root) => columnIn(root) > column)) fail(message('blocks-too-tall', { most: column }));
  return program;
}
