import * as Blockly from 'blockly/core';
import { injectWorkspace } from './appearance.js';
import { holdRightEdge, keepFitted, onNewBlock } from './blockly-patches.js';
import { NodeDragStrategy } from './dragging.js';
import { DropPreview } from './drop-preview.js';
import { ScrubbingDragger, watchPresses } from './scrubbing.js';
import { SteadyFlyout, toolboxOf } from './toolbox.js';

const NARROW = 520;
/** A block is 48 units high, so both touch scales give a finger 44 px. */
const SCALES = { mouse: 0.85, finger: 0.95, phone: 0.92 };
const EDGE = 24;
const BLOCK_HEIGHT = 48;

// Blockly's own order of stacks leans a little; here the higher stack always comes first.
Blockly.Workspace.SCAN_ANGLE = 0;
// Small hands miss by more than Blockly allows.
Blockly.config.snapRadius = Blockly.config.connectingSnapRadius = 48;

Blockly.Scrollbar.scrollbarThickness = 13;

function startScale(): number {
  if (window.innerWidth < NARROW) return SCALES.phone;
  return matchMedia('(pointer: coarse)').matches ? SCALES.finger : SCALES.mouse;
}

/** A block that is dropped or pasted may be moved clear of other stacks, and so out of sight. */
function revealPlaced(workspace: Blockly.WorkspaceSvg, event: Blockly.Events.Abstract): void {
  const isDrop = event instanceof Blockly.Events.BlockDrag && !event.isStart;
  if (!isDrop && !(event instanceof Blockly.Events.BlockCreate)) return;
  // The editor moves it once it has heard of the same event.
  setTimeout(() => {
    const block =
      workspace.rendered && !workspace.isDragging() && workspace.getBlockById(event.blockId ?? '');
    if (!block) return;
    const { x, y } = block.getRelativeToSurfaceXY();
    const left = workspace.RTL ? x - BLOCK_HEIGHT : x;
    workspace.scrollBoundsIntoView(
      new Blockly.utils.Rect(y, y + BLOCK_HEIGHT, left, left + BLOCK_HEIGHT),
      EDGE,
    );
  });
}

export function createWorkspace(container: HTMLElement): Blockly.WorkspaceSvg {
  const workspace = injectWorkspace(container, {
    toolbox: toolboxOf(['move']),
    plugins: {
      blockDragger: ScrubbingDragger,
      connectionPreviewer: DropPreview,
      flyoutsVerticalToolbox: SteadyFlyout,
    },
    collapse: true,
    disable: true,
    comments: false,
    // On a phone it would lie over the blocks. Dropping a block on the drawers deletes it too.
    trashcan: window.innerWidth >= NARROW,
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

  onNewBlock(workspace, (block) => block.setDragStrategy(new NodeDragStrategy(block)));
  watchPresses(workspace);
  workspace.addChangeListener((event) => revealPlaced(workspace, event));
  keepFitted(workspace, container);
  if (workspace.RTL) holdRightEdge(workspace);
  return workspace;
}

/** Brings the first stack to the top corner of the view at which reading starts. */
export function scrollToStart(workspace: Blockly.WorkspaceSvg): void {
  const { RTL, scale } = workspace;
  const { left, right, top } = workspace.getBlocksBoundingBox();
  const { width, height } = workspace.getMetricsManager().getViewMetrics(true);
  const start = RTL ? right : left;
  const tops = workspace.getTopBlocks(true);
  // A value that is parked above the program is not where it starts.
  const stack = tops.find((block) => !block.outputConnection) ?? tops.at(0);
  const first = stack?.getRelativeToSurfaceXY() ?? { x: start, y: top };
  const x = Math.abs(first.x - start) < width / 2 ? start : first.x;
  const y = first.y - top < height / 2 ? top : first.y;
  // Room to drop a block above the first, as far as a low view can spare it.
  const headroom = Math.max(EDGE, Math.min(BLOCK_HEIGHT + EDGE, height / 5) * scale);
  workspace.scroll((RTL ? width * scale - EDGE : EDGE) - x * scale, headroom - y * scale);
}
