import * as Blockly from 'blockly/core';
import { byRunningOrder } from '../layout/spread.js';
import { isLiteral, type Board, type Piece } from '../piece.js';
import { blockTypeOf, headOf } from './definitions.js';

type State = Blockly.serialization.blocks.State;

/** A piece as Blockly's JSON, for a flyout. */
export function stateOf(piece: Piece, parent?: Piece, socket?: string): State {
  const inputs: NonNullable<State['inputs']> = {};
  for (const [name, value] of Object.entries(piece.sockets)) {
    if (value) inputs[name] = { [isLiteral(value) ? 'shadow' : 'block']: stateOf(value, piece, name) };
  }
  for (const [name, body] of Object.entries(piece.bodies)) {
    const chain = (next: State | undefined, each: Piece): State => ({
      ...stateOf(each),
      next: next && { block: next },
    });
    if (body.length > 0) inputs[name] = { block: body.reduceRight(chain, undefined) };
  }
  const extraState = isLiteral(piece) ? undefined : piece.shape;
  return { type: blockTypeOf(piece.type, parent, socket), extraState, fields: piece.fields, inputs };
}

/** Spaces round these are no part of the text that they make. */
const TRIMMED = /^(COMMENT|NOTE)/;

export function pieceOf(block: Blockly.Block): Piece {
  const { type, shape } = headOf(block);
  const piece: Piece = {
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
      piece.fields[field.name] = TRIMMED.test(field.name) ? field.getValue().trim() : field.getValue();
    }
    const inner = connection?.targetBlock() ?? null;
    if (connection?.type === Blockly.ConnectionType.INPUT_VALUE)
      piece.sockets[name] = inner && pieceOf(inner);
    else if (connection) piece.bodies[name] = columnOf(inner);
  }
  if (!block.isEnabled()) piece.disabled = true;
  if (block.isCollapsed()) piece.collapsed = true;
  return piece;
}

function columnOf(first: Blockly.Block | null): Piece[] {
  const pieces: Piece[] = [];
  for (let block = first; block; block = block.getNextBlock()) pieces.push(pieceOf(block));
  return pieces;
}

/** A workspace as pieces. Nothing may be in the middle of a drag. */
export function boardOf(workspace: Blockly.Workspace): Board {
  const tops = workspace
    .getTopBlocks(false)
    .filter((block) => !block.isInsertionMarker())
    .map((block) => {
      const { x, y } = block.getRelativeToSurfaceXY();
      return { block, at: { x: Math.round(x), y: Math.round(y) } };
    })
    .sort((a, b) => byRunningOrder(a.at, b.at));
  return {
    stacks: tops.flatMap(({ block, at }) =>
      block.outputConnection ? [] : [{ pieces: columnOf(block), at }],
    ),
    parked: tops.flatMap(({ block, at }) => (block.outputConnection ? [{ piece: pieceOf(block), at }] : [])),
  };
}
