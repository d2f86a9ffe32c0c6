import { defineHistory, type HistoryKind } from './storage/history.js';
import { workSchema } from './work-schema.js';
import { textOfWork, type Work } from './work.js';

export function workHistory(name: string): HistoryKind<Work> {
  return defineHistory(name, workSchema, (work) => new Map([['code', textOfWork(work)]]));
}

/** Earlier versions of projects. */
export const historyKind = workHistory('history');
