import * as Blockly from 'blockly/core';
import { html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { programOf } from '../../../blocks/piece.js';
import { toBlocksWithinLimits } from '../../../blocks/size.js';
import { LightElement } from '../kit/element.js';
import { blocksText } from '../strings/blocks.js';
import { fontLoaded, injectWorkspace } from './appearance.js';
import { Stage } from './stage.js';

const SCALE = 0.75;
const BORDER = 2;
const SVG = 'http://www.w3.org/2000/svg';

let easel: Stage | undefined;

/** One hidden workspace draws every picture. */
function theEasel(): Stage {
  if (easel) return easel;
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { inert: true }));
  container.className = 'block-easel';
  const editor = Blockly.getMainWorkspace();
  easel = new Stage(injectWorkspace(container, { readOnly: true }));
  if (editor) Blockly.common.setMainWorkspace(editor);
  return easel;
}

/** Strips what made the drawing a control. */
function flatten(drawing: Element): void {
  for (const element of [drawing, ...drawing.querySelectorAll('*')]) {
    const names = element
      .getAttributeNames()
      .filter((name) => /^(id|role|tabindex|data-id|aria-.*)$/.test(name));
    for (const name of names) element.removeAttribute(name);
  }
}

function draw(source: string): SVGSVGElement {
  const stage = theEasel();
  const { board } = toBlocksWithinLimits(source);
  const pieces = programOf(board);
  // A lone value, such as `2 + 3`, is drawn as the value's own block.
  const value = pieces.length === 1 && pieces[0].type === 'result' && pieces[0].sockets.VALUE;
  const shown = value && value.id ? { stacks: [], parked: [{ piece: value, at: { x: 0, y: 0 } }] } : board;
  void [...stage.draw(shown, false)];

  const { left, top, right, bottom } = stage.workspace.getBlocksBoundingBox();
  const [width, height] = [right - left + 2 * BORDER, bottom - top + 2 * BORDER];
  const picture = document.createElementNS(SVG, 'svg');
  for (const block of stage.workspace.getTopBlocks(true)) picture.append(block.getSvgRoot().cloneNode(true));
  flatten(picture);
  const attributes = {
    class: stage.workspace.getInjectionDiv().className.replace('injectionDiv', ''),
    viewBox: `${left - BORDER} ${top - BORDER} ${width} ${height}`,
    width: width * SCALE,
    role: 'img',
    'aria-label': blocksText.pictureOf(source),
  };
  for (const [name, text] of Object.entries(attributes)) picture.setAttribute(name, String(text));
  return picture;
}

/** A read-only drawing of some Madeup as blocks. It is plain SVG, so it prints; `drawn` settles once it is there. */
@customElement('mb-block-picture')
export class BlockPicture extends LightElement {
  @property() source = '';
  @state() private picture: SVGSVGElement | null = null;

  drawn: Promise<unknown> = Promise.resolve();

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('source')) return;
    this.drawn = fontLoaded.then(() => {
      try {
        this.picture = draw(this.source);
      } catch {
        // Too big for blocks: the text stands in.
        this.picture = null;
      }
      return this.updateComplete;
    });
  }

  protected override render() {
    return this.picture ?? html`<pre>${this.source}</pre>`;
  }
}
