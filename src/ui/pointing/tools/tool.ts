import type { Workbench } from '../../state/workbench.js';
import type { PointerDelegate, Spot } from '../../viewer/picker.js';
import type { Stage } from '../../viewer/stage.js';

export type ToolName = 'stand' | 'move' | 'extrude' | 'revolve' | 'ruler';

export interface ToolContext {
  readonly bench: Workbench;
  readonly stage: Stage;
  /** Aborts when the tool is put away. */
  readonly signal: AbortSignal;
  /** Has the tool's view drawn again. */
  readonly update: () => void;
  readonly close: () => void;
}

/** What a tool shows just now. */
export interface ToolView {
  /** What to do next, or why something was not done. Without it there is no bar. */
  readonly line?: string;
  readonly refusing?: boolean;
  /** Buttons, beside the line. */
  readonly actions?: unknown;
  /** SVG, in the view's pixels. */
  readonly marks?: unknown;
  readonly handles?: unknown;
  /** What a click would choose, for a screen reader. */
  readonly aimedAt?: string;
}

export interface Aiming extends PointerDelegate {
  /** How many pixels an arrow key moves the crosshair. */
  stride?(): number;
}

export interface Tool {
  /** A tool that has this takes the view's clicks, and a crosshair for the keys. */
  readonly aiming?: Aiming;
  /** Gives whether the key was the tool's. */
  key?(event: KeyboardEvent): boolean;
  view(): ToolView;
}

/** Which way each points on the screen. */
export const ARROW_KEYS: ReadonlyMap<string, Spot> = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);
