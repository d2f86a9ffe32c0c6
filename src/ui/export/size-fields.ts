import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { RotateCcw } from 'lucide';
import { button } from '../kit/button.js';
import { LightElement } from '../kit/element.js';
import { exportText } from '../strings/export.js';

const LEAST = 0.01;
const MOST = 100_000;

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
    const usual = scale === 1 ? exportText.sizeHelp : exportText.scaled(scale);
    return html`<fieldset>
      <legend>${exportText.size}</legend>
      <div class="export-sides">
        ${this.sides.map(
          (side, axis) =>
            html`<label class="field">
              ${exportText.sides[axis]}
              <input
                class="input"
                inputmode="decimal"
                autocomplete="off"
                aria-describedby="export-size-help"
                aria-invalid=${faulty && typing.axis === axis}
                ?disabled=${side === 0}
                .value=${live(typing?.axis === axis ? typing.text : exportText.number(side * scale))}
                @focus=${(event: FocusEvent) => (event.target as HTMLInputElement).select()}
                @input=${(event: InputEvent) => this.#type(axis, event.target as HTMLInputElement)}
                @blur=${() => (this.typing = null)}
              />
            </label>`,
        )}
        ${button(exportText.resetSize, () => this.onScale(1), { icon: RotateCcw, iconOnly: true, look: 'quiet' })}
      </div>
      <p id="export-size-help" class="export-help ${faulty ? 'faulty' : ''}" aria-live="polite">
        ${faulty ? exportText.badSize(LEAST, MOST) : usual}
      </p>
    </fieldset>`;
  }
}
