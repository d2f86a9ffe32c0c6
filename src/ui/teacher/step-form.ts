import { html, nothing } from 'lit';
import { Blocks, ClipboardPaste, Plus } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { sameJson } from '../../projects/storage/json.js';
import { editorOf } from '../../projects/work.js';
import { makesOnlyPath } from '../../teaching/authoring/self-test.js';
import { goalOf, type Check, type Rule } from '../../teaching/checks/registry.js';
import { lessonLimits, type Step } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { notify } from '../kit/notices.js';
import { examiner } from '../lessons/examiners.js';
import { buildOnBench, programChange, type ProgramPart } from './build-on-bench.js';
import type { Draft, FormContext } from './draft.js';
import { linesField, removeButton, textField, tickField } from './fields.js';
import { currentProgram, proseField } from './prose-field.js';
import { kindField, newRule, ruleForm } from './rule-form.js';

type Edit = (change: Partial<Step>) => unknown;

function offerUndo(message: string, step: Step, part: ProgramPart, edit: Edit): void {
  const run = () => edit({ [part]: step[part] });
  if (step[part]?.trim()) notify(message, { action: { label: t('lesson-editor-undo'), run } });
}

/** Takes the teacher to the card or box that an "Add" button has just put before itself. */
function goToAdded({ currentTarget }: Event): void {
  requestAnimationFrame(() => {
    const added = (currentTarget as Element).previousElementSibling;
    added?.querySelector<HTMLElement>('select, textarea')?.focus({ preventScroll: true });
    added?.scrollIntoView({ block: 'nearest' });
  });
}

/** The first check compares with the solution: with its solid, or with its path if that is all it makes. */
async function addCheck(draft: Draft, step: Step): Promise<void> {
  const first = step.checks.length === 0;
  const added = { rule: newRule(first ? 'shape' : 'uses'), message: '' };
  void draft.changeStep(step, { checks: [...step.checks, added] });
  if (!first || !(await makesOnlyPath(step, examiner))) return;
  const checks = draft.lesson.steps.find(({ id }) => id === step.id)?.checks ?? [];
  if (!sameJson(checks[0]?.rule, added.rule)) return;
  await draft.changeStep(step, { checks: checks.with(0, { ...checks[0], rule: newRule('path') }) });
}

function programField(context: FormContext, step: Step, part: ProgramPart, edit: Edit) {
  const useCurrent = () => {
    const source = currentProgram(context.app);
    if (source === undefined) return;
    edit(programChange(part, source));
    offerUndo(t('lesson-editor-replaced'), step, part, edit);
  };
  const source = step[part] ?? '';
  const label = t(part === 'starter' ? 'lesson-editor-starter' : 'lesson-editor-solution');
  const rows = Math.min(12, Math.max(2, source.split('\n').length));
  return html`${linesField(label, source, (typed) => edit(programChange(part, typed)), { rows, code: true })}
    <div class="row">
      ${button(t('lesson-editor-use-current'), useCurrent, { icon: ClipboardPaste })}
      ${button(t('lesson-editor-build'), () => buildOnBench(context, step, part), { icon: Blocks })}
    </div>`;
}

function hintFields(context: FormContext, { hints }: Step, edit: Edit) {
  const field = (hint: string, at: number) =>
    html`<div class="fields">
      ${proseField(context, t('lesson-hint', { number: at + 1 }), hint, (typed) => edit({ hints: hints.with(at, typed) }), 2)}
      ${removeButton(t('lesson-editor-remove-hint', { number: at + 1 }), () => edit({ hints: hints.toSpliced(at, 1) }))}
    </div>`;
  const add = (event: Event) => {
    edit({ hints: [...hints, ''] });
    goToAdded(event);
  };
  return [
    hints.map(field),
    button(t('lesson-editor-add-hint'), add, { icon: Plus, disabled: hints.length >= lessonLimits.hints }),
  ];
}

function checkFields({ draft }: FormContext, step: Step, edit: Edit) {
  const { checks } = step;
  const card = ({ rule, message }: Check, at: number) => {
    const change = (check: Check) => edit({ checks: checks.with(at, check) });
    const setRule = (changed: Rule) => change({ rule: changed, message });
    const usualGoal = formatMessage(goalOf({ rule, message: '' }), editorOf(draft.lesson));
    return html`<div class="check-card stack">
      <div class="fields">
        ${kindField(rule, setRule)}
        ${removeButton(t('check-form-remove'), () => edit({ checks: checks.toSpliced(at, 1) }))}
      </div>
      ${ruleForm(rule, setRule)}
      ${textField(t('check-form-message'), message, (typed) => change({ rule, message: typed }), usualGoal)}
    </div>`;
  };
  const add = (event: Event) => {
    void addCheck(draft, step);
    goToAdded(event);
  };
  return [
    checks.length === 0 ? html`<p class="soft">${t('check-form-none')}</p>` : checks.map(card),
    button(t('check-form-add'), add, { icon: Plus, disabled: checks.length >= lessonLimits.checks }),
  ];
}

export function stepForm(context: FormContext, step: Step, first: boolean) {
  const edit: Edit = (change) => context.draft.changeStep(step, change);
  const group = (title: string, ...content: unknown[]) =>
    html`<fieldset class="stack">
      <legend>${title}</legend>
      ${content}
    </fieldset>`;
  const carried = !first && step.starter === null;
  const carryOver = (ticked: boolean) => {
    edit({ starter: ticked ? null : '' });
    offerUndo(t('lesson-editor-removed', { title: t('lesson-editor-starter') }), step, 'starter', edit);
  };
  return [
    textField(t('lesson-editor-step-title'), step.title, (title) => edit({ title })),
    proseField(context, t('lesson-editor-instructions'), step.prose, (prose) => edit({ prose })),
    group(
      t('lesson-editor-starter'),
      first ? nothing : tickField(t('lesson-editor-carry-over'), carried, carryOver),
      carried ? nothing : programField(context, step, 'starter', edit),
    ),
    group(t('lesson-editor-solution'), programField(context, step, 'solution', edit)),
    group(t('check-form-heading'), checkFields(context, step, edit)),
    group(t('lesson-editor-hints'), hintFields(context, step, edit)),
  ];
}
