import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { CircleAlert, Hourglass, Lightbulb, Wrench } from 'lucide';
import type { RunResult } from '../../engine/result.js';
import type { Diagnostic } from '../../language/diagnostic.js';
import type { Fix } from '../../language/fix.js';
import { formatMessage, t } from '../../messages/format.js';
import type { Editor } from '../../messages/formatter.js';
import { message } from '../../messages/message.js';
import { editorOf } from '../../projects/work.js';
import { applyFix } from '../kit/apply-fix.js';
import { button, type ButtonOptions } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { announce } from '../kit/notices.js';
import type { Runner } from '../run/runner.js';
import { watch } from '../state/watch.js';
import './console.css';

/** More than a few at once is a wall of text to a child, and the later ones often follow from the first. */
const MOST_PROBLEMS = 3;
/** A result is announced only once it has lasted this long, so that a half-typed line is passed over. */
const QUIET_MILLISECONDS = 1000;

function summary({ problems: [problem], output }: RunResult, editor: Editor): string {
  if (problem) {
    const { severity, line } = problem;
    return formatMessage(
      message('console-spoken-diagnostic', { severity, line, message: problem.message }),
      editor,
    );
  }
  return output.length > 0 ? t('console-spoken-output', { count: output.length, last: output.at(-1)! }) : '';
}

/** The newest run's problems and printed lines. */
@customElement('mb-console')
export class MessageConsole extends BenchElement {
  @property({ attribute: false }) runner?: Pick<Runner, 'goOn'>;
  #spoken = '';
  #quiet: number | undefined;

  constructor() {
    super();
    watch(this, () => this.bench.showing);
    watch(
      this,
      () => this.bench.editing,
      ({ work }, { work: before }) => {
        const { resultSource } = this.bench.running.state;
        if (work.view !== before.view || [work.source, before.source].includes(resultSource))
          this.requestUpdate();
      },
    );
    watch(
      this,
      () => this.bench.running,
      ({ result }, previous) => {
        if (result === previous.result) return;
        this.requestUpdate();
        clearTimeout(this.#quiet);
        this.#quiet = window.setTimeout(() => this.#speak(result), QUIET_MILLISECONDS);
      },
    );
  }

  #speak(result: RunResult | null): void {
    const words = result ? summary(result, editorOf(this.bench.work)) : '';
    if (words && words !== this.#spoken) announce(words);
    this.#spoken = words;
  }

  /** A button beside a problem. It goes once it is pressed, and would take the focus with it. */
  #renderAction(label: string, act: () => unknown, options: ButtonOptions) {
    const press = () => {
      this.querySelector<HTMLElement>('.console')?.focus();
      act();
    };
    return button(label, press, { ...options, look: 'fix' });
  }

  #renderFix(fix: Fix) {
    const { resultSource } = this.bench.running.state;
    const label = formatMessage(fix.label, editorOf(this.bench.work));
    const disabled = resultSource !== this.bench.work.source;
    return this.#renderAction(label, () => applyFix(this.bench, fix, resultSource), {
      icon: Wrench,
      disabled,
    });
  }

  #renderGoOn() {
    return this.#renderAction(t('console-go-on'), () => this.runner?.goOn(), { icon: Hourglass });
  }

  #renderProblem(problem: Diagnostic) {
    const place =
      this.bench.work.view === 'blocks' ? nothing : html`<b>${t('console-line', { line: problem.line })}</b>`;
    const words = formatMessage(problem.message, editorOf(this.bench.work));
    return html`<div class="diagnostic ${problem.severity}">
      <button
        type="button"
        class="note problem ${problem.severity === 'error' ? 'bad' : 'warn'}"
        @click=${() => this.bench.select({ ...problem.span }, 'app')}
      >
        ${icon(problem.severity === 'error' ? CircleAlert : Lightbulb)}
        <span class="visually-hidden">${t('console-severity', { severity: problem.severity })}</span>
        <span>${place} <span class="words" .textContent=${words}></span></span>
      </button>
      ${problem.fix ? this.#renderFix(problem.fix) : nothing}
      ${problem.code === 'limit-uniting' ? this.#renderGoOn() : nothing}
    </div>`;
  }

  protected override render() {
    const { result } = this.bench.running.state;
    const { moment } = this.bench.showing.state;
    const problems = result?.problems.slice(0, MOST_PROBLEMS) ?? [];
    const output = moment?.output ?? result?.output ?? [];
    const omitted = moment ? 0 : (result?.outputOmitted ?? 0);
    return html`<section class="console" aria-label=${t('console-name')} tabindex="0">
      ${problems.map((problem) => this.#renderProblem(problem))}
      ${output.length > 0 ? html`<pre translate="no" .textContent=${output.join('\n')}></pre>` : nothing}
      ${omitted > 0 ? html`<p class="soft">${t('console-omitted', { count: omitted })}</p>` : nothing}
      ${problems.length + output.length === 0 ? html`<p class="soft">${t('console-empty')}</p>` : nothing}
    </section>`;
  }

  protected override updated(): void {
    const pane = this.querySelector('.console');
    if (pane && this.bench.showing.state.moment) pane.scrollTop = pane.scrollHeight;
  }
}
