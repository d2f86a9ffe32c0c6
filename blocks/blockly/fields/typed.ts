import * as Blockly from 'blockly/core';
import { bidiIsolate } from '../../../src/messages/format.js';
import { editorOf } from './editor.js';

/** Replaces what is being typed with its legal form, in plain sight, keeping the caret in its place. */
export function keepLegal(input: HTMLInputElement, legal: (typed: string) => string): void {
  const correct = (event: Event) => {
    if ((event as InputEvent).isComposing || legal(input.value) === input.value) return;
    const caret = legal(input.value.slice(0, input.selectionStart ?? undefined)).length;
    input.value = legal(input.value);
    input.setSelectionRange(caret, caret);
  };
  input.addEventListener('input', correct);
  input.addEventListener('compositionend', correct);
}

export interface TypedOptions {
  readonly legal?: (typed: string) => string;
  /** The program follows each keystroke. Otherwise each is only saved, since following may rebuild the block. */
  readonly live?: boolean;
  /** Numbers and code are typed left to right in any language. Other text follows its own letters. */
  readonly leftToRight?: boolean;
  /** A class for text in a font of its own. Blockly tells fonts apart by the text element's class. */
  readonly font?: 'prose' | 'code';
}

/** A field that is typed into. */
export class TypedField extends Blockly.FieldTextInput {
  constructor(readonly options: TypedOptions = {}) {
    super('', null, { spellcheck: false });
    this.maxDisplayLength = 70;
  }

  get isOpen(): boolean {
    return this.isBeingEdited_;
  }

  override initView(): void {
    super.initView();
    this.getTextElement().setAttribute('translate', 'no');
    if (this.options.font) this.getTextElement().classList.add(this.options.font);
  }

  override getAriaValue(): string | null {
    return this.getText() ? bidiIsolate(this.getText()) : super.getAriaValue();
  }

  /** Fills Blockly's cache of widths from the known font, so that it need not ask the browser for styles. */
  protected override updateSize_(margin?: number): void {
    const {
      FIELD_TEXT_FONTSIZE: size,
      FIELD_TEXT_FONTWEIGHT: weight,
      FIELD_TEXT_FONTFAMILY: family,
    } = this.getConstants()!;
    if (!this.options.font) Blockly.utils.dom.getFastTextWidth(this.getTextElement(), size, weight, family);
    super.updateSize_(margin);
  }

  /** Blockly finds out that a field is not drawn yet by catching an error, which is slow. */
  override recomputeAriaContext(): boolean {
    return Boolean(this.fieldGroup_) && super.recomputeAriaContext();
  }

  protected override bindInputEvents_(input: HTMLElement): void {
    input.dir = this.options.leftToRight ? 'ltr' : 'auto';
    input.setAttribute('autocapitalize', 'off');
    input.setAttribute('aria-label', this.computeAriaLabel(true));
    if (this.options.legal) keepLegal(input as HTMLInputElement, this.options.legal);
    super.bindInputEvents_(input);
  }

  protected override getValueFromEditorText_(text: string): string {
    return this.options.legal?.(text) ?? text;
  }

  override onFinishEditing_(): void {
    editorOf(this.getSourceBlock())?.fieldClosed();
  }
}
