import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { RotateCcw } from 'lucide';
import { currentLocale, t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { LightElement } from '../kit/element.js';

const LEAST = 0.01;
const MOST = 100_000;
const SIDE_LABELS = ['export-width', 'export-depth', 'export-height'] as const;

/** In the digits that `readLength` can read back. */
export const formatLength = (length: number): string =>
  length.toLocaleString(currentLocale().tag, {
    maximumSignificantDigits: 4,
    useGrouping: false,
    numberingSystem: 'latn',
  });

function readLength(typed: string): number | null {
  const length = Number(typed.replace(',', '.').replace(/mm\s*$/i, ''));
  return length >= LEAST && length <= MOST ? length : null;
}

/** A field for each side. Typing in one scales them all. */
@customElement('mb-size-fields')
export class SizeFields extends LightElement {
  /** At a scale of 1. */
  @property({ attribute: false }) sides: readonly number[] = [];
  @property({ attribute: false }) scale = 1;
  @property({ attribute: false }) onScale!: (scale: number) => void;

  /** What is being typed stays as it is typed, until the field is left. */
  @state() private typing: { readonly axis: number; readonly text: string } | null = null;

  #type(axis: number, input: HTMLInputElement): void {
    this.typing = { axis, text: input.value };
    const length = readLength(input.value);
    if (length !== null) this.onScale(length / this.sides[axis]);
  }

  protected override render() {
    const { typing, scale } = this;
    const faulty = typing !== null && readLength(typing.text) === null;
    const usual = scale === 1 ? t('export-size-help') : t('export-scaled', { percent: 100 * scale });
    return html`<fieldset>
      <legend>${t('export-size')}</legend>
      <div class="export-sides">
        ${this.sides.map(
          (side, axis) =>
            html`<label class="field">
              ${t(SIDE_LABELS[axis])}
              <input
                class="input"
                dir="ltr"
                inputmode="decimal"
                autocomplete="off"
                aria-describedby="export-size-help"
                aria-invalid=${faulty && typing.axis === axis}
                ?disabled=${side === 0}
                .value=${live(typing?.axis === axis ? typing.text : formatLength(side * scale))}
                @focus=${(event: FocusEvent) => (event.target as HTMLInputElement).select()}
                @input=${(event: InputEvent) => this.#type(axis, event.target as HTMLInputElement)}
                @blur=${() => (this.typing = null)}
              />
            </label>`,
        )}
        ${button(t('export-reset-size'), () => this.onScale(1), { icon: RotateCcw, iconOnly: true, look: 'quiet' })}
      </div>
      <p id="export-size-help" class="export-help ${faulty ? 'faulty' : ''}" aria-live="polite">
        ${faulty ? t('export-bad-size', { least: LEAST, most: MOST }) : usual}
      </p>
    </fieldset>`;
  }
}
