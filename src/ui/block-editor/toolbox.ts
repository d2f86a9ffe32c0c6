import * as Blockly from 'blockly/core';
import {
  BookOpen,
  Box,
  Calculator,
  Combine,
  createElement,
  Footprints,
  List,
  MessageSquareText,
  Repeat,
  Rotate3d,
  Shapes,
  Spline,
  Split,
  SquareFunction,
  Variable,
  type IconNode,
} from 'lucide';
import { askVariableName } from '../../../blocks/blockly/fields/variable.js';
import { stateOf } from '../../../blocks/blockly/state.js';
import { appendToProgram } from '../../../blocks/edits/place.js';
import type { BlockNode } from '../../../blocks/model/block-node.js';
import { categoryNames, type BlockCategory } from '../../../blocks/model/words.js';
import { categoriesIn, contentsOf, type ToolboxContext } from '../../../toolbox/contents.js';
import { offeredBy, type ToolboxChoice } from '../../../toolbox/levels.js';
import { search } from '../../../toolbox/search.js';
import { t } from '../../messages/format.js';
import { categoryColours } from './palette.js';
import type { WorkspaceSync } from './sync.js';

const icons: Readonly<Record<BlockCategory, IconNode>> = {
  move: Footprints,
  solids: Box,
  shapes: Shapes,
  loops: Repeat,
  logic: Split,
  maths: Calculator,
  variables: Variable,
  functions: SquareFunction,
  lists: List,
  transform: Rotate3d,
  paths: Spline,
  model: Combine,
  output: MessageSquareText,
  libraries: BookOpen,
};

const MAKE_VARIABLE = 'make-variable';
const GAP = 12;

/** Shows a category's icon on its colour. The rest of its look is in toolbox.css. */
class CategoryRow extends Blockly.ToolboxCategory {
  protected override createIconDom_(): Element {
    const category = this.flyoutItems_ as BlockCategory;
    const badge = Object.assign(document.createElement('span'), { className: 'category-icon' });
    badge.append(createElement(icons[category], { 'aria-hidden': 'true' }));
    this.rowDiv_!.style.setProperty('--category', categoryColours[category]);
    return badge;
  }

  protected override addColourBorder_(): void {}

  override setSelected(selected: boolean): void {
    super.setSelected(selected);
    if (this.rowDiv_) this.rowDiv_.style.backgroundColor = '';
  }
}

/** Keeps its own size however far the workspace is zoomed. */
export class SteadyFlyout extends Blockly.VerticalFlyout {
  override show(contents: Blockly.utils.toolbox.FlyoutDefinition | string): void {
    super.show(contents);
    // Each block claims its connections, which are hidden here or, for a value's plug, have no element at all.
    for (const option of this.getWorkspace().getCanvas().querySelectorAll('[role=option]')) {
      option.removeAttribute('aria-owns');
    }
  }

  override getFlyoutScale(): number {
    return this.targetWorkspace.options.zoomOptions.startScale;
  }
}

// Big enough for a finger.
Blockly.FlyoutButton.TEXT_MARGIN_X = Blockly.FlyoutButton.TEXT_MARGIN_Y = 15;

Blockly.registry.register(
  Blockly.registry.Type.TOOLBOX_ITEM,
  CategoryRow.registrationName,
  CategoryRow,
  true,
);

export const toolboxOf = (categories: readonly BlockCategory[]): Blockly.utils.toolbox.ToolboxInfo => ({
  kind: 'categoryToolbox',
  contents: categories.map((category) => ({
    kind: 'category',
    name: t(categoryNames[category]),
    custom: category,
  })),
});

const itemOf = (node: BlockNode) => ({ kind: 'block', gap: GAP, ...stateOf(node) });

/** Fills the toolbox with what a level or a lesson offers, and with the program's own names. */
export class Toolbox {
  #choice: ToolboxChoice = 1;
  #searchable: ToolboxChoice = 1;
  #categories: BlockCategory[] = [];
  /** Made with the button, and not yet used in the program. */
  #newVariables: string[] = [];

  constructor(readonly sync: WorkspaceSync) {
    const { workspace } = sync;
    for (const category of Object.keys(categoryNames) as BlockCategory[]) {
      workspace.registerToolboxCategoryCallback(category, () => this.#contents(category));
    }
    workspace.registerButtonCallback(MAKE_VARIABLE, () => void this.#makeVariable());
    this.#appendOnTap();
  }

  /** A search finds the blocks of `searchable` too. */
  offer(choice: ToolboxChoice, searchable: ToolboxChoice): void {
    this.#choice = choice;
    this.#searchable = searchable;
    const categories = categoriesIn(this.#context());
    if (categories.join() === this.#categories.join()) return;
    this.#categories = categories;
    this.sync.workspace.getToolbox()?.clearSelection();
    this.sync.workspace.updateToolbox(toolboxOf(categories));
  }

  /** For when other work is opened. */
  reset(): void {
    this.showMatches('');
    this.#newVariables = [];
  }

  /** Shows the blocks that match in the flyout, and gives how many there are. */
  showMatches(query: string): number {
    const flyout = this.sync.workspace.getFlyout()!;
    this.sync.workspace.getToolbox()!.clearSelection();
    if (!query.trim()) {
      flyout.hide();
      return 0;
    }
    const found = search(this.#context(), query, offeredBy(this.#searchable));
    flyout.show(
      found.length > 0 ? found.map(itemOf) : [{ kind: 'label', text: t('block-editor-none-found') }],
    );
    flyout.scrollToStart();
    return found.length;
  }

  #context(): ToolboxContext {
    const { program } = this.sync.status.state;
    return { offered: offeredBy(this.#choice), program, newVariables: this.#newVariables };
  }

  #contents(category: BlockCategory): Blockly.utils.toolbox.FlyoutItemInfo[] {
    const context = this.#context();
    const blocks = contentsOf(category, context).map(itemOf);
    if (category !== 'variables' || !context.offered.has('variables')) return blocks;
    return [{ kind: 'button', text: t('variable-make'), callbackkey: MAKE_VARIABLE }, ...blocks];
  }

  async #makeVariable(): Promise<void> {
    const name = await askVariableName(this.sync, t('variable-make.title'));
    if (!name) return;
    this.#newVariables.push(name);
    const toolbox = this.sync.workspace.getToolbox() as Blockly.Toolbox;
    toolbox.clearSelection();
    toolbox.selectItemByPosition(this.#categories.indexOf('variables'));
  }

  /** Left to Blockly, a tapped block would land loose, wherever the flyout had been. */
  #appendOnTap(): void {
    const { workspace } = this.sync;
    let tapped = false;
    const noteTap = ({ target }: PointerEvent) => {
      const onBlock = (target as Element).closest('.blocklyToolboxFlyout [data-id]');
      tapped = onBlock !== null && !workspace.isDragging();
    };
    workspace.getInjectionDiv().addEventListener('pointerup', noteTap, { capture: true });
    workspace.addChangeListener((event) => {
      if (!(event instanceof Blockly.Events.BlockCreate) || !tapped) return;
      tapped = false;
      this.sync.edit((board) => appendToProgram(board, event.blockId!));
      const block = workspace.getBlockById(event.blockId!);
      if (block) Blockly.getFocusManager().focusNode(block);
      if (block) workspace.scrollBoundsIntoView(block.getBoundingRectangleWithoutChildren());
    });
  }
}
