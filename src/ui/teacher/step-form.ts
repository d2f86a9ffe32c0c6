import { html, nothing } from 'lit';
import { Blocks, ClipboardPaste, Plus } from 'lucide';
import { sameJson } from '../../projects/json.js';
import { lessonLimits, type Check, type Rule, type Step } from '../../teaching/lesson.js';
import { goalOf } from '../../teaching/messages/checks.js';
import { makesOnlyPath } from '../../teaching/authoring/self-test.js';
import { button } from '../kit/button.js';
import { notify } from '../kit/notices.js';
import { examiner } from '../lessons/examiners.js';
import { checkFormText, editorText } from '../strings/lesson-editor.js';
import { buildOnBench, programChange, type ProgramPart } from './build-on-bench.js';
import type { Draft, Writing } from './draft.js';
import { linesField, optionsOf, removeButton, selectField, textField, tickField } from './fields.js';
import { currentProgram, proseField } from './prose-field.js';
import { ruleForm, startingRules } from './rule-form.js';

type Edit = (change: Partial<Step>) => unknown;

function offerUndo(message: string, step: Step, part: ProgramPart, edit: Edit): void {
  const run = () => edit({ [part]: step[part] });
  if (step[part]?.trim()) notify(message, { action: { label: editorText.undo, run } });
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
  const added = { rule: startingRules[first ? 'shape' : 'uses'], message: '' };
  void draft.changeStep(step, { checks: [...step.checks, added] });
  if (!first || !(await makesOnlyPath(step, examiner))) return;
  const checks = draft.lesson.steps.find(({ id }) => id === step.id)?.checks ?? [];
  if (!sameJson(checks[0]?.rule, added.rule)) return;
  await draft.changeStep(step, { checks: checks.with(0, { ...checks[0], rule: startingRules.path }) });
}

function programField(writing: Writing, step: Step, part: ProgramPart, edit: Edit) {
  const useCurrent = () => {
    const source = currentProgram(writing.host);
    if (source === undefined) return;
    edit(programChange(part, source));
    offerUndo(editorText.replaced, step, part, edit);
  };
  const source = step[part] ?? '';
  const rows = Math.min(12, Math.max(2, source.split('\n').length));
  return html`${linesField(editorText[part], source, (typed) => edit(programChange(part, typed)), { rows, code: true })}
    <div class="row">
      ${button(editorText.useCurrent, useCurrent, { icon: ClipboardPaste })}
      ${button(editorText.build, () => buildOnBench(writing, step, part), { icon: Blocks })}
    </div>`;
}

function hintFields(writing: Writing, { hints }: Step, edit: Edit) {
  const field = (hint: string, at: number) =>
    html`<div class="fields">
      ${proseField(writing, editorText.hint(at + 1), hint, (typed) => edit({ hints: hints.with(at, typed) }), 2)}
      ${removeButton(editorText.removeHint(at + 1), () => edit({ hints: hints.toSpliced(at, 1) }))}
    </div>`;
  const add = (event: Event) => {
    edit({ hints: [...hints, ''] });
    goToAdded(event);
  };
  return [
    hints.map(field),
    button(editorText.addHint, add, { icon: Plus, disabled: hints.length >= lessonLimits.hints }),
  ];
}

function checkFields({ draft }: Writing, step: Step, edit: Edit) {
  const { checks } = step;
  const card = ({ rule, message }: Check, at: number) => {
    const change = (check: Check) => edit({ checks: checks.with(at, check) });
    const setRule = (changed: Rule) => change({ rule: changed, message });
    const setKind = (kind: Rule['kind']) => setRule(startingRules[kind]);
    return html`<div class="check-card stack">
      <div class="fields">
        ${selectField(checkFormText.kind, optionsOf(checkFormText.kinds), rule.kind, setKind)}
        ${removeButton(checkFormText.remove, () => edit({ checks: checks.toSpliced(at, 1) }))}
      </div>
      ${ruleForm(rule, setRule)}
      ${textField(checkFormText.message, message, (typed) => change({ rule, message: typed }), goalOf(rule))}
    </div>`;
  };
  const add = (event: Event) => {
    void addCheck(draft, step);
    goToAdded(event);
  };
  return [
    checks.length === 0 ? html`<p class="soft">${checkFormText.none}</p>` : checks.map(card),
    button(checkFormText.add, add, { icon: Plus, disabled: checks.length >= lessonLimits.checks }),
  ];
}

export function stepForm(writing: Writing, step: Step, first: boolean) {
  const edit: Edit = (change) => writing.draft.changeStep(step, change);
  const group = (title: string, ...content: unknown[]) =>
    html`<fieldset class="stack">
      <legend>${title}</legend>
      ${content}
    </fieldset>`;
  const carried = !first && step.starter === null;
  const carryOver = (ticked: boolean) => {
    edit({ starter: ticked ? null : '' });
    offerUndo(editorText.removed(editorText.starter), step, 'starter', edit);
  };
  return [
    textField(editorText.stepTitle, step.title, (title) => edit({ title })),
    proseField(writing, editorText.prose, step.prose, (prose) => edit({ prose })),
    group(
      editorText.starter,
      first ? nothing : tickField(editorText.carryOver, carried, carryOver),
      carried ? nothing : programField(writing, step, 'starter', edit),
    ),
    group(editorText.solution, programField(writing, step, 'solution', edit)),
    group(checkFormText.checks, checkFields(writing, step, edit)),
    group(editorText.hints, hintFields(writing, step, edit)),
  ];
}
