import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  ArrowLeft,
  ArrowRight,
  Check,
  ChevronsUpDown,
  Clock,
  Flag,
  Ghost,
  Lightbulb,
  PartyPopper,
  RotateCcw,
  Send,
  X,
} from 'lucide';
import { bidiIsolate, formatMessage, t } from '../../messages/format.js';
import { editorOf, textOfWork } from '../../projects/work.js';
import { workOnRemovedSteps } from '../../teaching/storage/progress.js';
import { button } from '../kit/button.js';
import { LightElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { announce, note } from '../kit/notices.js';
import { offerUndo } from '../state/offer-undo.js';
import { watch } from '../state/watch.js';
import { checklist, formatVerdictError } from './checklist.js';
import { openFinish } from './finish-dialog.js';
import { openHandIn } from './hand-in-dialog.js';
import { keepAsProject } from './app-context.js';
import type { LessonSession } from './lesson-session.js';
import { snippet } from './prose-view.js';
import { ReadOn } from './read-on.js';
import './side-panel.css';
import './lesson-panel.css';

const CHEERS = [
  'lesson-cheer.first',
  'lesson-cheer.second',
  'lesson-cheer.third',
  'lesson-cheer.fourth',
] as const;
const CONFETTI = 14;
const quiet = { iconOnly: true, look: 'quiet' };

/** A button that takes a teacher who is trying a lesson back to the lesson editor. */
export interface BackLink {
  readonly label: string;
  readonly go: (stepId: string) => unknown;
}

@customElement('mb-lesson-panel')
export class LessonPanel extends LightElement {
  @property({ attribute: false }) session!: LessonSession;
  @property({ attribute: false }) backLink?: BackLink;
  /** On an upright screen the panel is a strip above the editor. Expanded, it is taller. */
  @state() private expanded = false;
  @state() private solutionOf: string | null = null;
  #shownStep: string | undefined;
  readonly #readOn = new ReadOn(this);

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      ({ celebrating }, previous) => {
        this.requestUpdate();
        if (celebrating && !previous.celebrating) announce(this.#cheer);
      },
    );
  }

  get #cheer(): string {
    return t(CHEERS[this.session.state.index % CHEERS.length]);
  }

  get #asBlocks(): boolean {
    return this.session.app.bench.work.view !== 'text';
  }

  protected override updated(): void {
    this.classList.toggle('expanded', this.expanded);
    if (this.#shownStep === this.session.step.id) return;
    this.#shownStep = this.session.step.id;
    this.querySelector('.panel-body')!.scrollTop = 0;
    this.querySelector('[aria-current]')!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.querySelector<HTMLElement>('.step-title')!.focus({ preventScroll: true });
  }

  async #reveal(selector: string): Promise<void> {
    await this.updateComplete;
    [...this.querySelectorAll(selector)].at(-1)?.scrollIntoView({ block: 'nearest' });
  }

  async #check(): Promise<void> {
    const { checker } = this.session;
    await checker.explain();
    const { verdict, outdated } = checker.state;
    if (!verdict || outdated || verdict.passed) return;
    const { work } = this.session.app.bench;
    const said = verdict.error
      ? [formatVerdictError(verdict.error, editorOf(work))]
      : verdict.feedback.map((each) => each && formatMessage(each.message, editorOf(work)));
    announce(t('lesson-not-yet', { feedback: said.join(' ') }));
    await this.#reveal('.checklist');
  }

  async #moveOn(): Promise<void> {
    const { session } = this;
    const last = session.state.index === session.lesson.steps.length - 1;
    await session.moveOn();
    if (last) await openFinish(session);
  }

  async #showHint(): Promise<void> {
    const { step, stepWork } = this.session;
    if (stepWork.hintsShown < step.hints.length) this.session.showHint();
    else this.solutionOf = step.id;
    await this.#reveal('.hint');
    [...this.querySelectorAll<HTMLElement>('.hint')].at(-1)?.focus();
  }

  #startAgain(): void {
    const { bench } = this.session.app;
    const before = bench.work;
    this.session.startAgain();
    if (textOfWork(before) !== textOfWork(bench.work)) offerUndo(bench, t('lesson-started-again'));
  }

  async #openHistory(): Promise<void> {
    const { openHistory } = await import('../projects/history-dialog.js');
    await openHistory(this.session.app.projects, this.session.stepWork.title);
  }

  #prose(text: string) {
    const { pictures } = this.session.lesson;
    return text
      ? html`<mb-prose .text=${text} .pictures=${pictures} .asBlocks=${this.#asBlocks}></mb-prose>`
      : nothing;
  }

  #renderHead() {
    const { session } = this;
    const { done } = session;
    const dots = session.lesson.steps.map(
      ({ id, title }, index) =>
        html`<button
          class="step-dot ${done[index] ? 'done' : ''}"
          aria-current=${index === session.state.index ? 'step' : nothing}
          aria-label=${t(done[index] ? 'lesson-step-button-done' : 'lesson-step-button', { number: index + 1, title })}
          title=${bidiIsolate(title)}
          @click=${() => session.goTo(id)}
        >
          <span>${done[index] ? icon(Check) : index + 1}</span>
        </button>`,
    );
    return html`<div class="panel-head">
      <nav class="step-dots" aria-label=${t('lesson-steps')}>${dots}</nav>
      ${button(t('lesson-expand'), () => (this.expanded = !this.expanded), {
        icon: ChevronsUpDown,
        iconOnly: true,
        look: 'quiet expand',
        pressed: this.expanded,
      })}
      ${button(t('lesson-leave'), () => session.app.projects.resume(), { ...quiet, icon: X })}
    </div>`;
  }

  #renderHints() {
    const { step, stepWork } = this.session;
    const hint = (title: string, content: unknown) =>
      html`<div class="hint" tabindex="-1">
        <h3 class="eyebrow">${icon(Lightbulb)}${title}</h3>
        ${content}
      </div>`;
    const shown = step.hints.slice(0, stepWork.hintsShown);
    const solution = this.solutionOf === step.id ? step.solution : null;
    const moreHints = shown.length < step.hints.length;
    const hintLabel = shown.length === 0 ? t('lesson-first-hint') : t('lesson-next-hint');
    return html`${shown.map((text, index) => hint(t('lesson-hint', { number: index + 1 }), this.#prose(text)))}
    ${solution ? hint(t('lesson-solution'), snippet(solution, this.#asBlocks)) : nothing}
    ${
      moreHints || (step.solution && !solution)
        ? button(moreHints ? hintLabel : t('lesson-show-solution'), () => this.#showHint(), {
            icon: Lightbulb,
          })
        : nothing
    }`;
  }

  #renderWork() {
    const { session } = this;
    const { checker, step, stepWork } = session;
    const { verdict, explaining, ghost, ghostShown } = checker.state;
    const toggleGhost = () => checker.set({ ghostShown: !ghostShown });
    const bringBack = () => session.bringBackPassing();
    return html`<div class="stack">
      ${checklist(step.checks, editorOf(session.app.bench.work), verdict, explaining)}
      ${
        explaining && verdict && stepWork.passing && !verdict.passed
          ? note('info', html`${t('lesson-passed-before')} ${button(t('lesson-bring-back'), bringBack)}`)
          : nothing
      }
      ${this.#renderHints()}
      <div class="row step-tools">
        ${ghost ? button(t('lesson-show-ghost'), toggleGhost, { ...quiet, icon: Ghost, pressed: ghostShown }) : nothing}
        ${button(t('lesson-start-again'), () => this.#startAgain(), { ...quiet, icon: RotateCcw })}
        ${button(t('lesson-history'), () => this.#openHistory(), { ...quiet, icon: Clock })}
        ${button(t('lesson-hand-in'), () => openHandIn(session), { icon: Send, look: 'quiet' })}
      </div>
      ${this.#renderRemovedWork()}
    </div>`;
  }

  #renderRemovedWork() {
    const { app, lesson, state } = this.session;
    const records = workOnRemovedSteps(lesson, state.progress);
    if (records.length === 0) return nothing;
    return html`<details class="removed-work">
      <summary>${t('lesson-removed-steps')}</summary>
      ${records.map(({ title, work }) => button(title, () => keepAsProject(app, title, work)))}
    </details>`;
  }

  #renderFoot() {
    const { session } = this;
    const { checker, lesson, step } = session;
    const { index, celebrating } = session.state;
    const last = index === lesson.steps.length - 1;
    const ready = checker.passed || step.checks.length === 0;
    const onward = { icon: last ? Flag : ArrowRight };
    const confetti = celebrating ? Array.from({ length: CONFETTI }, () => html`<i></i>`) : nothing;
    const cheer = html`<p class="cheer">
      ${icon(PartyPopper)}${this.#cheer}<span class="confetti" aria-hidden="true">${confetti}</span>
    </p>`;
    const onwardLabel = last ? t('lesson-finish') : t('lesson-next-step');
    const checkLabel = checker.state.busy ? t('lesson-checking') : t('lesson-check');
    // One button changes its job, so that the keyboard's focus stays on it.
    const main = button(ready ? onwardLabel : checkLabel, () => (ready ? this.#moveOn() : this.#check()), {
      ...(ready && onward),
      look: 'primary',
    });
    return html`<div class="panel-foot">
      ${checker.passed ? cheer : nothing}
      ${button(t('lesson-previous-step'), () => session.goTo(lesson.steps[index - 1].id), {
        ...quiet,
        icon: ArrowLeft,
        disabled: index === 0,
      })}
      ${main}
      ${ready ? nothing : button(last ? t('lesson-finish') : t('lesson-skip'), () => this.#moveOn(), { ...quiet, ...onward })}
    </div>`;
  }

  protected override render() {
    const { session, backLink } = this;
    const { lesson, step, state } = session;
    return html`${this.#renderHead()}
      <div
        class="panel-body"
        tabindex="0"
        role="group"
        aria-label=${t('lesson-instructions')}
        @scroll=${() => this.#readOn.measure()}
      >
        <div class="stack">
          ${backLink ? button(backLink.label, () => backLink.go(step.id), { icon: ArrowLeft }) : nothing}
          <div>
            <p class="eyebrow">
              ${t('lesson-step-of', { number: state.index + 1, count: lesson.steps.length })}
            </p>
            <h2 class="step-title" dir="auto" tabindex="-1">${step.title}</h2>
          </div>
          ${this.#prose(state.index === 0 ? lesson.introduction : '')} ${this.#prose(step.prose)}
        </div>
        ${this.#renderWork()}
      </div>
      ${this.#readOn.render()} ${this.#renderFoot()}`;
  }
}
