import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ArrowDown, ArrowUp, BookOpen, History, Play, Plus, Share2, type IconNode } from 'lucide';
import { t } from '../../messages/format.js';
import { editorOf } from '../../projects/work.js';
import { lessonLimits, type Lesson, type Step } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { notify } from '../kit/notices.js';
import { checklist } from '../lessons/checklist.js';
import { openLesson } from '../lessons/open-lesson.js';
import type { AppContext } from '../lessons/app-context.js';
import { lessonFacts } from '../lessons/lesson-card.js';
import '../lessons/prose-view.js';
import { finalStep } from '../lessons/target-picture.js';
import { watch } from '../state/watch.js';
import { aboutForm } from './about-form.js';
import { Draft, newStep } from './draft.js';
import { openDraftHistory } from './draft-history.js';
import { removeButton } from './fields.js';
import { openHandOut } from './hand-out-dialog.js';
import { stepForm } from './step-form.js';
import './lesson-editor.css';

@customElement('mb-lesson-editor')
export class LessonEditor extends LightElement {
  @property({ attribute: false }) app!: AppContext;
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
    const undo = () => {
      void draft.change({ steps: draft.lesson.steps.toSpliced(index, 0, step) });
      this.stepId = step.id;
    };
    notify(t('lesson-editor-removed', { title: step.title }), {
      action: { label: t('lesson-editor-undo'), run: undo },
    });
  }

  async #tryIt(): Promise<void> {
    // A reload in the lesson finds it only if it has been stored.
    await this.draft.change({});
    const { app, draft } = this;
    const go = (stepId: string) => returnToEditor(app, draft, stepId);
    await openLesson(app, draft.lesson, this.stepId || draft.lesson.steps[0].id, {
      label: t('lesson-editor-back'),
      go,
    });
  }

  #renderContents({ steps }: Lesson, index: number) {
    const entry = (label: string, id: string, pressed: boolean, icon?: IconNode) =>
      button(label, () => (this.stepId = id), { look: 'quiet', pressed, icon });
    return html`<nav class="editor-contents" aria-label=${t('lesson-editor-contents')}>
      ${entry(t('lesson-editor-about'), '', index < 0, BookOpen)}
      ${steps.map(({ id, title }, at) => entry(t('teacher-numbered-step', { number: at + 1, title }), id, at === index))}
      ${button(t('lesson-editor-add-step'), () => this.#addStep(), { icon: Plus, disabled: steps.length >= lessonLimits.steps })}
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
        <h3>${t('lesson-step-of', { number: index + 1, count: steps.length })}</h3>
        ${move(t('lesson-editor-move-up'), ArrowUp, index - 1)}
        ${move(t('lesson-editor-move-down'), ArrowDown, index + 1)}
        ${removeButton(t('lesson-editor-remove-step'), () => this.#removeStep(index), steps.length === 1)}
      </div>
      ${stepForm(this, steps[index], index === 0)}`;
  }

  #renderPreview(lesson: Lesson, step: Step | undefined) {
    const asBlocks = lesson.view !== 'text';
    const prose = (markdown: string) =>
      html`<mb-prose .text=${markdown} .pictures=${lesson.pictures} .asBlocks=${asBlocks}></mb-prose>`;
    const pictured = step ?? finalStep(lesson);
    const picture = html`<mb-target-picture
      .criteria=${pictured}
      .description=${t('lesson-editor-target')}
    ></mb-target-picture>`;
    const hints = step?.hints.map(
      (hint, at) =>
        html`<div class="hint">
          <h3 class="eyebrow">${t('lesson-hint', { number: at + 1 })}</h3>
          ${prose(hint)}
        </div>`,
    );
    return html`<section class="editor-preview stack" aria-label=${t('lesson-editor-preview')} tabindex="0">
      <mb-self-test .lesson=${lesson}></mb-self-test>
      <p class="eyebrow">${t('lesson-editor-preview')}</p>
      <div class="card stack">
        <h3 class="step-title" dir="auto">${(step ?? lesson).title || t('lesson-editor-untitled')}</h3>
        ${step ? nothing : html`<p class="soft"><bdi>${lesson.summary}</bdi><br />${lessonFacts(lesson)}</p>`}
        ${prose(step?.prose ?? lesson.introduction)}
        ${pictured?.solution || pictured?.target ? picture : nothing}
        ${checklist(step?.checks ?? [], editorOf(lesson))} ${hints}
      </div>
    </section>`;
  }

  protected override render() {
    const { lesson, storage } = this.draft.state;
    const index = lesson.steps.findIndex(({ id }) => id === this.stepId);
    const form = index < 0 ? aboutForm(this) : this.#renderStepForm(lesson, index);
    return html`${this.#renderContents(lesson, index)}
      ${keyed(this.stepId, html`<div class="editor-form stack">${form}</div>`)}
      ${this.#renderPreview(lesson, lesson.steps[index])}
      <div class="row editor-actions">
        <span class="soft">${t('lesson-editor-storage', { storage })}</span>
        ${button(t('lesson-editor-history'), () => openDraftHistory(this.draft), { icon: History, look: 'quiet' })}
        ${button(t('lesson-editor-try-it'), () => this.#tryIt(), { icon: Play })}
        ${button(t('desk-hand-out'), () => openHandOut(lesson), { icon: Share2, look: 'primary' })}
      </div>`;
  }
}

/** Edits the draft with this record id, or a new one that begins as `starting`. */
export async function openLessonEditor(
  app: AppContext,
  record: string,
  starting: Lesson,
  stepId = '',
): Promise<void> {
  const draft = await Draft.open(record, starting);
  await showDialog({
    title: t('lesson-editor-title'),
    size: 'full',
    content: () => Object.assign(new LessonEditor(), { app, draft, stepId }),
  });
  draft.close();
}

/** Gives the bench back to the teacher's own project, which is what "my current program" means in the editor. */
export async function returnToEditor(
  app: AppContext,
  draft: Pick<Draft, 'id' | 'lesson'>,
  stepId: string,
): Promise<void> {
  await app.projects.resume();
  await openLessonEditor(app, draft.id, draft.lesson, stepId);
}
