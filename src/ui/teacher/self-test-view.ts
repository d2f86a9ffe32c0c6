import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { formatMessage, t } from '../../messages/format.js';
import { Newest } from '../../workers/newest.js';
import type { Lesson } from '../../teaching/lesson.js';
import { selfTest, type SelfTestDiagnostic } from '../../teaching/authoring/self-test.js';
import { LightElement } from '../kit/element.js';
import { note } from '../kit/notices.js';
import { examiner, ignoreCancellation } from '../lessons/examiners.js';
import '../lessons/lesson-dialogs.css';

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
      : await selfTest(this.lesson, examiner, signal).catch(ignoreCancellation);
    if (!findings || signal.aborted) return;
    this.findings = findings;
    this.ariaBusy = null;
  }

  protected override render() {
    const { findings } = this;
    if (!findings) return note('info', t('self-test-view-running'));
    if (findings.length === 0) {
      const checked = this.lesson.steps.some(({ checks }) => checks.length > 0);
      return checked ? note('good', t('self-test-view-passed')) : note('info', t('self-test-view-no-checks'));
    }
    const items = findings.map(
      ({ step, message }) =>
        html`<li>
          ${step === null ? nothing : html`<b>${t('self-test-view-in-step', { number: step + 1 })}</b>`}
          ${formatMessage(message)}
        </li>`,
    );
    return note(
      'warn',
      html`${t('self-test-view-found', { count: findings.length })}
        <ul class="diagnostic-list">
          ${items}
        </ul>`,
    );
  }
}
