import * as Blockly from 'blockly/core';
import { freeName, functionsIn, namesIn, variablesAt } from '../../edits/names.js';
import { renameVariable } from '../../edits/rename.js';
import { everyPiece, rootsOf } from '../../piece.js';
import { findSetting } from '../../signatures.js';
import { words } from '../../words.js';
import { hostOf, type Host } from '../host.js';

// No name has a space in it.
const MAKE = ' make';
const RENAME = ' rename';

/** Asks for a variable's name, and gives one that is legal and that nothing else on the board has. */
export function askVariableName(host: Host, title: string, present = ''): Promise<string | undefined> {
  const taken = namesIn(everyPiece(rootsOf(host.board())));
  taken.delete(present);
  return host.askName(title, present, (typed) => freeName(typed, taken));
}

/** Chooses among the names that a block can use where it stands. */
export class NameChoiceField extends Blockly.FieldDropdown {
  /** Only worked out while the menu is open, since it takes the whole board. */
  private offered?: Blockly.MenuOption[];

  constructor(private readonly of: 'variables' | 'functions') {
    super(function (this: Blockly.FieldDropdown) {
      const name = this.getValue() ?? words.names.variable;
      return (this as NameChoiceField).offered ?? [[name, name]];
    });
  }

  protected override doClassValidation_(name?: string): string | null {
    return name || null;
  }

  protected override getText_(): string | null {
    return this.getValue();
  }

  override getAriaValue(): string {
    return this.getText();
  }

  protected override showEditor_(event?: MouseEvent): void {
    const block = this.getSourceBlock()!;
    const board = hostOf(block)?.board();
    if (!board) return;
    const present = this.getText();
    const choosesVariable = this.of === 'variables';
    const names = choosesVariable
      ? variablesAt(board, block.id)
      : functionsIn(board).map(({ fields }) => fields.NAME);
    this.offered = [...new Set([...names, present])].map((name) => [name, name]);
    if (choosesVariable) this.offered.push([words.newVariable, MAKE]);
    if (choosesVariable && !findSetting(present)) this.offered.push([words.rename(present), RENAME]);
    super.showEditor_(event);
    this.offered = undefined;
  }

  protected override onItemSelected_(menu: Blockly.Menu, item: Blockly.MenuItem): void {
    const choice = item.getValue();
    if (choice === MAKE) void this.make();
    else if (choice === RENAME) void this.rename();
    else super.onItemSelected_(menu, item);
  }

  private async make(): Promise<void> {
    const name = await askVariableName(hostOf(this.getSourceBlock())!, words.newVariableTitle);
    if (name) this.setValue(name);
  }

  private async rename(): Promise<void> {
    const block = this.getSourceBlock()!;
    const [host, from] = [hostOf(block)!, this.getText()];
    const to = await askVariableName(host, words.renameTitle(from), from);
    if (to) host.edit((board) => renameVariable(board, block.id, from, to));
  }
}
