import * as Blockly from 'blockly/core';

const { NEXT_STATEMENT, PREVIOUS_STATEMENT } = Blockly.ConnectionType;

/** A connection of the dragged blocks, and one on the workspace that it could be joined to. */
export interface Joint {
  readonly local: Blockly.RenderedConnection;
  readonly neighbour: Blockly.RenderedConnection;
}

/** A C-shaped block's empty mouth, and the first of the blocks that it would take in. */
export interface Wrap {
  readonly mouth: Blockly.RenderedConnection;
  readonly first: Blockly.BlockSvg;
}

/** A child holds a block either under a joint or across it, so being too high counts less than being too low. */
const TOO_HIGH_WEIGHT = 0.6;
/** How much a miss sideways counts, against one up or down. */
const SIDEWAYS_WEIGHT = 0.25;

export const joinsStatements = ({ local }: Joint): boolean =>
  local.type === NEXT_STATEMENT || local.type === PREVIOUS_STATEMENT;

function emptyFirstMouth(block: Blockly.BlockSvg): Blockly.RenderedConnection | null {
  const mouth = block.inputList.find(({ connection }) => connection?.type === NEXT_STATEMENT)?.connection;
  return mouth && !block.isCollapsed() && !mouth.isConnected() ? (mouth as Blockly.RenderedConnection) : null;
}

/** An empty C-shaped block goes in where its top is, as any block does, and takes in the blocks from there down. */
export function wrapAt({ local, neighbour }: Joint): Wrap | null {
  if (local.type === NEXT_STATEMENT && local.getParentInput())
    return { mouth: local, first: neighbour.getSourceBlock() };
  const mouth = local.type === PREVIOUS_STATEMENT && emptyFirstMouth(local.getSourceBlock());
  const first = neighbour.targetBlock();
  return mouth && first ? { mouth, first } : null;
}

/** How far above a joint a block is, once it has been dragged by `delta`. */
function heightAbove({ local, neighbour }: Joint, delta: Blockly.utils.Coordinate): number {
  const block = local.getSourceBlock();
  const missOf = ({ y }: Blockly.RenderedConnection) => neighbour.y - y - delta.y;
  if (local !== emptyFirstMouth(block)) return missOf(local);
  // A loop wraps a whole stack whether its mouth or its top is laid on the first block.
  return Math.max(missOf(local), Math.min(0, missOf(block.previousConnection!)));
}

/** The joint between statements that a dragged block is at. Anywhere over a stack is near enough, sideways. */
export function nearestJoint(
  dragged: Blockly.BlockSvg,
  delta: Blockly.utils.Coordinate,
  joints: readonly Joint[],
): Joint | null {
  const reach = Blockly.config.snapRadius;
  const held = dragged.getBoundingRectangleWithoutChildren();
  let nearest = { joint: null as Joint | null, cost: Infinity };
  for (const joint of joints.filter(joinsStatements)) {
    const above = heightAbove(joint, delta);
    if (Math.abs(above) > reach) continue;
    const along = joint.neighbour.x - joint.local.x - delta.x;
    const { left, right } = joint.neighbour.getSourceBlock().getBoundingRectangleWithoutChildren();
    const isOver = held.left < right && left < held.right;
    const cost = Math.max(above * TOO_HIGH_WEIGHT, -above) + Math.abs(along) * SIDEWAYS_WEIGHT;
    if ((isOver || Math.hypot(above, along) <= reach) && cost < nearest.cost) nearest = { joint, cost };
  }
  return nearest.joint;
}
