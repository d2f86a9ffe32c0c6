import * as Blockly from 'blockly/core';
import { stepNumber } from '../../../src/language/step-number.js';
import { readTypedNumber, type Quantity } from '../../text/typed-number.js';
import { editorOf } from './editor.js';
import { TypedField } from './typed.js';

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** Holds a number as it is spelt. A unit or a fraction is worked out as it is typed. */
export class NumberField extends TypedField {
  constructor() {
    super({ live: true, leftToRight: true });
    this.ariaTypeName = Blockly.Msg.ARIA_TYPE_FIELD_NUMBER;
  }

  protected override doClassValidation_(typed?: string): string | null {
    return readTypedNumber(typed ?? '', this.quantity()).text ?? null;
  }

  /** Not `#quantity`: Blockly's constructor sets a value before this class's members exist. */
  private quantity(): Quantity {
    const block = this.getSourceBlock();
    return editorOf(block)?.quantityOf(block!) ?? 'any';
  }

  override onFinishEditing_(): void {
    const { refusal } = readTypedNumber(this.htmlInput_!.value, this.quantity());
    editorOf(this.getSourceBlock())?.fieldClosed(refusal);
  }

  /** Changes the open editor as typing would. */
  protected type(text: string): void {
    if (!this.htmlInput_) return;
    this.htmlInput_.value = text;
    this.htmlInput_.dispatchEvent(new Event('input'));
    this.htmlInput_.select();
  }

  protected override onHtmlInputKeyDown_(event: KeyboardEvent): void {
    if (!(event.key in STEPS)) return super.onHtmlInputKeyDown_(event);
    event.preventDefault();
    event.stopPropagation();
    this.type(stepNumber(this.getValue() ?? '0', STEPS[event.key] * (event.shiftKey ? 10 : 1)));
  }
}
