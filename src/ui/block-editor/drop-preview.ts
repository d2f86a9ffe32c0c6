import * as Blockly from 'blockly/core';
import { mirrored, positionOf } from '../../../blocks/blockly/position.js';
import type { BoardPoint } from '../../../blocks/model/block-node.js';
import { joinsStatements, wrapAt, type Joint } from './joints.js';

const { Svg, dom } = Blockly.utils;
/** How far a mark stands out from the blocks, so that the block in the hand does not hide it. */
const OVERHANG = { start: 14, end: 36 };

/** The top corner of the place at which a block would go in. */
function cornerAt({ local, neighbour }: Joint): BoardPoint {
  const block = neighbour.getSourceBlock();
  if (neighbour === block.previousConnection) return positionOf(block);
  const notch = local.getOffsetInBlock();
  return { x: mirrored(block.workspace, neighbour.x - notch.x), y: neighbour.y };
}

/**
 * Shows where a dragged statement would land: a shadow at the end of a stack, a line between blocks, or a bracket
 * round the blocks that it would wrap. Blockly's own preview opens a gap, which moves the place that the child is
 * aiming at. That one remains for the keyboard, which does not aim.
 */
export class DropPreview extends Blockly.InsertionMarkerPreviewer {
  /** The joint between statements that is shown, when a pointer holds the block. */
  joint: Joint | null = null;
  #drawing: SVGGElement | null = null;

  override previewConnection(local: Blockly.RenderedConnection, neighbour: Blockly.RenderedConnection): void {
    const joint = { local, neighbour };
    if (this.joint?.local === local && this.joint.neighbour === neighbour) return;
    this.#erase();
    if (!Blockly.Gesture.inProgress() || !joinsStatements(joint))
      return super.previewConnection(local, neighbour);
    super.hidePreview();
    this.joint = joint;
    this.#draw(joint);
  }

  override hidePreview(): void {
    this.#erase();
    super.hidePreview();
  }

  #erase(): void {
    this.#drawing?.remove();
    this.joint = this.#drawing = null;
  }

  #draw(joint: Joint): void {
    const dragged = joint.local.getSourceBlock().getRootBlock();
    const standing = joint.neighbour.getSourceBlock();
    const { workspace } = dragged;
    const { x, y } = cornerAt(joint);
    const transform = `scale(${mirrored(workspace, 1)} 1) translate(${x} ${y})`;
    const drawing = dom.createSvgElement(
      Svg.G,
      { class: 'drop-preview', transform },
      workspace.getBubbleCanvas(),
    );
    this.#drawing = drawing;
    const trace = (kind: string, d: string) => dom.createSvgElement(Svg.PATH, { class: kind, d }, drawing);

    const wrap = wrapAt(joint);
    const isAtEnd =
      joint.neighbour === standing.nextConnection &&
      !standing.getNextBlock() &&
      !standing.getSurroundParent();
    if (wrap) {
      const { width, height } = wrap.first.getHeightWidth();
      const end = Math.max(width, dragged.width) + OVERHANG.end;
      const bottom = height - workspace.getRenderer().getConstants().NOTCH_HEIGHT;
      trace('wrap', `M${end} 0H${-OVERHANG.start}V${bottom}H${end}`);
    } else if (isAtEnd) {
      trace('shadow', dragged.pathObject.svgPath.getAttribute('d')!);
    } else {
      trace('line', `M${-OVERHANG.start} 0H${Math.max(standing.width, dragged.width) + OVERHANG.end}`);
    }
  }
}
