import type * as Blockly from 'blockly/core';
import type { Board } from '../piece.js';

/** What blocks and fields ask of the editor that they are in. A picture or a flyout has no host. */
export interface Host {
  /** The workspace as pieces. */
  board(): Board;
  /** Changes the program as one step. */
  edit(change: (board: Board) => void): void;
  /** Saves what a change that is still being typed would give, in case the page closes before it is made. */
  saveProvisional(change?: (board: Board) => void): void;
  /** A field has closed, perhaps after going back to its old value, of which Blockly says nothing. */
  fieldClosed(): void;
  /** `settle` gives the name that typed text would really become. */
  askName(title: string, value: string, settle: (typed: string) => string): Promise<string | undefined>;
  askParagraph(value: string, onInput: (typed: string) => void): Promise<string | undefined>;
}

export const hosts = new WeakMap<Blockly.Workspace, Host>();

export const hostOf = (block: Blockly.Block | null): Host | undefined =>
  hosts.get(block?.workspace as Blockly.Workspace);
