import * as v from 'valibot';
import type { Message } from '../messages/message.js';
import { checkSchema } from './checks/registry.js';

export const LESSON_VERSION = 1;

export const lessonLimits = {
  fileBytes: 5_000_000,
  /** Of everything but pictures and stored targets. */
  textCharacters: 300_000,
  headerCharacters: 10_000,
  steps: 40,
  hints: 12,
  checks: 20,
  checkCharacters: 2000,
  pictures: 60,
} as const;

const step = v.object({
  id: v.string(),
  title: v.string(),
  prose: v.string(),
  /** Null carries the child's work over from the step before. */
  starter: v.nullable(v.string()),
  hints: v.array(v.string()),
  solution: v.nullable(v.string()),
  /** What the solution makes, packed, for a lesson that is handed out without it. */
  target: v.nullable(v.string()),
  checks: v.array(checkSchema),
});

export const lessonSchema = v.object({
  id: v.string(),
  title: v.string(),
  summary: v.string(),
  /** Lessons that name the same unit share a heading on the map. */
  unit: v.string(),
  order: v.nullable(v.number()),
  age: v.string(),
  minutes: v.nullable(v.number()),
  goals: v.array(v.string()),
  toolbox: v.union([v.picklist([1, 2, 3]), v.array(v.string())]),
  view: v.picklist(['blocks', 'text', 'split']),
  introduction: v.string(),
  notes: v.string(),
  steps: v.array(step),
  pictures: v.array(v.object({ name: v.string(), address: v.string() })),
});

export type Step = v.InferOutput<typeof step>;
export type Lesson = v.InferOutput<typeof lessonSchema>;
export type Picture = Lesson['pictures'][number];

/** Something wrong with a lesson file. Lines count from 1. */
export interface LessonDiagnostic {
  readonly line: number;
  readonly message: Message;
}

/** A title as an id: `Walk a square!` gives `walk-a-square`. */
export function idFrom(title: string): string {
  const words = title
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return [...(words ?? []).join('-')].slice(0, 60).join('');
}
