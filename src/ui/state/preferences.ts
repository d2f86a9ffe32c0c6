import type { Calibration } from '../../geometry/printing/printers.js';
import { Store } from '../../observable/store.js';

const VERSION = 1;
const KEY = 'madeup-blocks.preferences';

const defaults = {
  theme: 'system' as string,
  toolboxLevel: 2,
  invitationDismissed: false,
  timeLimitSeconds: 10,
  // Each share is the first pane's part of the room that a splitter divides.
  editorShare: 0.58,
  bothEditorsShare: 0.7,
  blocksShare: 0.62,
  viewerShare: 0.86,
  bed: '',
  printer: '',
  /** A teacher's corrections, by printer. */
  calibrations: {} as Record<string, Partial<Calibration> | undefined> | null,
};

/** Settings of this device. They are no part of anyone's work, so losing them costs nothing. */
export type Preferences = typeof defaults;

export function readPreferences(stored: string | null): Preferences {
  const record = JSON.parse(stored ?? '{}') as Record<string, unknown> | null;
  const entries = Object.entries(defaults).map(([key, fallback]) => [
    key,
    typeof record?.[key] === typeof fallback ? record?.[key] : fallback,
  ]);
  return Object.fromEntries(entries) as Preferences;
}

function load(): Preferences {
  try {
    return readPreferences(localStorage.getItem(KEY));
  } catch {
    return defaults;
  }
}

export const preferences = new Store<Preferences>(load());

preferences.subscribe((state) => {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...state }));
  } catch {
    // Storage is blocked or full: the setting lasts for this visit.
  }
});
