import * as Blockly from 'blockly/core';
import { bidiIsolate, t } from '../../../src/messages/format.js';
import { freeName, functionsIn, namesIn, newName, variablesAt } from '../../edits/names.js';
import { renameVariable } from '../../edits/rename.js';
import { everyNode, rootsOf } from '../../model/block-node.js';
import { findSetting } from '../../model/signatures.js';
import { editorOf, type EditorServices } from './editor.js';

// No name has a space in it.
const MAKE = ' make';
const RENAME = ' rename';

/** Asks for a variable's name, and gives one that is legal and that nothing else on the board has. */
export function askVariableName(
  editor: EditorServices,
  title: string,
  present = '',
): Promise<string | undefined> {
  const taken = namesIn(everyNode(rootsOf(editor.board())));
  taken.delete(present);
  return editor.askName(title, present, (typed) => freeName(typed, taken));
}

/** Chooses among the names that a block can use where it stands. */
export class NameChoiceField extends Blockly.FieldDropdown {
  /** Only worked out while the menu is open, since it takes the whole board. Blockly's constructor reads it. */
  private offered?: Blockly.MenuOption[];
  readonly #of: 'variables' | 'functions';

  constructor(of: 'variables' | 'functions') {
    super(function (this: Blockly.FieldDropdown) {
      const name = this.getValue() ?? newName('new-name-variable');
      return (this as NameChoiceField).offered ?? [[name, name]];
    });
    this.#of = of;
  }

  protected override doClassValidation_(name?: string): string | null {
    return name || null;
  }

  protected override getText_(): string | null {
    return this.getValue();
  }

  override getAriaValue(): string {
    return bidiIsolate(this.getText());
  }

  override initView(): void {
    super.initView();
    this.getTextElement().setAttribute('translate', 'no');
  }

  protected override showEditor_(event?: MouseEvent): void {
    const block = this.getSourceBlock()!;
    const board = editorOf(block)?.board();
    if (!board) return;
    const present = this.getText();
    const choosesVariable = this.#of === 'variables';
    const names = choosesVariable
      ? variablesAt(board, block.id)
      : functionsIn(board).map(({ fields }) => fields.NAME);
    this.offered = [...new Set([...names, present])].map((name) => [name, name]);
    if (choosesVariable) this.offered.push([t('variable-make'), MAKE]);
    if (choosesVariable && !findSetting(present))
      this.offered.push([t('variable-rename', { name: present }), RENAME]);
    super.showEditor_(event);
    this.offered = undefined;
  }

  protected override onItemSelected_(menu: Blockly.Menu, item: Blockly.MenuItem): void {
    const choice = item.getValue();
    if (choice === MAKE) void this.#make();
    else if (choice === RENAME) void this.#rename();
    else super.onItemSelected_(menu, item);
  }

  async #make(): Promise<void> {
    const name = await askVariableName(editorOf(this.getSourceBlock())!, t('variable-make.title'));
    if (name) this.setValue(name);
  }

  async #rename(): Promise<void> {
    const block = this.getSourceBlock()!;
    const [editor, from] = [editorOf(block)!, this.getText()];
    const to = await askVariableName(editor, t('variable-rename.title', { name: from }), from);
    if (to) editor.edit((board) => renameVariable(board, block.id, from, to));
  }
}
