import * as Blockly from 'blockly/core';
import { stepNumber } from '../../../src/language/step-number.js';
import { numberText } from '../../text/field-text.js';
import { TypedField } from './typed.js';

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** Holds a number as it is spelt. */
export class NumberField extends TypedField {
  constructor() {
    super({ live: true, leftToRight: true });
    this.ariaTypeName = Blockly.Msg.ARIA_TYPE_FIELD_NUMBER;
  }

  protected override doClassValidation_(typed?: string): string | null {
    return numberText(typed ?? '');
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
