// All that reaches past Blockly's public API. Check each patch when Blockly is upgraded.

import * as Blockly from 'blockly/core';
import { newId } from '../../../blocks/model/block-node.js';
import type { Joint } from './joints.js';

export const MEDIA = './blockly-media/';

const adopted = new Set<string>();

/**
 * The page's policy forbids the `<style>` elements that Blockly adds, but allows a constructed sheet.
 * The layer lets the page's own rules win over Blockly's.
 */
export function adoptStyles(css: string): void {
  if (adopted.has(css)) return;
  adopted.add(css);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer blockly {${css}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/** Blockly keeps its stylesheet to itself, so it is asked to inject it somewhere that is not in the page. */
export function adoptBlocklyStyles(): void {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  Blockly.Css.inject(root.appendChild(document.createElement('div')), true, MEDIA);
  adoptStyles(root.querySelector('style')!.textContent);
}

const EDITOR_AND_POPUPS = '.injectionDiv, .blocklyWidgetDiv, .blocklyDropDownDiv';

/** Blockly fits its menus, pickers and tooltips to the window, so inside their pane they would be cut off. */
export const popupLayer = Object.assign(document.createElement('section'), { className: 'block-popups' });
Blockly.setParentContainer(document.body.appendChild(popupLayer));

/** Blockly closes a pop-up when the focus leaves one element. This stands for the several that now share it. */
const focusRoot: Pick<HTMLElement, 'addEventListener' | 'removeEventListener' | 'contains'> = {
  addEventListener: document.addEventListener.bind(document),
  removeEventListener: document.removeEventListener.bind(document),
  contains: (node) => node instanceof Element && node.closest(EDITOR_AND_POPUPS) !== null,
};

const focus = Blockly.getFocusManager();
focus.setPopoverFocusRoot(focusRoot as HTMLElement);
// A workspace would take that place back whenever it is used.
focus.setPopoverFocusRoot = () => {};

/** Blockly raises things a frame late, by moving their neighbours; a block that has the focus by then loses it. */
function keepingFocus<This, Args extends unknown[]>(raise: (this: This, ...args: Args) => void) {
  return function (this: This, ...args: Args): void {
    let focused: Blockly.IFocusableNode | null;
    requestAnimationFrame(() => (focused = focus.getFocusedNode()));
    raise.apply(this, args);
    requestAnimationFrame(() => {
      if (focused?.canBeFocused() && document.activeElement === document.body) focus.focusNode(focused);
    });
  };
}

const [blocks, connections] = [Blockly.BlockSvg.prototype, Blockly.RenderedConnection.prototype];
blocks.moveSvgRootToFront = keepingFocus(blocks.moveSvgRootToFront);
connections.highlight = keepingFocus(connections.highlight);

// Blockly words a block's label only as it is plugged in or focused. Whatever changes the label also redraws the block.
const redraw = blocks.renderEfficiently;
blocks.renderEfficiently = function (this: Blockly.BlockSvg) {
  redraw.call(this);
  if (this.isInFlyout || this.workspace.isReadOnly()) return;
  (this as unknown as { recomputeAriaContext(): void }).recomputeAriaContext();
};

/** Blockly counts a workspace's stacks, for its label, only when the workspace takes the focus. */
export function recountStacks(workspace: Blockly.WorkspaceSvg): void {
  (workspace as unknown as { updateAriaLabel(): void }).updateAriaLabel();
}

/** Blockly makes two elements for itself: an announcer with its first workspace, and a canvas with its first label. */
export function tidyHelperElements(): void {
  const announcer = document.getElementById('blocklyAriaAnnounce')!;
  if (announcer.matches('.visually-hidden')) return;
  // Blockly hides it far to the left, which widens a right-to-left page. And it must outlive that first workspace.
  announcer.className = 'visually-hidden';
  popupLayer.append(announcer);
  // Blockly sets the role `status` at each announcement, but the page's one status is the model's size.
  announcer.removeAttribute('role');
  new MutationObserver(() => announcer.removeAttribute('role')).observe(announcer, {
    attributeFilter: ['role'],
  });

  // Measuring any text makes the canvas.
  const { dom, Svg } = Blockly.utils;
  dom.getFastTextWidth(dom.createSvgElement(Svg.TEXT, {}), 12, 'normal', 'sans-serif');
  document.querySelector('.blocklyComputeCanvas')?.setAttribute('hidden', '');
}

/** Gives every block an id that a layout can hold, however it was made, and then hands it to `prepare`. */
export function onNewBlock(
  workspace: Blockly.WorkspaceSvg,
  prepare: (block: Blockly.BlockSvg) => void,
): void {
  const newBlock = workspace.newBlock.bind(workspace);
  workspace.newBlock = (type, id) => {
    const block = newBlock(type, id && /^[a-z0-9]+$/.test(id) && !workspace.getBlockById(id) ? id : newId());
    prepare(block);
    return block;
  };
}

/** Blockly offers a block that is taken with the keyboard the place above the focus, and keeps the choice private. */
export function preferConnection(
  strategy: Blockly.dragging.BlockDragStrategy,
  block: Blockly.BlockSvg,
  choose: () => Blockly.Connection | null | undefined,
): void {
  const exposed = strategy as unknown as { getInitialCandidate(): unknown };
  const usual = exposed.getInitialCandidate.bind(strategy);
  exposed.getInitialCandidate = () => {
    const neighbour = choose();
    return neighbour ? { local: block.previousConnection, neighbour, distance: 0 } : usual();
  };
}

/** Blockly keeps private both the joints that a dragged block could make, and its choice among them for a pointer. */
export function chooseJoint(
  strategy: Blockly.dragging.BlockDragStrategy,
  choose: (usual: Joint | null, delta: Blockly.utils.Coordinate, joints: readonly Joint[]) => Joint | null,
): void {
  const exposed = strategy as unknown as {
    allConnectionPairs: Joint[];
    getClosestCandidate(block: Blockly.BlockSvg, delta: Blockly.utils.Coordinate): Joint | null;
  };
  const closest = exposed.getClosestCandidate.bind(strategy);
  exposed.getClosestCandidate = (block, delta) => {
    const usual = closest(block, delta);
    const chosen = Blockly.Gesture.inProgress() ? choose(usual, delta, exposed.allConnectionPairs) : usual;
    // Blockly stays with its last choice unless the new one is nearer.
    return chosen === usual ? usual : chosen && { ...chosen, distance: -Infinity };
  };
}

/**
 * Blockly also measures its container at times of its own. If the container then has a size that is gone before the
 * next frame, as between two lessons, no observer of the container hears of it. So the drawing itself is watched.
 */
export function keepFitted(workspace: Blockly.WorkspaceSvg, container: HTMLElement): void {
  const fit = () => {
    if (!workspace.rendered) return sizes.disconnect();
    const { width, height } = workspace.getCachedParentSvgSize();
    const fits = width === container.offsetWidth && height === container.offsetHeight;
    if (!fits && container.offsetWidth > 0) Blockly.svgResize(workspace);
  };
  const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
  sizes.observe(workspace.getParentSvg());
}

/** Blockly holds the view's left edge still as it is resized, which would slide right-to-left blocks under the drawers. */
export function holdRightEdge(workspace: Blockly.WorkspaceSvg): void {
  const resize = workspace.resize.bind(workspace);
  let lastWidth = workspace.getCachedParentSvgSize().width;
  workspace.resize = () => {
    const { scrollX, scrollY } = workspace;
    const width = workspace.getCachedParentSvgSize().width || lastWidth;
    const growth = width - lastWidth;
    lastWidth = width;
    resize();
    if (growth !== 0) workspace.scroll(scrollX + growth, scrollY);
  };
}
