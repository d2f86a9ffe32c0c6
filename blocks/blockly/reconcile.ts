import * as Blockly from 'blockly/core';
import {
  everyNode,
  isLiteral,
  rootsOf,
  type BlockNode,
  type BlockShape,
  type Board,
  type BoardPoint,
} from '../model/block-node.js';
import { blockTypeOf, headOf } from './definitions.js';
import { TypedField } from './fields/typed.js';
import { moveTo } from './position.js';

type Block = Blockly.Block;

const { MANUALLY_DISABLED } = Blockly.constants;

/** Runs a change that the editor must not mistake for the child's. */
export function quietly<Result>(change: () => Result): Result {
  Blockly.Events.disable();
  try {
    return change();
  } finally {
    Blockly.Events.enable();
  }
}

function shapeKey({ value, name, owner, form, parameters, count, extra, second, notes }: BlockShape): string {
  const shown = parameters?.map((parameter) => [parameter.name, !parameter.optional, !parameter.folded]);
  return JSON.stringify([!value, name, owner, form ?? 0, shown, count, !extra, !second, notes ?? 0]);
}

const shows = (block: Block, node: BlockNode | undefined) =>
  node !== undefined &&
  block.type === blockTypeOf(node.type) &&
  shapeKey(headOf(block).shape) === shapeKey(node.shape);

function detach(block: Block): void {
  if (block.getParent()) (block.outputConnection ?? block.previousConnection)!.disconnect();
}

/** Removes the blocks that show no node of the board, sparing those inside them that do. */
function removeStale(workspace: Blockly.Workspace, board: Board): void {
  const wanted = new Map(everyNode(rootsOf(board)).map((node) => [node.id, node]));
  const blocks = workspace.getAllBlocks(false).filter((block) => !block.isShadow());
  const stale = new Set(blocks.filter((block) => !shows(block, wanted.get(block.id))));
  for (const block of blocks) if (!stale.has(block) && stale.has(block.getParent()!)) detach(block);
  for (const block of stale) if (!block.isDeadOrDying()) block.dispose(false);
}

function update(block: Block, node: BlockNode): void {
  for (const [name, value] of Object.entries(node.fields)) {
    const field = block.getField(name);
    if (field && field.getValue() !== value && !(field instanceof TypedField && field.isOpen))
      field.setValue(value);
  }
  for (const [name, value] of Object.entries(node.sockets)) {
    const connection = block.getInput(name)?.connection;
    if (!connection) continue;
    if (value && !isLiteral(value)) attach(connection, [value]);
    else fillWithLiteral(connection, value, value ? blockTypeOf(value.type, node, name) : '');
  }
  for (const [name, body] of Object.entries(node.bodies)) {
    const connection = block.getInput(name)?.connection;
    if (connection) attach(connection, body);
  }
  if (block.isEnabled() === !!node.disabled) block.setDisabledReason(!!node.disabled, MANUALLY_DISABLED);
  if (block instanceof Blockly.BlockSvg && !block.initialized) block.initSvg();
  if (block.isCollapsed() !== !!node.collapsed) block.setCollapsed(!!node.collapsed);
}

function fillWithLiteral(connection: Blockly.Connection, node: BlockNode | null, type: string): void {
  const present = connection.targetBlock();
  if (present && !present.isShadow()) connection.disconnect();
  if (connection.targetBlock() && connection.targetBlock()!.type !== type) connection.setShadowState(null);
  if (!node) return;
  let shadow = connection.targetBlock();
  if (!shadow) {
    // Several times faster than `setShadowState`, which moves the new block and writes it out as XML.
    shadow = connection.getSourceBlock().workspace.newBlock(type);
    shadow.setShadow(true);
    connection.connect(shadow.outputConnection!);
  }
  update(shadow, node);
}

function blockFor(workspace: Blockly.Workspace, node: BlockNode): Block {
  const present = workspace.getBlockById(node.id);
  if (present) return present;
  const block = workspace.newBlock(blockTypeOf(node.type), node.id);
  block.loadExtraState?.(node.shape);
  return block;
}

/** Makes a connection lead to just these nodes. Working downwards, no block is ever put inside itself. */
function attach(start: Blockly.Connection, nodes: readonly BlockNode[]): void {
  let connection: Blockly.Connection | null = start;
  for (const node of [...nodes, null]) {
    if (!connection) return;
    const block: Block | null = node && blockFor(start.getSourceBlock().workspace, node);
    const present = connection.targetBlock();
    if (present !== block) {
      if (present && !present.isShadow()) connection.disconnect();
      if (block) detach(block);
      if (block) connection.connect((block.outputConnection ?? block.previousConnection)!);
    }
    if (node) update(block!, node);
    connection = block?.nextConnection ?? null;
  }
}

function drawStack(
  workspace: Blockly.Workspace,
  [first, ...rest]: readonly BlockNode[],
  at: BoardPoint | null,
): Block {
  const block = blockFor(workspace, first);
  detach(block);
  if (at) moveTo(block, at);
  update(block, first);
  if (block.nextConnection) attach(block.nextConnection, rest);
  return block;
}

/**
 * Brings a workspace into line with a board, touching only the blocks that differ. It pauses after each stack,
 * giving its first block, and may be dropped there and begun again with any board. Call each step `quietly`.
 */
export function* reconcile(workspace: Blockly.Workspace, board: Board): Generator<Block> {
  removeStale(workspace, board);
  for (const { nodes, at } of board.stacks) yield drawStack(workspace, nodes, at);
  for (const { node, at } of board.loose) drawStack(workspace, [node], at);
}
