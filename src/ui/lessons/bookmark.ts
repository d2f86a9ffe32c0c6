import { TabMemory } from '../state/tab-memory.js';

const VERSION = 1;
const memory = new TabMemory('madeup-blocks.lesson-place');

/** The ids of the lesson and step that are on the workbench, kept so that a reload returns to them. */
export interface Bookmark {
  readonly lesson: string;
  readonly step: string;
}

export function parseBookmark(stored: string | null): Bookmark | null {
  const { version, lesson, step } = (JSON.parse(stored ?? 'null') ?? {}) as Record<string, unknown>;
  return version === VERSION && typeof lesson === 'string' && typeof step === 'string'
    ? { lesson, step }
    : null;
}

export function loadBookmark(): Bookmark | null {
  try {
    return parseBookmark(memory.read().at(0) ?? null);
  } catch {
    return null;
  }
}

export function saveBookmark(bookmark: Bookmark | null): void {
  memory.write(JSON.stringify(bookmark && { version: VERSION, ...bookmark }));
}
