import * as Blockly from 'blockly/core';
import { byRunningOrder } from '../layout/spread.js';
import { isLiteral, type BlockNode, type Board } from '../model/block-node.js';
import { blockTypeOf, headOf } from './definitions.js';
import { positionOf } from './position.js';

type State = Blockly.serialization.blocks.State;

/** A node as Blockly's JSON, for a flyout. */
export function stateOf(node: BlockNode, parent?: BlockNode, socket?: string): State {
  const inputs: NonNullable<State['inputs']> = {};
  for (const [name, value] of Object.entries(node.sockets)) {
    if (value) inputs[name] = { [isLiteral(value) ? 'shadow' : 'block']: stateOf(value, node, name) };
  }
  for (const [name, body] of Object.entries(node.bodies)) {
    const chain = (next: State | undefined, each: BlockNode): State => ({
      ...stateOf(each),
      next: next && { block: next },
    });
    if (body.length > 0) inputs[name] = { block: body.reduceRight(chain, undefined) };
  }
  const extraState = isLiteral(node) ? undefined : node.shape;
  return { type: blockTypeOf(node.type, parent, socket), extraState, fields: node.fields, inputs };
}

/** Spaces round these are no part of the text that they make. */
const TRIMMED = /^(COMMENT|NOTE)/;

export function nodeOf(block: Blockly.Block): BlockNode {
  const { type, shape } = headOf(block);
  const node: BlockNode = {
    id: block.id,
    type,
    shape: structuredClone(shape),
    fields: {},
    sockets: {},
    bodies: {},
  };
  for (const { name, connection, fieldRow } of block.inputList) {
    for (const field of fieldRow) {
      if (!field.name || !field.SERIALIZABLE) continue;
      node.fields[field.name] = TRIMMED.test(field.name) ? field.getValue().trim() : field.getValue();
    }
    const inner = connection?.targetBlock() ?? null;
    if (connection?.type === Blockly.ConnectionType.INPUT_VALUE) node.sockets[name] = inner && nodeOf(inner);
    else if (connection) node.bodies[name] = columnOf(inner);
  }
  if (!block.isEnabled()) node.disabled = true;
  if (block.isCollapsed()) node.collapsed = true;
  return node;
}

/** A block and those below it. */
export function columnOf(first: Blockly.Block | null): BlockNode[] {
  const nodes: BlockNode[] = [];
  for (let block = first; block; block = block.getNextBlock()) nodes.push(nodeOf(block));
  return nodes;
}

/** A workspace as nodes. Nothing may be in the middle of a drag. */
export function boardOf(workspace: Blockly.Workspace): Board {
  const tops = workspace
    .getTopBlocks(false)
    .filter((block) => !block.isInsertionMarker())
    .map((block) => ({ block, at: positionOf(block) }))
    .sort((a, b) => byRunningOrder(a.at, b.at));
  return {
    stacks: tops.flatMap(({ block, at }) => (block.outputConnection ? [] : [{ nodes: columnOf(block), at }])),
    loose: tops.flatMap(({ block, at }) => (block.outputConnection ? [{ node: nodeOf(block), at }] : [])),
  };
}
