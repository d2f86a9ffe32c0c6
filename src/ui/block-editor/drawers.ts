import * as Blockly from 'blockly/core';
import {
  BookOpen,
  Box,
  Calculator,
  Combine,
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
  createElement,
  type IconNode,
} from 'lucide';
import { askVariableName } from '../../../blocks/blockly/fields/variable.js';
import { stateOf } from '../../../blocks/blockly/state.js';
import { appendToProgram } from '../../../blocks/edits/place.js';
import type { Piece } from '../../../blocks/piece.js';
import { familyNames, words, type Family } from '../../../blocks/words.js';
import { contentsOf, familiesIn, search, type Situation } from '../../../toolbox/drawers.js';
import { offeredBy, type ToolboxChoice } from '../../../toolbox/levels.js';
import type { Link } from './link.js';
import { familyColours } from './palette.js';

const icons: Readonly<Record<Family, IconNode>> = {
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

/** A drawer shows its family's icon on its colour. The rest of its look is in blocks.css. */
class Drawer extends Blockly.ToolboxCategory {
  protected override createIconDom_(): Element {
    const family = this.flyoutItems_ as Family;
    const badge = Object.assign(document.createElement('span'), { className: 'drawer-icon' });
    badge.append(createElement(icons[family], { 'aria-hidden': 'true' }));
    this.rowDiv_!.style.setProperty('--family', familyColours[family]);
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

Blockly.registry.register(Blockly.registry.Type.TOOLBOX_ITEM, Drawer.registrationName, Drawer, true);

export const toolboxOf = (families: readonly Family[]): Blockly.utils.toolbox.ToolboxInfo => ({
  kind: 'categoryToolbox',
  contents: families.map((family) => ({ kind: 'category', name: familyNames[family], custom: family })),
});

const itemOf = (piece: Piece) => ({ kind: 'block', gap: GAP, ...stateOf(piece) });

/** Fills the toolbox with what a level or a lesson offers, and with the program's own names. */
export class Drawers {
  #choice: ToolboxChoice = 1;
  #families: Family[] = [];
  /** Made with the button, and not yet used in the program. */
  #newVariables: string[] = [];

  constructor(readonly link: Link) {
    const { workspace } = link;
    for (const family of Object.keys(familyNames) as Family[]) {
      workspace.registerToolboxCategoryCallback(family, () => this.#contents(family));
    }
    workspace.registerButtonCallback(MAKE_VARIABLE, () => void this.#makeVariable());
    this.#appendOnTap();
  }

  offer(choice: ToolboxChoice): void {
    this.#choice = choice;
    const families = familiesIn(this.#situation());
    if (families.join() === this.#families.join()) return;
    this.#families = families;
    this.link.workspace.getToolbox()?.clearSelection();
    this.link.workspace.updateToolbox(toolboxOf(families));
  }

  /** For when other work is opened. */
  reset(): void {
    this.showMatches('');
    this.#newVariables = [];
  }

  /** Shows the blocks that match in the flyout, and gives how many there are. */
  showMatches(query: string): number {
    const flyout = this.link.workspace.getFlyout()!;
    this.link.workspace.getToolbox()!.clearSelection();
    if (!query.trim()) {
      flyout.hide();
      return 0;
    }
    const found = search(this.#situation(), query);
    flyout.show(found.length > 0 ? found.map(itemOf) : [{ kind: 'label', text: words.noMatches }]);
    flyout.scrollToStart();
    return found.length;
  }

  #situation(): Situation {
    const { program } = this.link.shown.state;
    return { offered: offeredBy(this.#choice), program, newVariables: this.#newVariables };
  }

  #contents(family: Family): Blockly.utils.toolbox.FlyoutItemInfo[] {
    const situation = this.#situation();
    const blocks = contentsOf(family, situation).map(itemOf);
    if (family !== 'variables' || !situation.offered.has('variables')) return blocks;
    return [{ kind: 'button', text: words.newVariable, callbackkey: MAKE_VARIABLE }, ...blocks];
  }

  async #makeVariable(): Promise<void> {
    const name = await askVariableName(this.link, words.newVariableTitle);
    if (!name) return;
    this.#newVariables.push(name);
    const toolbox = this.link.workspace.getToolbox() as Blockly.Toolbox;
    toolbox.clearSelection();
    toolbox.selectItemByPosition(this.#families.indexOf('variables'));
  }

  /** Left to Blockly, a tapped block would land loose, wherever the flyout had been. */
  #appendOnTap(): void {
    const { workspace } = this.link;
    let tapped = false;
    const noteTap = ({ target }: PointerEvent) => {
      const onBlock = (target as Element).closest('.blocklyToolboxFlyout [data-id]');
      tapped = onBlock !== null && !workspace.isDragging();
    };
    workspace.getInjectionDiv().addEventListener('pointerup', noteTap, { capture: true });
    workspace.addChangeListener((event) => {
      if (!(event instanceof Blockly.Events.BlockCreate) || !tapped) return;
      tapped = false;
      this.link.edit((board) => appendToProgram(board, event.blockId!));
      const block = workspace.getBlockById(event.blockId!);
      if (block) Blockly.getFocusManager().focusNode(block);
      if (block) workspace.scrollBoundsIntoView(block.getBoundingRectangleWithoutChildren());
    });
  }
}
