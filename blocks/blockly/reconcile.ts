import * as Blockly from 'blockly/core';
import { everyPiece, isLiteral, rootsOf, type Board, type Piece, type Place, type Shape } from '../piece.js';
import { blockTypeOf, headOf } from './definitions.js';
import { TypedField } from './fields/typed.js';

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

function shapeKey({ value, name, owner, form, parameters, count, extra, second, notes }: Shape): string {
  const shown = parameters?.map((parameter) => [parameter.name, !parameter.optional, !parameter.folded]);
  return JSON.stringify([!value, name, owner, form ?? 0, shown, count, !extra, !second, notes ?? 0]);
}

const shows = (block: Block, piece: Piece | undefined) =>
  piece !== undefined &&
  block.type === blockTypeOf(piece.type) &&
  shapeKey(headOf(block).shape) === shapeKey(piece.shape);

function detach(block: Block): void {
  if (block.getParent()) (block.outputConnection ?? block.previousConnection)!.disconnect();
}

/** Removes the blocks that show no piece of the board, sparing those inside them that do. */
function retire(workspace: Blockly.Workspace, board: Board): void {
  const wanted = new Map(everyPiece(rootsOf(board)).map((piece) => [piece.id, piece]));
  const blocks = workspace.getAllBlocks(false).filter((block) => !block.isShadow());
  const stale = new Set(blocks.filter((block) => !shows(block, wanted.get(block.id))));
  for (const block of blocks) if (!stale.has(block) && stale.has(block.getParent()!)) detach(block);
  for (const block of stale) if (!block.isDeadOrDying()) block.dispose(false);
}

function update(block: Block, piece: Piece): void {
  for (const [name, value] of Object.entries(piece.fields)) {
    const field = block.getField(name);
    if (field && field.getValue() !== value && !(field instanceof TypedField && field.isOpen))
      field.setValue(value);
  }
  for (const [name, value] of Object.entries(piece.sockets)) {
    const connection = block.getInput(name)?.connection;
    if (!connection) continue;
    if (value && !isLiteral(value)) attach(connection, [value]);
    else fillWithLiteral(connection, value, value ? blockTypeOf(value.type, piece, name) : '');
  }
  for (const [name, body] of Object.entries(piece.bodies)) {
    const connection = block.getInput(name)?.connection;
    if (connection) attach(connection, body);
  }
  if (block.isEnabled() === !!piece.disabled) block.setDisabledReason(!!piece.disabled, MANUALLY_DISABLED);
  if (block instanceof Blockly.BlockSvg && !block.initialized) block.initSvg();
  if (block.isCollapsed() !== !!piece.collapsed) block.setCollapsed(!!piece.collapsed);
}

function fillWithLiteral(connection: Blockly.Connection, piece: Piece | null, type: string): void {
  const present = connection.targetBlock();
  if (present && !present.isShadow()) connection.disconnect();
  if (connection.targetBlock() && connection.targetBlock()!.type !== type) connection.setShadowState(null);
  if (!piece) return;
  let shadow = connection.targetBlock();
  if (!shadow) {
    // Several times faster than `setShadowState`, which moves the new block and writes it out as XML.
    shadow = connection.getSourceBlock().workspace.newBlock(type);
    shadow.setShadow(true);
    connection.connect(shadow.outputConnection!);
  }
  update(shadow, piece);
}

function blockFor(workspace: Blockly.Workspace, piece: Piece): Block {
  const present = workspace.getBlockById(piece.id);
  if (present) return present;
  const block = workspace.newBlock(blockTypeOf(piece.type), piece.id);
  block.loadExtraState?.(piece.shape);
  return block;
}

/** Makes a connection lead to just these pieces. Working downwards, no block is ever put inside itself. */
function attach(start: Blockly.Connection, pieces: readonly Piece[]): void {
  let connection: Blockly.Connection | null = start;
  for (const piece of [...pieces, null]) {
    if (!connection) return;
    const block: Block | null = piece && blockFor(start.getSourceBlock().workspace, piece);
    const present = connection.targetBlock();
    if (present !== block) {
      if (present && !present.isShadow()) connection.disconnect();
      if (block) detach(block);
      if (block) connection.connect((block.outputConnection ?? block.previousConnection)!);
    }
    if (piece) update(block!, piece);
    connection = block?.nextConnection ?? null;
  }
}

export function moveTo(block: Block, { x, y }: Place): void {
  const present = block.getRelativeToSurfaceXY();
  if (Math.round(present.x) !== x || Math.round(present.y) !== y) block.moveBy(x - present.x, y - present.y);
}

function raise(workspace: Blockly.Workspace, [first, ...rest]: readonly Piece[], at: Place | null): Block {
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
  retire(workspace, board);
  for (const { pieces, at } of board.stacks) yield raise(workspace, pieces, at);
  for (const { piece, at } of board.parked) raise(workspace, [piece], at);
}
