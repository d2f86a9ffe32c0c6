import * as Blockly from 'blockly/core';
import { connectAs, headOf, type ShapedBlock } from '../../../blocks/blockly/definitions.js';
import { serialisedX } from '../../../blocks/blockly/position.js';
import { stateOf } from '../../../blocks/blockly/state.js';
import { isStatement, makeNode } from '../../../blocks/model/block-node.js';
import { fitsBothPlaces } from '../../../blocks/model/signatures.js';
import { chooseJoint, preferConnection } from './blockly-patches.js';
import type { DropPreview } from './drop-preview.js';
import { joinsStatements, nearestJoint, wrapAt } from './joints.js';

type Drag = PointerEvent | KeyboardEvent | undefined;

/** Where a statement from the toolbox starts: in or after the block that had the focus, or else at the very end. */
function placeForNew(block: Blockly.BlockSvg): Blockly.Connection | null | undefined {
  const { workspace } = block;
  const focused = Blockly.FocusableTreeTraverser.findFocusedNode(workspace);
  const isNew = Blockly.getFocusManager().getFocusedTree() !== workspace;
  if (!isNew || !isStatement(headOf(block)) || focused instanceof Blockly.Connection) return null;
  let near = focused && workspace.getNavigator().getSourceBlockFromNode(focused);
  while (near?.outputConnection) near = near.getParent();
  const stacks = workspace.getTopBlocks(true).filter((top) => top !== block && top.nextConnection);
  near ??= stacks.at(-1)?.lastConnectionInStack(true)?.getSourceBlock() ?? null;
  const emptyBody = near?.inputList.find(
    (input) =>
      input.type === Blockly.inputs.inputTypes.STATEMENT &&
      input.isVisible() &&
      !input.connection!.isConnected(),
  );
  return emptyBody?.connection ?? near?.nextConnection;
}

/** Three blocks behave specially: a C-shaped one, one that fits both stacks and sockets, and a function's parameter. */
export class NodeDragStrategy extends Blockly.dragging.BlockDragStrategy {
  #wasDisabled = false;

  constructor(block: Blockly.BlockSvg) {
    super(block);
    preferConnection(this, block, () => placeForNew(block));
    chooseJoint(this, (usual, delta, joints) =>
      usual && !joinsStatements(usual) ? usual : nearestJoint(block, delta, joints),
    );
  }

  /** Dragging a parameter leaves it in place and gives a block that reads it. */
  protected override getTargetBlock(): Blockly.BlockSvg {
    const { block } = this;
    if (block.isInFlyout || headOf(block).type !== 'parameter') return super.getTargetBlock();
    const state = stateOf(makeNode('variable', { fields: { NAME: block.getFieldValue('NAME') } }));
    const { x, y } = block.getRelativeToSurfaceXY();
    const placed = { ...state, x: serialisedX(block.workspace, x), y };
    return Blockly.serialization.blocks.append(placed, block.workspace) as Blockly.BlockSvg;
  }

  /** Blockly calls this once the block is free of its neighbours. */
  override cacheAllConnectionPairs(): void {
    const { block } = this;
    if (fitsBothPlaces(headOf(block)) && !block.getNextBlock() && !block.getParent() && !this.#wasDisabled) {
      connectAs(block, { statement: true, value: true });
      block.render();
      // Blockly measures a drag from where each connection began, and moves none while it lasts.
      for (const connection of block.getConnections_(false)) connection.moveToOffset(this.startLoc!);
    }
    super.cacheAllConnectionPairs();
  }

  override startDrag(event?: Drag): Blockly.IDraggable {
    this.#wasDisabled = !this.block.isEnabled();
    return super.startDrag(event);
  }

  override endDrag(event: Drag, disposition: Blockly.DragDisposition): void {
    const isDropped = disposition === Blockly.DragDisposition.COMMIT;
    const joint = isDropped ? (this.connectionPreviewer as DropPreview | null)?.joint : null;
    const wrap = joint && wrapAt(joint);
    super.endDrag(event, disposition);
    if (wrap) wrap.mouth.connect(wrap.first.previousConnection!);
    this.#takeShape();
  }

  override revertDrag(): void {
    super.revertDrag();
    this.#takeShape();
  }

  /** The block becomes what its place asks for, or stays what it was if it was dropped on its own. */
  #takeShape(): void {
    const { block } = this;
    if (!block.outputConnection || !block.previousConnection) return;
    const { value: wasValue, ...shape } = headOf(block).shape;
    const inStack = block.previousConnection.isConnected() || !!block.getNextBlock();
    const value = block.outputConnection.isConnected() || (!inStack && !!wasValue);
    (block as Blockly.Block as ShapedBlock).shape = value ? { ...shape, value } : shape;
    connectAs(block, { statement: !value, value });
  }
}
