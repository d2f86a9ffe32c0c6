import type { Libraries } from '../../src/language/source.js';
import { everyNode, newId, type BlockNode } from '../model/block-node.js';
import { suggestionFor, type BlockHead } from '../model/describe.js';
import { readProgram } from './read.js';

/** New blocks for the last statement of some Madeup text; the lines before it may define what it uses. */
export function statementFrom(source: string, libraries?: Libraries): BlockNode {
  const node = readProgram(source, libraries).nodes.at(-1)!;
  for (const each of everyNode([node])) each.id = newId();
  return node;
}

/** New blocks for a value. */
export const valueFrom = (source: string): BlockNode | null =>
  statementFrom(`(${source})`).sockets.VALUE ?? null;

export function suggestedValue(head: BlockHead, socket: string): BlockNode | null {
  const text = suggestionFor(head, socket);
  if (text === undefined) return null;
  // Only in its setting is a list of three numbers read as a colour.
  return head.type === 'setting'
    ? statementFrom(`${head.shape.name} = ${text}`).sockets.VALUE
    : valueFrom(text);
}
