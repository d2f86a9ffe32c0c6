import type * as v from 'valibot';
import type { Message } from '../../../messages/message.js';
import type * as analysis from '../../analysis/index.js';
import type { Evidence, Feedback, Needs } from './evidence.js';
import type { CheckForm } from './form.js';
import type { CheckGrammar } from './grammar.js';

/** A judge is handed this, and never imports it, so that the page can read a lesson without loading geometry. */
export type Analysis = typeof analysis;

/** What is off, or nothing if the check passes. */
export type Judgement = Feedback | Message | undefined;

/** One kind of check. `Fields` is what a rule of this kind holds besides its kind. */
export interface CheckDefinition<Fields, Needed extends Needs = Needs> {
  readonly grammar: CheckGrammar<Fields>;
  readonly needs: Needed;
  /** What the child is asked to do, when the lesson's author gives no message. */
  goal(rule: Fields): Message;
  judge(rule: Fields, evidence: Evidence<Needed>, analysis: Analysis): Judgement | Promise<Judgement>;
  readonly form: CheckForm<Fields>;
  /** For a check that calls one of the child's functions: its name. Other checks then count it as used. */
  calls?(rule: Fields): string;
}

type FieldsOf<Schema extends v.ObjectEntries> = {
  -readonly [Name in keyof Schema]: v.InferOutput<Schema[Name]>;
};

/** `kind` and the names in `schema` are stored in teachers' drafts, so they never change. */
export function defineCheck<Kind extends string, Schema extends v.ObjectEntries, const Needed extends Needs>(
  definition: { readonly kind: Kind; readonly schema: Schema } & CheckDefinition<
    NoInfer<FieldsOf<Schema>>,
    Needed
  >,
) {
  return definition;
}
