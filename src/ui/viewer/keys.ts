import type { CameraRig } from './camera-rig.js';
import type { Picker } from './picker.js';
import { ZOOM_STEP, type ViewCommands } from './toolbars.js';

const TURN_DEGREES = 15;
const PAN_PIXELS = 40;

interface Controlled {
  readonly rig: CameraRig;
  readonly picker: Picker;
  readonly commands: ViewCommands;
}

/** What a key does in the viewer, if anything. Shift pans instead of turning, and goes back instead of on. */
export function actionFor(
  event: KeyboardEvent,
  { rig, picker, commands }: Controlled,
): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const step = event.shiftKey ? -1 : 1;
  const arrow = (right: number, up: number) => () =>
    event.shiftKey
      ? rig.pan(right * PAN_PIXELS, up * PAN_PIXELS)
      : rig.orbit(right * TURN_DEGREES, up * TURN_DEGREES);
  const actions: Record<string, () => void> = {
    arrowleft: arrow(-1, 0),
    arrowright: arrow(1, 0),
    arrowup: arrow(0, 1),
    arrowdown: arrow(0, -1),
    '+': () => rig.zoom(ZOOM_STEP),
    '=': () => rig.zoom(ZOOM_STEP),
    '-': () => rig.zoom(1 / ZOOM_STEP),
    f: () => commands.fit(),
    0: () => commands.fit('corner'),
    1: () => commands.fit('front'),
    2: () => commands.fit('top'),
    3: () => commands.fit('side'),
    x: () => commands.toggle('seeThrough'),
    r: () => commands.toggle('ride'),
    w: () => commands.toggle('wireframe'),
    n: () => picker.nextSpan(step),
    v: () => picker.nextVertex(step),
    enter: () => picker.pickMiddle(),
    escape: () => picker.clear(),
  };
  return actions[event.key.toLowerCase()];
}
