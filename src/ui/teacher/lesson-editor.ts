import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ArrowDown, ArrowUp, BookOpen, History, Play, Plus, Share2, type IconNode } from 'lucide';
import { lessonLimits, type Lesson, type Step } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { notify } from '../kit/notices.js';
import { checklist } from '../lessons/checklist.js';
import { openLesson } from '../lessons/entry.js';
import type { Host } from '../lessons/host.js';
import { lessonFacts } from '../lessons/lesson-card.js';
import '../lessons/prose-view.js';
import { finalGoal } from '../lessons/target-picture.js';
import { watch } from '../state/store.js';
import { editorText as text } from '../strings/lesson-editor.js';
import { lessonText } from '../strings/lessons.js';
import { deskText } from '../strings/teacher.js';
import { aboutForm } from './about-form.js';
import { Draft, newStep } from './draft.js';
import { openDraftHistory } from './draft-history.js';
import { removeButton } from './fields.js';
import { openHandOut } from './hand-out-dialog.js';
import { stepForm } from './step-form.js';
import './lesson-editor.css';

@customElement('mb-lesson-editor')
export class LessonEditor extends LightElement {
  @property({ attribute: false }) host!: Host;
  @property({ attribute: false }) draft!: Draft;
  /** The step in the form. With any other id, the form is about the whole lesson. */
  @state() stepId = '';

  constructor() {
    super();
    watch(this, () => this.draft);
  }

  async #addStep(): Promise<void> {
    const { steps } = this.draft.lesson;
    const step = newStep(steps.length + 1);
    void this.draft.change({ steps: [...steps, step] });
    this.stepId = step.id;
    await this.updateComplete;
    const title = this.querySelector<HTMLInputElement>('.editor-form input')!;
    title.focus();
    title.select();
  }

  #moveStep(from: number, to: number): void {
    const { steps } = this.draft.lesson;
    void this.draft.change({ steps: steps.with(from, steps[to]).with(to, steps[from]) });
  }

  #removeStep(index: number): void {
    const { draft } = this;
    const { steps } = draft.lesson;
    const step = steps[index];
    void draft.change({ steps: steps.toSpliced(index, 1) });
    this.stepId = (steps[index + 1] ?? steps[index - 1]).id;
    const run = () => {
      void draft.change({ steps: draft.lesson.steps.toSpliced(index, 0, step) });
      this.stepId = step.id;
    };
    notify(text.removed(step.title), { action: { label: text.undo, run } });
  }

  async #tryIt(): Promise<void> {
    // A reload in the lesson finds it only if it has been stored.
    await this.draft.change({});
    const { host, draft } = this;
    const go = (stepId: string) => returnToEditor(host, draft, stepId);
    await openLesson(host, draft.lesson, this.stepId || draft.lesson.steps[0].id, {
      label: text.backToEditor,
      go,
    });
  }

  #renderOutline({ steps }: Lesson, index: number) {
    const entry = (label: string, id: string, pressed: boolean, icon?: IconNode) =>
      button(label, () => (this.stepId = id), { look: 'quiet', pressed, icon });
    return html`<nav class="editor-outline" aria-label=${text.outline}>
      ${entry(text.about, '', index < 0, BookOpen)}
      ${steps.map(({ id, title }, at) => entry(`${at + 1}. ${title}`, id, at === index))}
      ${button(text.addStep, () => this.#addStep(), { icon: Plus, disabled: steps.length >= lessonLimits.steps })}
    </nav>`;
  }

  #renderStepForm({ steps }: Lesson, index: number) {
    const move = (label: string, icon: IconNode, to: number) =>
      button(label, () => this.#moveStep(index, to), {
        icon,
        iconOnly: true,
        look: 'quiet',
        disabled: !steps[to],
      });
    return html`<div class="row form-head">
        <h3>${lessonText.stepOf(index + 1, steps.length)}</h3>
        ${move(text.moveUp, ArrowUp, index - 1)} ${move(text.moveDown, ArrowDown, index + 1)}
        ${removeButton(text.removeStep, () => this.#removeStep(index), steps.length === 1)}
      </div>
      ${stepForm(this, steps[index], index === 0)}`;
  }

  #renderPreview(lesson: Lesson, step: Step | undefined) {
    const asBlocks = lesson.view !== 'text';
    const prose = (markdown: string) =>
      html`<mb-prose .text=${markdown} .pictures=${lesson.pictures} .asBlocks=${asBlocks}></mb-prose>`;
    const goal = step ?? finalGoal(lesson);
    const picture = html`<mb-target-picture .goal=${goal} .description=${text.target}></mb-target-picture>`;
    const hints = step?.hints.map(
      (hint, at) =>
        html`<div class="hint">
          <h3 class="eyebrow">${lessonText.hint(at + 1)}</h3>
          ${prose(hint)}
        </div>`,
    );
    return html`<section class="editor-preview stack" aria-label=${text.preview} tabindex="0">
      <mb-self-test .lesson=${lesson}></mb-self-test>
      <p class="eyebrow">${text.preview}</p>
      <div class="card stack">
        <h3 class="step-title">${(step ?? lesson).title || text.untitled}</h3>
        ${step ? nothing : html`<p class="soft">${lesson.summary}<br />${lessonFacts(lesson)}</p>`}
        ${prose(step?.prose ?? lesson.introduction)} ${goal?.solution || goal?.target ? picture : nothing}
        ${checklist(step?.checks ?? [])} ${hints}
      </div>
    </section>`;
  }

  protected override render() {
    const { lesson, storage } = this.draft.state;
    const index = lesson.steps.findIndex(({ id }) => id === this.stepId);
    const form = index < 0 ? aboutForm(this) : this.#renderStepForm(lesson, index);
    return html`${this.#renderOutline(lesson, index)}
      ${keyed(this.stepId, html`<div class="editor-form stack">${form}</div>`)}
      ${this.#renderPreview(lesson, lesson.steps[index])}
      <div class="row editor-actions">
        <span class="soft">${text[storage]}</span>
        ${button(text.history, () => openDraftHistory(this.draft), { icon: History, look: 'quiet' })}
        ${button(text.tryIt, () => this.#tryIt(), { icon: Play })}
        ${button(deskText.handOut, () => openHandOut(lesson), { icon: Share2, look: 'primary' })}
      </div>`;
  }
}

/** Edits the draft with this record id, or a new one that begins as `starting`. */
export async function openLessonEditor(
  host: Host,
  record: string,
  starting: Lesson,
  stepId = '',
): Promise<void> {
  const draft = await Draft.open(record, starting);
  await showDialog({
    title: text.title,
    size: 'full',
    content: () => Object.assign(new LessonEditor(), { host, draft, stepId }),
  });
  draft.close();
}

/** Gives the bench back to the teacher's own project, which is what "my current program" means in the editor. */
export async function returnToEditor(host: Host, draft: Draft, stepId: string): Promise<void> {
  await host.projects.resume();
  await openLessonEditor(host, draft.id, draft.lesson, stepId);
}
