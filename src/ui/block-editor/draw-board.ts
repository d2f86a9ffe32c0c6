import * as Blockly from 'blockly/core';
import { moveTo } from '../../../blocks/blockly/position.js';
import { quietly, reconcile } from '../../../blocks/blockly/reconcile.js';
import { placeLoose, placeNext, type StackBox } from '../../../blocks/layout/spread.js';
import type { Board } from '../../../blocks/model/block-node.js';
import { recountStacks } from './blockly-patches.js';

/**
 * Draws a board a stack at a time, giving the share that is done after each. A stack without a place gets one, and
 * whatever crowds an earlier stack moves clear of it; the board is told of both.
 */
export function* drawBoard(workspace: Blockly.WorkspaceSvg, board: Board): Generator<number> {
  const steps = reconcile(workspace, board);
  const placed: StackBox[] = [];
  const step = () => {
    const head = steps.next().value as Blockly.BlockSvg;
    Blockly.renderManagement.triggerQueuedRenders();
    return head;
  };
  workspace.setResizesEnabled(false);
  for (const stack of board.stacks) {
    quietly(() => {
      const head = step();
      placed.push(placeNext(placed, { at: stack.at, ...head.getHeightWidth() }));
      moveTo(head, (stack.at = placed.at(-1)!.at));
    });
    yield placed.length / board.stacks.length;
  }
  quietly(() => {
    step();
    for (const loose of board.loose) {
      const block = workspace.getBlockById(loose.node.id);
      if (!block) continue;
      placed.push(placeLoose(placed, { at: loose.at, ...block.getHeightWidth() }));
      moveTo(block, (loose.at = placed.at(-1)!.at));
    }
  });
  workspace.setResizesEnabled(true);
  recountStacks(workspace);
}
