import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { Trash2 } from 'lucide';
import { button } from '../kit/button.js';

type Change<Value> = (value: Value) => unknown;

const LONGEST_LINE = 200;
const input = (event: Event) => event.target as HTMLInputElement;

export function textField(label: string, value: string, change: Change<string>, placeholder = '') {
  return html`<label class="field">
    ${label}
    <input
      class="input"
      dir="auto"
      maxlength=${LONGEST_LINE}
      placeholder=${placeholder || nothing}
      .value=${live(value)}
      @input=${(event: Event) => change(input(event).value)}
    />
  </label>`;
}

export function linesField(
  label: string,
  value: string,
  change: Change<string>,
  { rows = 3, code = false } = {},
) {
  return html`<label class="field">
    <span class=${code ? 'visually-hidden' : ''}>${label}</span>
    <textarea
      class="input ${code ? 'code' : ''}"
      dir=${code ? 'ltr' : 'auto'}
      rows=${rows}
      spellcheck=${!code}
      autocapitalize=${code ? 'off' : 'sentences'}
      .value=${live(value)}
      @input=${(event: Event) => change(input(event).value)}
    ></textarea>
  </label>`;
}

interface NumberOptions {
  readonly least?: number;
  readonly most?: number;
  readonly whole?: boolean;
  /** Called when the field is emptied. Without it, the last number stays. */
  readonly clear?: () => unknown;
}

/** Passes on only numbers within the bounds. What is half typed stays in the field until it is left. */
export function numberField(
  label: string,
  value: number | null,
  change: Change<number>,
  options: NumberOptions = {},
) {
  const { least = 0, most = 999_999, whole = false, clear } = options;
  const shown = String(value ?? '');
  const onInput = (event: Event) => {
    const { value: typed, valueAsNumber, validity } = input(event);
    if (validity.valid) void (typed === '' ? clear?.() : change(valueAsNumber));
  };
  const show = (field?: Element) => {
    if (field && field !== document.activeElement) (field as HTMLInputElement).value = shown;
  };
  return html`<label class="field">
    ${label}
    <input
      class="input"
      type="number"
      dir="ltr"
      min=${least}
      max=${most}
      step=${whole ? 1 : 'any'}
      ${ref(show)}
      @input=${onInput}
      @blur=${(event: Event) => (input(event).value = shown)}
    />
  </label>`;
}

export function selectField<Key extends string>(
  label: string,
  options: Iterable<readonly [Key, string]>,
  value: Key,
  change: Change<Key>,
) {
  return html`<label class="field">
    ${label}
    <select class="input" @change=${(event: Event) => change(input(event).value as Key)}>
      ${[...options].map(([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`)}
    </select>
  </label>`;
}

export const optionsOf = <Key extends string, Text extends string>(labels: Record<Key, Text>) =>
  Object.entries(labels) as [Key, Text][];

export function tickField(label: string, value: boolean, change: Change<boolean>) {
  return html`<label class="choice">
    <input
      type="checkbox"
      .checked=${live(value)}
      @change=${(event: Event) => change(input(event).checked)}
    />
    ${label}
  </label>`;
}

export function removeButton(label: string, remove: () => unknown, disabled = false) {
  return button(label, remove, { icon: Trash2, iconOnly: true, look: 'quiet', disabled });
}
