import * as Blockly from 'blockly/core';
import { headOf } from '../../../blocks/blockly/definitions.js';
import { editorOf } from '../../../blocks/blockly/fields/editor.js';
import { serialisedX } from '../../../blocks/blockly/position.js';
import { boardOf, columnOf } from '../../../blocks/blockly/state.js';
import { duplicateFrom } from '../../../blocks/edits/place.js';
import { resize } from '../../../blocks/edits/resize.js';
import { isStatement } from '../../../blocks/model/block-node.js';
import { canResize } from '../../../blocks/model/describe.js';
import { t } from '../../messages/format.js';
import { confirmAction, showDialog } from '../kit/dialog.js';
import type { Workbench } from '../state/workbench.js';
import { copyPicture } from './copy-picture.js';
import { explain } from './tooltips.js';

const { registry: menu, ScopeType } = Blockly.ContextMenuRegistry;

/** The workbench whose history each workspace's menu works. */
export const benches = new WeakMap<Blockly.Workspace, Workbench>();

// Undo belongs to the workbench, and a comment is a block of its own.
for (const id of ['undoWorkspace', 'redoWorkspace', 'blockComment', 'blockInline', 'blockHelp'])
  menu.unregister(id);
for (const name of ['undo', 'redo']) Blockly.ShortcutRegistry.registry.unregister(name);

for (const [weight, [way, can, label]] of (
  [
    ['undo', 'canUndo', 'block-menu-undo'],
    ['redo', 'canRedo', 'block-menu-redo'],
  ] as const
).entries()) {
  menu.register({
    id: way,
    weight,
    scopeType: ScopeType.WORKSPACE,
    displayText: () => t(label),
    preconditionFn: ({ workspace }) => (benches.get(workspace!)?.editing.state[can] ? 'enabled' : 'disabled'),
    callback: ({ workspace }) => benches.get(workspace!)?.[way](),
  });
}

/** A statement is copied with the blocks below it. Gives false for any other block, which is left to Blockly. */
function duplicateStatements(block: unknown): boolean {
  if (!(block instanceof Blockly.BlockSvg) || !block.previousConnection) return false;
  let id: string | undefined;
  editorOf(block)?.edit((board) => (id = duplicateFrom(board, block.id)));
  // A menu gives the focus back as it closes.
  setTimeout(() => {
    const copy = block.workspace.getBlockById(id ?? '');
    if (!copy) return;
    Blockly.getFocusManager().focusNode(copy);
    block.workspace.scrollBoundsIntoView(copy.getBoundingRectangle());
  });
  return true;
}

const duplicating = menu.getItem('blockDuplicate')!;
const duplicateOne = duplicating.callback!;
duplicating.callback = (scope, ...rest) => duplicateStatements(scope.block) || duplicateOne(scope, ...rest);

const shortcuts = Blockly.ShortcutRegistry.registry;
const duplicateKey = shortcuts.getRegistry().duplicate;
shortcuts.unregister(duplicateKey.name);
shortcuts.register({
  ...duplicateKey,
  callback: (workspace, event, shortcut, scope) =>
    duplicateStatements(scope.focusedNode) || duplicateKey.callback!(workspace, event, shortcut, scope),
});

// For those who have no keyboard.
menu.register({
  id: 'copy',
  weight: 1.5,
  scopeType: ScopeType.BLOCK,
  displayText: () => t('block-menu-copy'),
  preconditionFn: ({ block }) => (editorOf(block!) ? 'enabled' : 'hidden'),
  callback: ({ block }) => Blockly.clipboard.copy(block!),
});
menu.register({
  id: 'paste',
  weight: 2,
  scopeType: ScopeType.WORKSPACE,
  displayText: () => t('block-menu-paste'),
  preconditionFn: () => (Blockly.clipboard.getLastCopiedData() ? 'enabled' : 'disabled'),
  callback: ({ workspace }, _opening, _choosing, point) => {
    const at = Blockly.utils.svgMath.screenToWsCoordinates(workspace!, point);
    at.x = serialisedX(workspace!, at.x);
    Blockly.clipboard.paste(Blockly.clipboard.getLastCopiedData()!, workspace!, at);
  },
});

menu.register({
  id: 'picture-of-blocks',
  weight: 8,
  scopeType: ScopeType.BLOCK,
  displayText: () => t('block-menu-picture'),
  preconditionFn: () => 'enabled',
  callback: ({ block }) => void copyPicture({ stacks: [{ nodes: columnOf(block!), at: null }], loose: [] }),
});
menu.register({
  id: 'picture-of-program',
  weight: 8,
  scopeType: ScopeType.WORKSPACE,
  displayText: () => t('block-menu-picture'),
  preconditionFn: ({ workspace }) => (boardOf(workspace!).stacks.length > 0 ? 'enabled' : 'disabled'),
  callback: ({ workspace }) => void copyPicture({ ...boardOf(workspace!), loose: [] }),
});

// A finger cannot hover for a tooltip.
menu.register({
  id: 'explain',
  weight: 9,
  scopeType: ScopeType.BLOCK,
  displayText: () => t('block-menu-explain'),
  preconditionFn: () => 'enabled',
  callback: ({ block }) =>
    void showDialog({ title: t('block-menu-explain'), content: () => explain(block!) }),
});

const RESIZE_LABELS = {
  repeat: { more: 'block-menu-around.more', fewer: 'block-menu-around.fewer' },
  parameter: { more: 'block-menu-default.more', fewer: 'block-menu-default.fewer' },
} as const;

for (const [type, labels] of Object.entries(RESIZE_LABELS)) {
  for (const way of ['more', 'fewer'] as const) {
    const applies = (block: Blockly.Block) => headOf(block).type === type && canResize(headOf(block), way);
    menu.register({
      id: `${type}-${way}`,
      weight: 3,
      scopeType: ScopeType.BLOCK,
      displayText: () => t(labels[way]),
      preconditionFn: ({ block }) => (editorOf(block!) && applies(block!) ? 'enabled' : 'hidden'),
      callback: ({ block }) => editorOf(block!)?.edit((board) => resize(board, block!.id, way)),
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
  void confirmAction(t('blockly-delete-block'), question, t('blockly-delete-block')).then(answer);
});
