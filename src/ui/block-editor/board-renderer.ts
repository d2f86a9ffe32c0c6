import * as Blockly from 'blockly/core';
import { moveTo } from '../../../blocks/blockly/position.js';
import { quietly, reconcile } from '../../../blocks/blockly/reconcile.js';
import { placeNext, type StackBox } from '../../../blocks/layout/spread.js';
import type { Board } from '../../../blocks/model/block-node.js';

/** Draws boards on a workspace. */
export class BoardRenderer {
  /** Of the stacks as they were last drawn, by the id of each one's first block. */
  #heights = new Map<string, number>();

  constructor(readonly workspace: Blockly.WorkspaceSvg) {}

  /**
   * Draws a stack at a time, giving the share that is done after each. A stack without a place gets one, and with
   * `makeRoom` a stack that another has grown over moves down; the board is told of both.
   */
  *draw(board: Board, makeRoom: boolean): Generator<number> {
    const before = makeRoom ? this.#heights : new Map<string, number>();
    const heights = new Map<string, number>();
    const steps = reconcile(this.workspace, board);
    const placed: StackBox[] = [];
    const step = () => {
      const head = steps.next().value as Blockly.BlockSvg;
      Blockly.renderManagement.triggerQueuedRenders();
      return head;
    };
    this.workspace.setResizesEnabled(false);
    for (const stack of board.stacks) {
      quietly(() => {
        const head = step();
        const { width, height } = head.getHeightWidth();
        const was = stack.nodes.map(({ id }) => before.get(id)).find((each) => each !== undefined);
        const grown = stack.grown ?? height > (was ?? Infinity);
        placed.push(placeNext(placed, { at: stack.at, width, height, grown }));
        heights.set(head.id, height);
        moveTo(head, (stack.at = placed.at(-1)!.at));
      });
      yield placed.length / board.stacks.length;
    }
    quietly(step);
    this.workspace.setResizesEnabled(true);
    this.#heights = heights;
  }
}
