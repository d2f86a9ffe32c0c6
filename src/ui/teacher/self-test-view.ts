import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Newest } from '../../workers/newest.js';
import type { Lesson } from '../../teaching/lesson.js';
import { selfTest, type SelfTestDiagnostic } from '../../teaching/authoring/self-test.js';
import { LightElement } from '../kit/element.js';
import { note } from '../kit/notices.js';
import { examiner, ifCancelled } from '../lessons/examiners.js';
import '../lessons/lesson-dialogs.css';
import { selfTestText } from '../strings/teacher.js';

const QUIET_MILLISECONDS = 700;

/** Tests the lesson that it is given, and again once that has stopped changing. */
@customElement('mb-self-test')
export class SelfTestView extends LightElement {
  @property({ attribute: false }) lesson!: Lesson;
  @state() private findings: readonly SelfTestDiagnostic[] | null = null;
  readonly #newest = new Newest();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#newest.cancel();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('lesson')) return;
    const signal = this.#newest.next();
    this.ariaLive = 'polite';
    this.ariaBusy = 'true';
    setTimeout(() => void this.#test(signal), this.hasUpdated ? QUIET_MILLISECONDS : 0);
  }

  async #test(signal: AbortSignal): Promise<void> {
    const findings = signal.aborted
      ? undefined
      : await selfTest(this.lesson, examiner, signal).catch(ifCancelled);
    if (!findings || signal.aborted) return;
    this.findings = findings;
    this.ariaBusy = null;
  }

  protected override render() {
    const { findings } = this;
    if (!findings) return note('info', selfTestText.running);
    if (findings.length === 0) {
      const checked = this.lesson.steps.some(({ checks }) => checks.length > 0);
      return checked ? note('good', selfTestText.sound) : note('info', selfTestText.noChecks);
    }
    const items = findings.map(
      ({ step, message }) =>
        html`<li>${step === null ? nothing : html`<b>${selfTestText.inStep(step + 1)}</b>`} ${message}</li>`,
    );
    return note(
      'warn',
      html`${selfTestText.found(findings.length)}
        <ul class="fault-list">
          ${items}
        </ul>`,
    );
  }
}
