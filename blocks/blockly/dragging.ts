import * as Blockly from 'blockly/core';
import { makePiece } from '../piece.js';
import { fitsBothPlaces } from '../signatures.js';
import { connectAs, headOf, type PieceBlock } from './definitions.js';
import { stateOf } from './state.js';

type Drag = PointerEvent | KeyboardEvent | undefined;

/** Two blocks behave specially: one that fits both stacks and sockets, and a function's parameter. */
export class PieceDragStrategy extends Blockly.dragging.BlockDragStrategy {
  /** Dragging a parameter leaves it in place and gives a block that reads it. */
  protected override getTargetBlock(): Blockly.BlockSvg {
    const { block } = this;
    if (block.isInFlyout || headOf(block).type !== 'parameter') return super.getTargetBlock();
    const state = stateOf(makePiece('variable', { fields: { NAME: block.getFieldValue('NAME') } }));
    const { x, y } = block.getRelativeToSurfaceXY();
    return Blockly.serialization.blocks.append({ ...state, x, y }, block.workspace) as Blockly.BlockSvg;
  }

  /** Blockly calls this once the block is free of its neighbours. */
  override cacheAllConnectionPairs(): void {
    const { block } = this;
    if (fitsBothPlaces(headOf(block)) && !block.getNextBlock() && !block.getParent() && !this.wasDisabled) {
      connectAs(block, { statement: true, value: true });
      block.render();
    }
    super.cacheAllConnectionPairs();
  }

  private wasDisabled = false;

  override startDrag(event?: Drag): Blockly.IDraggable {
    this.wasDisabled = !this.block.isEnabled();
    return super.startDrag(event);
  }

  override endDrag(event: Drag, disposition: Blockly.DragDisposition): void {
    super.endDrag(event, disposition);
    this.settle();
  }

  override revertDrag(): void {
    super.revertDrag();
    this.settle();
  }

  /** The block becomes what its place asks for, or stays what it was if it was dropped on its own. */
  private settle(): void {
    const { block } = this;
    if (!block.outputConnection || !block.previousConnection) return;
    const { value: wasValue, ...shape } = headOf(block).shape;
    const inStack = block.previousConnection.isConnected() || !!block.getNextBlock();
    const value = block.outputConnection.isConnected() || (!inStack && !!wasValue);
    (block as Blockly.Block as PieceBlock).shape = value ? { ...shape, value } : shape;
    connectAs(block, { statement: !value, value });
  }
}
