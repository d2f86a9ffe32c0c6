import * as Blockly from 'blockly/core';
import { html, nothing, render } from 'lit';
import { headOf } from '../../../blocks/blockly/definitions.js';
import { hostOf } from '../../../blocks/blockly/host.js';
import { resize } from '../../../blocks/edits/resize.js';
import { canResize, helpOf } from '../../../blocks/look.js';
import { isStatement } from '../../../blocks/piece.js';
import { words } from '../../../blocks/words.js';
import { confirmAction } from '../kit/dialog.js';
import type { Workbench } from '../state/workbench.js';
import { blocksText } from '../strings/blocks.js';
import { problemsOfBlocks } from './marks.js';

const { registry: menu, ScopeType } = Blockly.ContextMenuRegistry;

/** The workbench whose history each workspace's menu works. */
export const benches = new WeakMap<Blockly.Workspace, Workbench>();

// Undo belongs to the workbench, and a comment is a block of its own.
for (const id of ['undoWorkspace', 'redoWorkspace', 'blockComment', 'blockInline', 'blockHelp'])
  menu.unregister(id);
for (const name of ['undo', 'redo']) Blockly.ShortcutRegistry.registry.unregister(name);

for (const [weight, [way, can]] of (
  [
    ['undo', 'canUndo'],
    ['redo', 'canRedo'],
  ] as const
).entries()) {
  menu.register({
    id: way,
    weight,
    scopeType: ScopeType.WORKSPACE,
    displayText: blocksText[way],
    preconditionFn: ({ workspace }) => (benches.get(workspace!)?.editing.state[can] ? 'enabled' : 'disabled'),
    callback: ({ workspace }) => benches.get(workspace!)?.[way](),
  });
}

for (const [type, texts] of Object.entries(blocksText.resize)) {
  for (const way of ['more', 'fewer'] as const) {
    const applies = (block: Blockly.Block) => headOf(block).type === type && canResize(headOf(block), way);
    menu.register({
      id: `${type}-${way}`,
      weight: 3,
      scopeType: ScopeType.BLOCK,
      displayText: texts[way],
      preconditionFn: ({ block }) => (hostOf(block!) && applies(block!) ? 'enabled' : 'hidden'),
      callback: ({ block }) => hostOf(block!)?.edit((board) => resize(board, block!.id, way)),
    });
  }
}

// Only a statement can become a comment in the text.
const disabling = menu.getItem('blockDisable')!;
const canDisable = disabling.preconditionFn!;
disabling.preconditionFn = (scope, event) => {
  const head = headOf(scope.block!);
  return isStatement(head) && head.type !== 'comment' ? canDisable(scope, event) : 'hidden';
};

Blockly.dialog.setConfirm((question, answer) => {
  void confirmAction(blocksText.blockly.DELETE_BLOCK, question, blocksText.blockly.DELETE_BLOCK).then(answer);
});

function troubleWith(block: Blockly.Block): string | undefined {
  if (block.isInFlyout) return undefined;
  if (block.getRootBlock().outputConnection) return words.parked;
  const isEmpty = ({ connection }: Blockly.Input) =>
    connection?.type === Blockly.ConnectionType.INPUT_VALUE && !connection.isConnected();
  return problemsOfBlocks.get(block)?.message ?? (block.inputList.some(isEmpty) ? words.empty : undefined);
}

Blockly.Tooltip.setCustomTooltip((box, target) => {
  let block: unknown = target;
  while (block && !(block instanceof Blockly.Block)) block = (block as { tooltip?: unknown }).tooltip;
  if (!(block instanceof Blockly.Block)) return;
  const { help, example } = helpOf(headOf(block), block.getFieldValue('NAME'));
  const trouble = troubleWith(block);
  render(
    html`${trouble ? html`<p class="trouble">${trouble}</p>` : nothing}
      <p>${help}</p>
      ${
        example
          ? html`<p class="soft">${words.example}</p>
              <pre>${example}</pre>`
          : nothing
      }`,
    box.appendChild(document.createElement('div')),
  );
});
