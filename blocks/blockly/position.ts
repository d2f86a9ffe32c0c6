import type * as Blockly from 'blockly/core';
import type { BoardPoint } from '../model/block-node.js';

// A board's x runs in the direction of reading, to the corner at which a block starts. Right to left, a workspace is
// therefore the board's mirror image, and one layout gives the same order of stacks in both directions.

/** Turns a board's x into the workspace's, or back again. */
export const mirrored = ({ RTL }: Blockly.Workspace, x: number): number => (RTL ? 0 - x : x);

export function positionOf(block: Blockly.Block): BoardPoint {
  const { x, y } = block.getRelativeToSurfaceXY();
  return { x: mirrored(block.workspace, Math.round(x)), y: Math.round(y) };
}

export function moveTo(block: Blockly.Block, to: BoardPoint): void {
  const present = positionOf(block);
  if (present.x === to.x && present.y === to.y) return;
  const { x, y } = block.getRelativeToSurfaceXY();
  block.moveBy(mirrored(block.workspace, to.x) - x, to.y - y);
}

/** The x that puts a block's JSON at a workspace's x. Right to left, Blockly measures it from the far side. */
export const serialisedX = (workspace: Blockly.Workspace, x: number): number =>
  workspace.RTL ? workspace.getWidth() - x : x;
