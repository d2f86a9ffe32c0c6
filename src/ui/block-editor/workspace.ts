import * as Blockly from 'blockly/core';
import { newId } from '../../../blocks/model/block-node.js';
import { injectWorkspace } from './appearance.js';
import { NodeDragStrategy } from './dragging.js';
import { ScrubbingDragger, watchPresses } from './scrubbing.js';
import { SteadyFlyout, toolboxOf } from './toolbox.js';

const NARROW = 520;
/** A block is 48 units high, so both touch scales give a finger 44 px. */
const SCALES = { mouse: 0.85, finger: 0.95, phone: 0.92 };
const EDGE = 24;

// Blockly's own order of stacks leans a little; here the higher stack always comes first.
Blockly.Workspace.SCAN_ANGLE = 0;
// Small hands miss by more than Blockly allows.
Blockly.config.snapRadius = Blockly.config.connectingSnapRadius = 48;

Blockly.Scrollbar.scrollbarThickness = 13;

function startScale(): number {
  if (window.innerWidth < NARROW) return SCALES.phone;
  return matchMedia('(pointer: coarse)').matches ? SCALES.finger : SCALES.mouse;
}

/** Blockly raises things a frame late, by moving their neighbours; a block that has the focus by then loses it. */
function keepingFocus<This, Args extends unknown[]>(raise: (this: This, ...args: Args) => void) {
  return function (this: This, ...args: Args): void {
    const focus = Blockly.getFocusManager();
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

/**
 * Blockly also measures its container at times of its own. If the container then has a size that is gone before the
 * next frame, as between two lessons, no observer of the container hears of it. So the drawing itself is watched.
 */
function keepFitted(workspace: Blockly.WorkspaceSvg, container: HTMLElement): void {
  const fit = () => {
    if (!workspace.rendered) return sizes.disconnect();
    const { width, height } = workspace.getCachedParentSvgSize();
    const fits = width === container.offsetWidth && height === container.offsetHeight;
    if (!fits && container.offsetWidth > 0) Blockly.svgResize(workspace);
  };
  const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
  sizes.observe(workspace.getParentSvg());
}

export function createWorkspace(container: HTMLElement): Blockly.WorkspaceSvg {
  const workspace = injectWorkspace(container, {
    toolbox: toolboxOf(['move']),
    plugins: { blockDragger: ScrubbingDragger, flyoutsVerticalToolbox: SteadyFlyout },
    collapse: true,
    disable: true,
    comments: false,
    trashcan: true,
    // A dialog in place of a field would keep a real keyboard from working beside a touch screen.
    modalInputs: false,
    grid: { spacing: 28, length: 2 },
    move: { scrollbars: true, drag: true, wheel: true },
    zoom: {
      wheel: true,
      pinch: true,
      startScale: startScale(),
      minScale: 0.3,
      maxScale: 2,
      scaleSpeed: 1.15,
    },
  });
  workspace.MAX_UNDO = 0;

  // Every block gets an id that a layout can hold, however it was made.
  const newBlock = workspace.newBlock.bind(workspace);
  workspace.newBlock = (type, id) => {
    const block = newBlock(type, id && /^[a-z0-9]+$/.test(id) && !workspace.getBlockById(id) ? id : newId());
    block.setDragStrategy(new NodeDragStrategy(block));
    return block;
  };
  watchPresses(workspace);
  keepFitted(workspace, container);
  return workspace;
}

/** Brings the first stack to the top corner of the view at which reading starts. */
export function scrollToStart(workspace: Blockly.WorkspaceSvg): void {
  const { RTL, scale } = workspace;
  const { left, right, top } = workspace.getBlocksBoundingBox();
  const { width } = workspace.getMetricsManager().getViewMetrics(true);
  const start = RTL ? right : left;
  const first = workspace.getTopBlocks(true)[0]?.getRelativeToSurfaceXY().x ?? start;
  const x = Math.abs(first - start) < width / 2 ? start : first;
  workspace.scroll((RTL ? width * scale - EDGE : EDGE) - x * scale, EDGE - top * scale);
}
