const KEY = 'madeup-blocks.lesson-place';
const VERSION = 1;

/** The step that is on the bench. */
export interface Place {
  readonly lesson: string;
  readonly step: string;
}

export function readPlace(stored: string | null): Place | null {
  const { version, lesson, step } = (JSON.parse(stored ?? 'null') ?? {}) as Record<string, unknown>;
  return version === VERSION && typeof lesson === 'string' && typeof step === 'string'
    ? { lesson, step }
    : null;
}

/** A reloaded tab returns to its own place, and a new one to the place that any tab was in last. */
export function lessonInProgress(): Place | null {
  try {
    return readPlace(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export function rememberPlace(place: Place | null): void {
  try {
    const stored = JSON.stringify(place && { version: VERSION, ...place });
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, stored);
  } catch {
    // Storage is blocked or full: a reload opens the project, and the map leads back here.
  }
}
