import * as Blockly from 'blockly/core';
import { mirrored, positionOf } from '../../../blocks/blockly/position.js';
import type { BlockStack } from '../../../blocks/model/block-node.js';
import type { Diagnostic } from '../../language/diagnostic.js';
import { t } from '../../messages/format.js';

const { Rect, Svg, dom, string } = Blockly.utils;
const LINE_LENGTH = 30;
const LINE_HEIGHT = 21;
const PADDING = 10;
const BADGE = 11;
const ROW_HEIGHT = 48;
const BUTTON_HEIGHT = 44;

export interface CalloutButton {
  readonly label: string;
  readonly press: () => void;
}

/** Shows the order in which stacks run, since that depends on where they stand. */
export function numberStacks(
  layer: SVGGElement,
  workspace: Blockly.Workspace,
  stacks: readonly BlockStack[],
): void {
  if (stacks.length < 2) return;
  stacks.forEach(({ at }, index) => {
    const attributes = {
      class: 'stack-number',
      x: mirrored(workspace, at!.x + 2),
      y: at!.y - 6,
      'aria-hidden': 'true',
    };
    dom.createSvgElement(Svg.TEXT, attributes, layer).textContent = t('block-editor-stack', {
      number: index + 1,
    });
  });
}

/** Draws a button at the foot of a bubble, and gives its width. The console has its twin for the keyboard. */
function drawButton(
  bubble: SVGGElement,
  workspace: Blockly.WorkspaceSvg,
  top: number,
  { label, press }: CalloutButton,
): number {
  const group = dom.createSvgElement(Svg.G, { class: 'fix' }, bubble);
  const face = dom.createSvgElement(Svg.RECT, { y: top, height: BUTTON_HEIGHT, rx: PADDING }, group);
  const place = { x: mirrored(workspace, 2 * PADDING), y: top + BUTTON_HEIGHT / 2 };
  const text = dom.createSvgElement(Svg.TEXT, place, group);
  text.textContent = label;
  const width = dom.getTextWidth(text) + 2 * PADDING;
  face.setAttribute('x', String(workspace.RTL ? -width - PADDING : PADDING));
  face.setAttribute('width', String(width));
  // Blockly would take the press for the start of a drag.
  group.addEventListener('pointerdown', (event) => event.stopPropagation());
  group.addEventListener('click', press);
  return width;
}

/**
 * A badge on a block's corner and, if there is a message, a bubble beside the block or else beneath it.
 * The bubble is left out if it would cover one in `taken`, and is otherwise added to those.
 */
export function drawCallout(
  layer: SVGGElement,
  block: Blockly.BlockSvg,
  severity: Diagnostic['severity'],
  message: string,
  button: CalloutButton | undefined,
  taken: Blockly.utils.Rect[],
): void {
  const { workspace } = block;
  const { x, y } = positionOf(block);
  const translation = (along: number, down: number) => `translate(${mirrored(workspace, along)} ${down})`;
  // The message is also the block's description, and is in the console.
  const callout = dom.createSvgElement(Svg.G, { class: `callout ${severity}`, 'aria-hidden': 'true' }, layer);
  const badge = dom.createSvgElement(Svg.G, { class: 'badge', transform: translation(x, y + 2) }, callout);
  dom.createSvgElement(Svg.CIRCLE, { r: BADGE }, badge);
  dom.createSvgElement(Svg.TEXT, { translate: 'no' }, badge).textContent = severity === 'error' ? '!' : 'i';
  if (!message) return;

  const bubble = dom.createSvgElement(Svg.G, { class: 'bubble' }, callout);
  const frame = dom.createSvgElement(Svg.RECT, { rx: PADDING }, bubble);
  const lines = string.wrap(message, LINE_LENGTH).split('\n');
  const widths = lines.map((line, index) => {
    const text = dom.createSvgElement(
      Svg.TEXT,
      { x: mirrored(workspace, PADDING), y: PADDING + (index + 0.5) * LINE_HEIGHT },
      bubble,
    );
    text.textContent = line;
    return dom.getTextWidth(text);
  });
  const foot = lines.length * LINE_HEIGHT + 2 * PADDING;
  if (button) widths.push(drawButton(bubble, workspace, foot, button));
  const width = Math.max(...widths) + 2 * PADDING;
  frame.setAttribute('x', String(workspace.RTL ? -width : 0));
  frame.setAttribute('width', String(width));
  const height = button ? foot + BUTTON_HEIGHT + PADDING : foot;
  frame.setAttribute('height', String(height));

  let line = block;
  while (line.outputConnection && line.getParent()) line = line.getParent()!;
  const beside = positionOf(line).x + line.width + PADDING;
  const view = workspace.getMetricsManager().getViewMetrics(true);
  const fits = beside + width < (workspace.RTL ? -view.left : view.left + view.width);
  const [along, top] = fits ? [beside, y] : [x + PADDING, y + ROW_HEIGHT + PADDING];
  bubble.setAttribute('transform', translation(along, top));
  const room = new Rect(top, top + height, along, along + width);
  if (taken.some((other) => other.intersects(room))) bubble.remove();
  else taken.push(room);
}
