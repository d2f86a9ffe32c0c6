import * as Blockly from 'blockly/core';
import type { Board } from '../../../blocks/model/block-node.js';
import { injectWorkspace } from './appearance.js';
import './block-picture.css';
import { drawBoard } from './draw-board.js';

const BORDER = 2;

let hidden: Blockly.WorkspaceSvg | undefined;

function hiddenWorkspace(): Blockly.WorkspaceSvg {
  if (hidden) return hidden;
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { inert: true }));
  container.className = 'block-picture-source';
  const editor = Blockly.getMainWorkspace();
  hidden = injectWorkspace(container, { readOnly: true });
  if (editor) Blockly.common.setMainWorkspace(editor);
  return hidden;
}

/** Draws a board on the one hidden workspace that every picture is taken from, and gives the area that it covers. */
export function drawHidden(board: Board): { workspace: Blockly.WorkspaceSvg; area: DOMRect } {
  const workspace = hiddenWorkspace();
  void [...drawBoard(workspace, board)];
  const { left, top, right, bottom } = workspace.getBlocksBoundingBox();
  const area = new DOMRect(left - BORDER, top - BORDER, right - left + 2 * BORDER, bottom - top + 2 * BORDER);
  return { workspace, area };
}
