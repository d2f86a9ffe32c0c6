import type * as Blockly from 'blockly/core';
import type { Message } from '../../../src/messages/message.js';
import type { Board } from '../../model/block-node.js';
import type { Quantity } from '../../text/typed-number.js';

/** What fields and buttons ask of the editor that they are in. A picture or a flyout has none. */
export interface EditorServices {
  /** The workspace as nodes. */
  board(): Board;
  /** Changes the program as one step. */
  edit(change: (board: Board) => void): void;
  /** Saves what a change that is still being typed would give, in case the page closes before it is made. */
  saveProvisional(change?: (board: Board) => void): void;
  /** A field has closed, perhaps after going back to its old value, of which Blockly says nothing. */
  fieldClosed(refusal?: Message): void;
  /** What a number measures, in the socket that it is in. */
  quantityOf(number: Blockly.Block): Quantity;
  /** `settle` gives the name that typed text would really become. */
  askName(title: string, value: string, resolve: (typed: string) => string): Promise<string | undefined>;
  askParagraph(value: string, onInput: (typed: string) => void): Promise<string | undefined>;
}

export const editors = new WeakMap<Blockly.Workspace, EditorServices>();

export const editorOf = (block: Blockly.Block | null): EditorServices | undefined =>
  editors.get(block?.workspace as Blockly.Workspace);
