import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { RotateCcw } from 'lucide';
import type { Slider } from '../../interpreter/sliders.js';
import type { RunResult } from '../../engine/result.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { watch } from '../state/watch.js';
import './controls.css';

/** A round step that gives at least a hundred stops. */
function stepOf({ least, most, integer }: Slider): number {
  return integer || most === least ? 1 : Number(`1e${Math.floor(Math.log10(most - least)) - 2}`);
}

function clampTo({ least, most, integer }: Slider, value: number): number {
  return Math.min(most, Math.max(least, integer ? Math.round(value) : value));
}

/** The program's sliders and named parts, in a strip above the viewer. */
@customElement('mb-controls')
export class Controls extends BenchElement {
  @state() private sliders: readonly Slider[] = [];
  @state() private parts: readonly string[] = [];

  constructor() {
    super();
    watch(
      this,
      () => this.bench.running,
      ({ result }, previous) => result !== previous.result && this.#follow(result),
    );
    watch(
      this,
      () => this.bench.editing,
      ({ work }, previous) => work.sliders !== previous.work.sliders && this.requestUpdate(),
    );
    watch(
      this,
      () => this.bench.showing,
      ({ hiddenParts, moment }, previous) =>
        (hiddenParts !== previous.hiddenParts || !moment !== !previous.moment) && this.requestUpdate(),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follow(this.bench.running.state.result);
  }

  /** A run that failed may not have reached them all, and a slider must not vanish in mid-drag. */
  #follow(result: RunResult | null): void {
    const failed = result?.problems[0]?.severity === 'error';
    const sliders = [...(failed ? this.sliders : []), ...(result?.sliders ?? [])];
    this.sliders = [...new Map(sliders.map((slider) => [slider.name, slider])).values()];
    this.parts = [...new Set([...(failed ? this.parts : []), ...(result?.parts ?? [])])];
  }

  #valueOf(slider: Slider): number {
    const chosen = this.bench.work.sliders;
    return Object.hasOwn(chosen, slider.name) ? clampTo(slider, chosen[slider.name]) : slider.start;
  }

  #set(slider: Slider, event: Event): void {
    const value = Number((event.target as HTMLInputElement).value.replace(',', '.').trim() || NaN);
    if (Number.isFinite(value)) {
      this.bench.amend({ sliders: { ...this.bench.work.sliders, [slider.name]: clampTo(slider, value) } });
    }
    this.requestUpdate();
  }

  #toggle(part: string): void {
    const hiddenParts = new Set(this.bench.showing.state.hiddenParts);
    if (!hiddenParts.delete(part)) hiddenParts.add(part);
    this.bench.showing.set({ hiddenParts });
  }

  #renderSlider(slider: Slider): TemplateResult {
    const value = String(this.#valueOf(slider));
    const set = (event: Event) => this.#set(slider, event);
    return html`<div class="slider">
      <label>
        <span class="slider-name" translate="no" title=${slider.name}>${slider.name}</span>
        <input
          type="range"
          min=${slider.least}
          max=${slider.most}
          step=${stepOf(slider)}
          .value=${live(value)}
          @input=${set}
        />
      </label>
      <input
        class="input"
        dir="ltr"
        inputmode=${slider.least < 0 ? 'text' : 'decimal'}
        autocomplete="off"
        aria-label=${t('controls-exact-value', { name: slider.name })}
        .value=${value}
        @change=${(event: Event) => {
          set(event);
          (event.target as HTMLInputElement).value = String(this.#valueOf(slider));
        }}
      />
    </div>`;
  }

  #renderParts(): TemplateResult {
    const { hiddenParts } = this.bench.showing.state;
    return html`<div class="parts" role="group" aria-label=${t('controls-parts')}>
      ${this.parts.map(
        (part) =>
          html`<label class="choice">
            <input type="checkbox" .checked=${!hiddenParts.has(part)} @change=${() => this.#toggle(part)} />
            <span>${t('controls-show-part', { name: part })}</span>
          </label>`,
      )}
    </div>`;
  }

  protected override render(): unknown {
    const { bench, sliders, parts } = this;
    // Stepping needs the room, and moving a slider would end it.
    if (sliders.length + parts.length === 0 || bench.showing.state.moment) return nothing;
    const reset = () => bench.amend({ sliders: {} });
    return html`<div class="controls" role="group" aria-label=${t('controls-name')}>
      <div class="controls-list">
        ${repeat(
          sliders,
          (slider) => slider.name,
          (slider) => this.#renderSlider(slider),
        )}
        ${parts.length > 0 ? this.#renderParts() : nothing}
      </div>
      ${sliders.length > 0 ? button(t('controls-reset'), reset, { icon: RotateCcw, iconOnly: true, look: 'quiet' }) : nothing}
    </div>`;
  }
}
