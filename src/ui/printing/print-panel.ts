import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { X } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { watch } from '../state/watch.js';
import './print-advice.js';
import { printCheckerOf } from './print-checker.js';
import { PrintPainter } from './print-painter.js';
import './printer-fields.js';
import './print-panel.css';

/** The print check in full, beside the model. While it is open, the viewer shows the model as it will be printed. */
@customElement('mb-print-panel')
export class PrintPanel extends BenchElement {
  /** The last layer that is shown; null for all of them, however many there come to be. */
  @state() private layer: number | null = null;
  #painter: PrintPainter | undefined;
  #opener: Element | null = null;

  constructor() {
    super();
    watch(this, () => this.#checker);
    watch(this, () => this.bench.running);
    watch(
      this,
      () => this.bench.showing,
      // The model cannot be both half stepped through and half printed.
      ({ moment }, previous) => moment && !previous.moment && this.#checker.show({ panelOpen: false }),
    );
  }

  get #checker() {
    return printCheckerOf(this.bench);
  }

  protected override willUpdate(): void {
    const { state } = this.#checker;
    if (state.panelOpen) return (this.#painter ??= new PrintPainter(this.bench)).paint(state, this.layer);
    this.#painter?.clear();
    this.#painter = undefined;
    this.layer = null;
  }

  protected override updated(): void {
    const section = this.querySelector('section');
    if (!section) this.#opener = null;
    else if (!this.#opener) {
      this.#opener = document.activeElement;
      section.focus({ preventScroll: true });
    }
  }

  #close(): void {
    if (this.#opener instanceof HTMLElement) this.#opener.focus();
    this.#checker.show({ panelOpen: false, pointedAt: null });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.#close();
  }

  #renderLayers(count: number) {
    const layer = Math.min(this.layer ?? count, count);
    const words = count > 0 ? t('print-layer', { layer, count }) : t('print-layers');
    const choose = ({ target }: Event) => {
      const chosen = (target as HTMLInputElement).valueAsNumber;
      this.layer = chosen < count ? chosen : null;
    };
    return html`<div class="print-layers">
      <span aria-hidden="true">${words}</span>
      <input
        type="range"
        min="1"
        max=${Math.max(1, count)}
        aria-label=${t('print-layers')}
        aria-valuetext=${words}
        ?disabled=${count < 2}
        .value=${live(String(Math.max(1, layer)))}
        @input=${choose}
      />
    </div>`;
  }

  protected override render() {
    if (!this.#painter) return nothing;
    return html`<section aria-label=${t('print-title')} tabindex="-1" @keydown=${this.#onKey}>
      <header>
        ${this.#renderLayers(this.#painter.layerCount)}
        ${button(t('print-close'), () => this.#close(), { icon: X, iconOnly: true, look: 'quiet' })}
      </header>
      <div class="print-body">
        <mb-print-advice .bench=${this.bench}></mb-print-advice>
        <mb-printer-fields .bench=${this.bench}></mb-printer-fields>
      </div>
    </section>`;
  }
}
