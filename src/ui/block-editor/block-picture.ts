import { html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { topLevelOf } from '../../../blocks/model/block-node.js';
import { toBlocksWithinLimits } from '../../../blocks/size.js';
import { t } from '../../messages/format.js';
import { LightElement } from '../kit/element.js';
import { fontLoaded } from './appearance.js';
import './block-picture.css';
import { drawHidden } from './picture-workspace.js';

const SCALE = 0.75;
const SVG = 'http://www.w3.org/2000/svg';

/** Strips what made the drawing a control. */
function makeInert(drawing: Element): void {
  for (const element of [drawing, ...drawing.querySelectorAll('*')]) {
    const names = element
      .getAttributeNames()
      .filter((name) => /^(id|role|tabindex|data-id|aria-.*)$/.test(name));
    for (const name of names) element.removeAttribute(name);
  }
}

function draw(source: string): SVGSVGElement {
  const { board } = toBlocksWithinLimits(source);
  const nodes = topLevelOf(board);
  // A lone value, such as `2 + 3`, is drawn as the value's own block.
  const value = nodes.length === 1 && nodes[0].type === 'result' && nodes[0].sockets.VALUE;
  const shown = value && value.id ? { stacks: [], loose: [{ node: value, at: { x: 0, y: 0 } }] } : board;
  const { workspace, area } = drawHidden(shown);
  const picture = document.createElementNS(SVG, 'svg');
  for (const block of workspace.getTopBlocks(true)) picture.append(block.getSvgRoot().cloneNode(true));
  makeInert(picture);
  const attributes = {
    class: workspace.getInjectionDiv().className.replace('injectionDiv', ''),
    viewBox: `${area.x} ${area.y} ${area.width} ${area.height}`,
    width: area.width * SCALE,
    // Blockly places text itself, as if left to right.
    direction: 'ltr',
    role: 'img',
    'aria-label': t('block-editor-picture', { source }),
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
    return this.picture ?? html`<pre dir="ltr">${this.source}</pre>`;
  }
}
