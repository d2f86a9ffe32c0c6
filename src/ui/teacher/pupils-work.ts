import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ArrowLeft, FolderPlus } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { editorOf } from '../../projects/work.js';
import type { Lesson } from '../../teaching/lesson.js';
import type { MarkRow } from '../../teaching/marking/marking.js';
import { button } from '../kit/button.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { LightElement } from '../kit/element.js';
import { note } from '../kit/notices.js';
import { checklist } from '../lessons/checklist.js';
import { keepAsProject, type AppContext } from '../lessons/app-context.js';
import '../lessons/side-panel.css';
import { StepChecker } from '../lessons/step-checker.js';
import { showSidePanel } from '../state/navigation.js';
import { watch } from '../state/watch.js';
import type { SaveTarget } from '../state/workbench.js';
import { selectField } from './fields.js';
import './pupils-work.css';

/** Holds a pupil's work on the bench, and stores none of it. */
@customElement('mb-pupils-work')
export class PupilsWork extends LightElement implements SaveTarget {
  @property({ attribute: false }) app!: AppContext;
  @property({ attribute: false }) lesson!: Lesson;
  @property({ attribute: false }) row!: MarkRow;
  @property({ attribute: false }) backToMarking!: () => unknown;
  @state() private index = 0;
  #checker: StepChecker | undefined;
  #hide: (() => void) | undefined;

  constructor() {
    super();
    watch(this, () => this.app.bench.editing);
  }

  async save(): Promise<void> {}

  release(): void {
    this.#checker?.close();
    this.#hide?.();
  }

  show(index: number): void {
    const { bench, projects } = this.app;
    this.index = index;
    this.#checker?.close();
    projects.label(this, { title: t('pupils-work-title', { name: this.row.name }), stored: false });
    bench.open(this.row.cells[index].work!, this);
    this.#checker = new StepChecker(bench, this.lesson.steps[index]);
    this.#checker.set({ explaining: true });
    this.#checker.subscribe(() => this.requestUpdate());
    this.#hide ??= showSidePanel(this);
  }

  protected override firstUpdated(): void {
    this.querySelector('select')!.focus();
  }

  async #goBack(): Promise<void> {
    await this.app.projects.resume();
    this.backToMarking();
  }

  protected override render() {
    const { app, lesson, row, index } = this;
    const title = t('pupils-work-title', { name: row.name });
    const steps = row.cells.flatMap(({ work, mark }, at): [string, string][] => {
      const option = { number: at + 1, title: lesson.steps[at].title, mark: message('step-mark', { mark }) };
      return work ? [[String(at), t('pupils-work-step-option', option)]] : [];
    });
    const { mark, remarks } = row.cells[index];
    const editor = editorOf(app.bench.work);
    const worded = remarks.map((remark) => formatMessage(remark, editor));
    return html`<div class="panel-head"><h2>${title}</h2></div>
      <div class="panel-body">
        <div class="stack">
          ${selectField(t('pupils-work-step'), steps, String(index), (chosen) => this.show(Number(chosen)))}
          ${mark === 'passed' && remarks.length > 0 ? note('info', worded) : nothing}
          ${checklist(lesson.steps[index].checks, editor, this.#checker!.state.verdict, true)}
        </div>
        <div class="stack">
          <p class="soft">${t('pupils-work-not-kept')}</p>
          ${button(t('lesson-keep'), () => keepAsProject(app, title, app.bench.work), { icon: FolderPlus })}
        </div>
      </div>
      <div class="panel-foot">
        ${button(t('pupils-work-back'), () => this.#goBack(), { icon: ArrowLeft, look: 'primary' })}
      </div>`;
  }
}

export function openPupilsWork(
  app: AppContext,
  lesson: Lesson,
  row: MarkRow,
  step: number,
  backToMarking: () => unknown,
): void {
  closeDialogs();
  Object.assign(new PupilsWork(), { app, lesson, row, backToMarking }).show(step);
}
