import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { CircleCheck, CircleHelp, Clock, Fence, Rotate3d, Scaling, Scissors, TriangleAlert } from 'lucide';
import { turnAndScale } from '../../geometry/model/export-transform.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { PrintFinding, PrintReport, Remedy } from '../../geometry/printing/report.js';
import { formatMessage, t } from '../../messages/format.js';
import { editorOf } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { watch } from '../state/watch.js';
import { thumbnail } from '../viewer/thumbnail.js';
import { cutFlat } from './cut-flat.js';
import { formatDuration } from '../../messages/duration.js';
import { pendingImage, transformed, withBed } from './pictures.js';
import { AS_BUILT, isTurned, printCheckerOf, type FinishedCheck } from './print-checker.js';
import { verdictOf } from '../../geometry/printing/verdict.js';
import './print-advice.css';

const CLASS_SIZE = 30;
const SIDE_PICTURE = { width: 192, height: 144 };

function row(look: string, sign: unknown, words: unknown, action: unknown = nothing) {
  return html`<li class=${look}>${sign}<span>${words}</span>${action}</li>`;
}

/** The findings, the remedies and the estimate, as both the print panel and the Export dialog show them. */
@customElement('mb-print-advice')
export class PrintAdvice extends BenchElement {
  /** Called before a finding is pointed at, so that whatever covers the model can make way. */
  @property({ attribute: false }) onShow: (() => Promise<void>) | undefined;

  constructor() {
    super();
    watch(this, () => this.#checker);
  }

  get #checker() {
    return printCheckerOf(this.bench);
  }

  /** The button that was pressed is about to go, and would take the focus with it. */
  #button(label: string, act: () => void) {
    return button(label, () => {
      this.querySelector<HTMLElement>('.print-advice')!.focus({ preventScroll: true });
      act();
      this.scrollIntoView({ block: 'nearest' });
    });
  }

  async #pointAt({ kind, site }: PrintFinding): Promise<void> {
    const { scene } = this.bench.running.state;
    const { source } = this.bench.work;
    await this.onShow?.();
    if (source !== this.bench.work.source) return;
    const span = scene?.sites[site]?.span;
    this.#checker.show({ panelOpen: true, pointedAt: kind });
    // A fresh object, so that asking again brings the block back into view.
    this.bench.select(span ? { ...span } : null, 'app');
  }

  #renderFinding(finding: PrintFinding) {
    const { kind, message } = finding;
    return row(
      `worry ${kind === this.#checker.state.pointedAt ? 'pointed-at' : ''}`,
      icon(TriangleAlert),
      formatMessage(message, editorOf(this.bench.work)),
      button(t('print-show-me'), () => this.#pointAt(finding)),
    );
  }

  #renderFindings() {
    const { check } = this.#checker.state;
    if (check.status === 'absent') return row('', icon(CircleHelp), t('print-no-model'));
    if (check.status === 'failed') {
      const retry = this.#button(t('print-try-again'), () => this.#checker.checkAgain());
      return row('', icon(CircleHelp), t('print-failed'), retry);
    }
    if (check.status !== 'done') return row('soft', icon(Clock), t('print-checking'));
    const { findings, unchecked } = check.report;
    if (verdictOf(check.report) === 'fine') return row('fine', icon(CircleCheck), t('print-fine'));
    return [
      findings.map((finding) => this.#renderFinding(finding)),
      unchecked.length > 0 ? row('', icon(CircleHelp), t('print-partial')) : nothing,
    ];
  }

  #renderRemedy(remedy: Remedy, model: UnitedModel) {
    if (remedy.kind === 'supports') return row('', icon(Fence), t('print-remedy-supports'));
    if (remedy.kind === 'cut') {
      const cut = this.#button(t('print-remedy-cut.action'), () => cutFlat(this.bench, remedy.amount));
      return row('', icon(Scissors), t('print-remedy-cut', { amount: remedy.amount }), cut);
    }
    const { scale = 1, upright = false, rotation } = remedy.transform;
    const apply = (label: string) =>
      this.#button(label, () => this.#checker.pose({ scale, upright, rotation }));
    const percent = 100 * scale;
    if (remedy.kind === 'enlarge')
      return row(
        '',
        icon(Scaling),
        t('print-remedy-enlarge', { percent }),
        apply(t('print-remedy-enlarge.action')),
      );
    if (remedy.kind === 'shrink')
      return row(
        '',
        icon(Scaling),
        t('print-remedy-shrink', { percent }),
        apply(t('print-remedy-shrink.action')),
      );
    const picture = guard([remedy], () => {
      const meshes = withBed(transformed(model.whole, turnAndScale(remedy.transform)));
      return pendingImage(thumbnail({ meshes }, SIDE_PICTURE), t('print-remedy-turn.picture'));
    });
    const sign = html`<div class="print-side">${picture}</div>`;
    return row('', sign, t('print-remedy-turn'), apply(t('print-remedy-turn.action')));
  }

  #renderRemedies({ remedies, model }: FinishedCheck) {
    if (remedies?.length === 0) return nothing;
    return html`<ul aria-label=${t('print-remedies')}>
      ${remedies?.map((remedy) => this.#renderRemedy(remedy, model)) ?? row('soft', icon(Clock), t('print-seeking'))}
    </ul>`;
  }

  #renderPosture() {
    const checker = this.#checker;
    const { posture } = checker.state;
    const turnBack = () => checker.pose({ ...AS_BUILT, scale: posture.scale });
    const resized = t('print-resized', { percent: 100 * posture.scale });
    const sizeBack = () => checker.pose({ scale: 1 });
    return [
      isTurned(posture)
        ? row('chosen', icon(Rotate3d), t('print-turned'), this.#button(t('print-turn-back'), turnBack))
        : nothing,
      posture.scale === 1
        ? nothing
        : row('chosen', icon(Scaling), resized, this.#button(t('print-size-back'), sizeBack)),
    ];
  }

  #renderEstimate({ minutes, grams }: PrintReport) {
    if (!(minutes > 0)) return nothing;
    const forClass = { count: CLASS_SIZE, time: formatDuration(CLASS_SIZE * minutes) };
    return html`<p class="print-estimate">
      ${icon(Clock)}
      <span>
        <strong>${t('print-estimate', { time: formatDuration(minutes), grams })}</strong>
        <span class="soft">${t('print-estimate-class', forClass)}</span>
      </span>
    </p>`;
  }

  protected override render() {
    const { check } = this.#checker.state;
    const busy = check.status === 'waiting';
    return html`<div class="print-advice" tabindex="-1">
      <ul aria-live="polite" aria-busy=${busy}>
        ${this.#renderFindings()} ${this.#renderPosture()}
      </ul>
      ${check.status === 'done' ? [this.#renderRemedies(check), this.#renderEstimate(check.report)] : nothing}
    </div>`;
  }
}
