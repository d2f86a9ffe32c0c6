import { html, nothing } from 'lit';
import { along, length, type Vec3 } from '../../../geometry/math/vector.js';
import { t } from '../../../messages/format.js';
import type { Spot } from '../../viewer/picker.js';
import type { Stage } from '../../viewer/stage.js';
import { mainAxisOf } from '../snapping/surface.js';
import type { DragHandle } from './handles.js';
import { describePoint } from './marks.js';

/** From a shape's middle to the middle of its arrow. */
const ARROW_PIXELS = 46;
const ABSOLUTE = ['x', 'y', 'z'] as const;
const RELATIVE = ['right', 'forward', 'up'] as const;

export interface HandleEvents {
  press(event: PointerEvent, handle: DragHandle): void;
  drag(event: PointerEvent): void;
  key(event: KeyboardEvent, handle: DragHandle): void;
  release(): void;
  cancel(): void;
}

/** Which way an axis runs on the screen at a point, with a length of 1. */
export function screenDirection(stage: Stage, point: Vec3, axis: Vec3): Spot {
  const ahead = along(point, axis, stage.millimetresPerPixel(point) / length(axis));
  const [from, to] = [stage.project(point), stage.project(ahead)];
  if (!from || !to) return { x: 1, y: 0 };
  const size = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / size, y: (to.y - from.y) / size };
}

export const isComputed = ({ movable, axes }: DragHandle) => axes.every((axis) => movable.computed[axis]);

function arrowLook(stage: Stage, { movable, axes: [axis] }: DragHandle, position: Vec3, spot: Spot) {
  const { x, y } = screenDirection(stage, position, movable.axes[axis]);
  return {
    look: `arrow ${ABSOLUTE[mainAxisOf(movable.axes[axis])]}`,
    label: t('pointing-arrow', { axis: (movable.relative ? RELATIVE : ABSOLUTE)[axis] }),
    style: `left: ${spot.x + x * ARROW_PIXELS}px; top: ${spot.y + y * ARROW_PIXELS}px; rotate: ${Math.atan2(y, x)}rad`,
    picture: html`<svg width="56" height="24" aria-hidden="true">
      <path d="M-8 9.5h42V2l20 10-20 10v-7.5H-8z" />
    </svg>`,
  };
}

function dotLook(position: Vec3, { x, y }: Spot) {
  return {
    look: 'vertex',
    label: t('pointing-vertex', { point: describePoint(position) }),
    style: `left: ${x}px; top: ${y}px`,
    picture: html`<svg width="14" height="14" aria-hidden="true"><circle cx="7" cy="7" r="7" /></svg>`,
  };
}

interface HandleState {
  readonly arrow: boolean;
  readonly position: Vec3;
  /** The picture has yet to catch up with the last change. */
  readonly waiting: boolean;
}

export function renderHandle(stage: Stage, handle: DragHandle, state: HandleState, on: HandleEvents) {
  const spot = stage.project(state.position);
  if (!spot) return nothing;
  const { look, label, style, picture } = state.arrow
    ? arrowLook(stage, handle, state.position, spot)
    : dotLook(state.position, spot);
  return html`<div
    class="handle ${look} ${isComputed(handle) ? 'computed' : ''}"
    role="application"
    tabindex="0"
    aria-label=${label}
    aria-description=${t('pointing-handle-keys')}
    aria-busy=${state.waiting}
    .style=${style}
    @pointerdown=${(event: PointerEvent) => on.press(event, handle)}
    @pointermove=${(event: PointerEvent) => on.drag(event)}
    @pointerup=${() => on.release()}
    @pointercancel=${() => on.cancel()}
    @blur=${() => on.release()}
    @keydown=${(event: KeyboardEvent) => on.key(event, handle)}
  >
    ${picture}
  </div>`;
}
