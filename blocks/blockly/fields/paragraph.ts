import * as Blockly from 'blockly/core';
import { everyNode, rootsOf } from '../../model/block-node.js';
import { editorOf } from './editor.js';
import { TypedField } from './typed.js';

const { Svg, dom, string, Size } = Blockly.utils;
const LINE_LENGTH = 44;
const MOST_LINES = 12;

/** Shows a comment or raw text on as many lines as it needs. Text that does not fit a line is edited in a dialog. */
export class ParagraphField extends TypedField {
  #lines(): string[] {
    const text = this.getText();
    if (this.isOpen || (text.length <= LINE_LENGTH && !text.includes('\n'))) return [text];
    const lines = string.wrap(text.slice(0, LINE_LENGTH * (MOST_LINES + 1)), LINE_LENGTH).split('\n');
    return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
  }

  protected override getDisplayText_(): string {
    return this.#lines()[0].replace(/\s/g, Blockly.Field.NBSP);
  }

  protected override render_(): void {
    this.fieldGroup_?.querySelectorAll('text.later').forEach((line) => line.remove());
    super.render_();
    const { FIELD_TEXT_HEIGHT: lineHeight, FIELD_BORDER_RECT_X_PADDING: padding } = this.getConstants()!;
    let { width, height } = this.size_;
    for (const line of this.#lines().slice(1)) {
      const y = Number(this.getTextElement().getAttribute('y')) + height - this.size_.height + lineHeight;
      const attributes = {
        class: `blocklyText ${this.options.font} later`,
        translate: 'no',
        x: padding,
        y,
        'dominant-baseline': 'central',
      };
      const element = dom.createSvgElement(Svg.TEXT, attributes, this.fieldGroup_);
      element.textContent = line;
      width = Math.max(width, dom.getTextWidth(element) + 2 * padding);
      height += lineHeight;
    }
    this.size_ = new Size(width, height);
    this.positionBorderRect_();
    if (!this.getSourceBlock()?.RTL || this.options.leftToRight) return;
    for (const line of this.fieldGroup_!.querySelectorAll('text')) {
      line.setAttribute('x', String(width - padding - dom.getTextWidth(line)));
    }
  }

  protected override showEditor_(event?: Event): void {
    if (this.#lines().length === 1) return super.showEditor_(event);
    void this.#editInDialog();
  }

  async #editInDialog(): Promise<void> {
    const block = this.getSourceBlock()!;
    const editor = editorOf(block);
    const onInput = (typed: string) =>
      editor?.saveProvisional((board) => {
        const node = everyNode(rootsOf(board)).find(({ id }) => id === block.id);
        if (node) node.fields[this.name!] = typed;
      });
    const text = await editor?.askParagraph(this.getText(), onInput);
    if (text !== undefined) this.setValue(text);
    editor?.fieldClosed();
  }
}
