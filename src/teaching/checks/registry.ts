import * as v from 'valibot';
import type { Phrase } from '../../messages/message.js';
import { blocks } from './blocks.js';
import { closed } from './closed.js';
import type { CheckDefinition } from './declaration/define-check.js';
import { functionGives } from './function.js';
import { path } from './path.js';
import { pieces } from './pieces.js';
import { prints } from './prints.js';
import { shape } from './shape.js';
import { size } from './size.js';
import { uses } from './uses.js';
import { visits } from './visits.js';
import { volume } from './volume.js';
import { watertight } from './watertight.js';

/** Every kind of check, in the order that the lesson editor offers them. */
export const checkDefinitions = [
  shape,
  path,
  closed,
  visits,
  size,
  volume,
  watertight,
  pieces,
  prints,
  uses,
  blocks,
  functionGives,
] as const;

type RuleOf<Definition> = Definition extends { kind: infer Kind; goal(rule: infer Fields): unknown }
  ? { kind: Kind } & Fields
  : never;

/** The condition of a check, as data. */
export type Rule = RuleOf<(typeof checkDefinitions)[number]>;

const ruleSchema = v.variant(
  'kind',
  checkDefinitions.map(({ kind, schema }) => v.object({ kind: v.literal(kind), ...schema })),
) as v.GenericSchema<unknown, Rule>;

/** `message` is the teacher's own wording of the goal, and may be empty. */
export const checkSchema = v.object({ rule: ruleSchema, message: v.string() });

export type Check = v.InferOutput<typeof checkSchema>;

/** The types cannot tie a definition to its kind, so give it only the rule that it was looked up by. */
export function definitionOf({ kind }: Pick<Rule, 'kind'>): CheckDefinition<object> {
  return checkDefinitions.find((each) => each.kind === kind)!;
}

export function goalOf({ rule, message }: Check): Phrase {
  return message || definitionOf(rule).goal(rule);
}

export const needsOf = ({ rule }: Check) => definitionOf(rule).needs;

export const comparesWithTarget = (check: Check) => needsOf(check).target;

/** Whether the checks ask for a path and for no model. */
export function wantOnlyPath(checks: readonly Check[]): boolean {
  const subjects = new Set(checks.map((check) => needsOf(check).subject));
  return subjects.has('path') && !subjects.has('model') && !subjects.has('solid');
}
