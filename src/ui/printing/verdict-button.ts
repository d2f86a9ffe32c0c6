import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { CircleCheck, CircleHelp, Printer, TriangleAlert } from 'lucide';
import { t } from '../../messages/format.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { watch } from '../state/watch.js';
import { formatDuration } from '../../messages/duration.js';
import { isTurned, printCheckerOf, type PrintCheckerState } from './print-checker.js';
import { verdictOf } from '../../geometry/printing/verdict.js';
import './verdict-button.css';

const LOOKS = {
  fine: { label: 'print-verdict-fine', shape: CircleCheck },
  supports: { label: 'print-verdict-supports', shape: TriangleAlert },
  worry: { label: 'print-verdict-worry', shape: TriangleAlert },
  partial: { label: 'print-verdict-partial', shape: CircleHelp },
  failed: { label: 'print-verdict-failed', shape: CircleHelp },
  unknown: { label: 'print-title', shape: Printer },
} as const;

function detailOf({ check, posture }: PrintCheckerState): string {
  if (check.status === 'waiting') return t('print-checking');
  if (check.status !== 'done' || !(check.report.minutes > 0)) return '';
  const resized = posture.scale !== 1;
  return t('print-verdict-time', {
    time: formatDuration(check.report.minutes),
    change: isTurned(posture) ? (resized ? 'both' : 'turned') : resized ? 'resized' : 'none',
    percent: 100 * posture.scale,
  });
}

/** The verdict and the time, in the status line. It is not a live region, since it would speak after every edit. */
@customElement('mb-verdict-button')
export class VerdictButton extends BenchElement {
  constructor() {
    super();
    watch(this, () => printCheckerOf(this.bench));
  }

  async #toggle(): Promise<void> {
    await import('./print-panel.js');
    const checker = printCheckerOf(this.bench);
    checker.show({ panelOpen: !checker.state.panelOpen });
  }

  protected override render() {
    const { state } = printCheckerOf(this.bench);
    const { check, panelOpen } = state;
    if (check.status === 'absent' && !panelOpen) return nothing;
    const look =
      check.status === 'done' ? verdictOf(check.report) : check.status === 'failed' ? 'failed' : 'unknown';
    return html`<button
      type="button"
      class="button quiet ${look}"
      title=${t('print-title')}
      aria-expanded=${panelOpen}
      @click=${() => this.#toggle()}
    >
      ${icon(LOOKS[look].shape)}
      <span>${t(LOOKS[look].label)} <small>${detailOf(state)}</small></span>
    </button>`;
  }
}
