import * as v from 'valibot';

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

/** A range with both ends included. An end that is null is open; equal ends mean "about this much". */
const amount = v.object({ least: v.nullable(v.number()), most: v.nullable(v.number()) });
const point = v.tuple([v.number(), v.number(), v.number()]);

const rule = v.variant('kind', [
  v.object({ kind: v.literal('closed') }),
  v.object({ kind: v.literal('visits'), points: v.array(point), inOrder: v.boolean() }),
  v.object({ kind: v.literal('path'), anywhere: v.boolean() }),
  v.object({ kind: v.literal('shape'), anywhere: v.boolean(), percent: v.nullable(v.number()) }),
  v.object({ kind: v.literal('size'), sides: v.tuple([amount, amount, amount]) }),
  v.object({ kind: v.literal('volume'), amount }),
  v.object({ kind: v.literal('watertight') }),
  v.object({ kind: v.literal('pieces'), amount }),
  v.object({ kind: v.literal('prints'), lines: v.array(v.string()), only: v.boolean() }),
  v.object({ kind: v.literal('uses'), what: v.string(), wanted: v.boolean() }),
  v.object({ kind: v.literal('blocks'), most: v.number() }),
  v.object({
    kind: v.literal('function'),
    name: v.string(),
    /** Both are Madeup text: `2, 3` and `5`. */
    cases: v.array(v.object({ given: v.string(), gives: v.string() })),
  }),
]);

/** An empty message leaves the wording to us. */
const check = v.object({ rule, message: v.string() });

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
  checks: v.array(check),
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

export type Amount = v.InferOutput<typeof amount>;
export type Rule = v.InferOutput<typeof rule>;
export type RuleOf<Kind extends Rule['kind']> = Extract<Rule, { kind: Kind }>;
export type Check = v.InferOutput<typeof check>;
export type Step = v.InferOutput<typeof step>;
export type Lesson = v.InferOutput<typeof lessonSchema>;
export type Picture = Lesson['pictures'][number];

/** Something wrong with a lesson file. Lines count from 1. */
export interface LessonDiagnostic {
  readonly line: number;
  readonly message: string;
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

/** Whether a step's checks ask for a path and for no solid. */
export function wantsOnlyPath({ checks }: Step): boolean {
  const has = (...kinds: Rule['kind'][]) => checks.some(({ rule }) => kinds.includes(rule.kind));
  return has('closed', 'visits', 'path') && !has('shape', 'volume', 'watertight', 'pieces');
}

export function comparesWithTarget({ rule }: Check): boolean {
  return rule.kind === 'shape' || rule.kind === 'path';
}
