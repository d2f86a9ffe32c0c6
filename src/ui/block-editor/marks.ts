import * as Blockly from 'blockly/core';
import { everyNode, topLevelOf } from '../../../blocks/model/block-node.js';
import { nodeAt } from '../../../blocks/model/locate.js';
import type { BlockProgram } from '../../../blocks/program.js';
import type { Diagnostic } from '../../language/diagnostic.js';
import type { Span } from '../../language/source.js';
import { formatMessage } from '../../messages/format.js';
import { applyFix } from '../kit/apply-fix.js';
import type { Workbench } from '../state/workbench.js';
import { drawCallout, numberStacks, type CalloutButton } from './callout.js';

/** More messages than this would hide the program; the rest are in their blocks' tooltips. */
const MOST_CALLOUTS = 3;

type Mark = 'chosen' | 'running' | 'has-error' | 'has-hint';

/** The problem that each marked block has, for its tooltip. */
export const problemsOfBlocks = new WeakMap<Blockly.Block, Diagnostic>();

/** Shows on the blocks what the rest of the app says about their text: selected, running, or at fault. */
export class BlockMarks {
  #program: BlockProgram | null = null;
  readonly #marked = new Map<Mark, Blockly.BlockSvg[]>();
  #problems = new Map<string, Diagnostic>();
  /** The text that those problems were found in. */
  #problemsSource = '';
  #chosen: string | undefined;
  readonly #callouts: SVGGElement;

  constructor(
    readonly workspace: Blockly.WorkspaceSvg,
    readonly bench: Workbench,
  ) {
    const { dom, Svg } = Blockly.utils;
    const attributes = { class: 'callouts', direction: workspace.RTL ? 'rtl' : 'ltr' };
    this.#callouts = dom.createSvgElement(Svg.G, attributes, workspace.getBubbleCanvas());
    workspace.addChangeListener((event) => {
      if (event instanceof Blockly.Events.Selected && event.newElementId) this.#choose(event.newElementId);
      if (event instanceof Blockly.Events.Click && !event.blockId) this.#choose(undefined);
      if (event instanceof Blockly.Events.BlockDrag && event.isStart) this.#callouts.replaceChildren();
    });
  }

  /** Call when the workspace shows another program. */
  show(program: BlockProgram | null): void {
    this.#program = program;
    if (!program) return;
    if (this.bench.selection.state.origin === 'blocks') this.#choose(this.#chosen);
    this.showSelection();
    this.showProblems();
    this.showMoment();
  }

  showSelection(): void {
    const { span, origin } = this.bench.selection.state;
    if (this.#program?.source !== this.bench.work.source) return;
    const block = origin === 'blocks' ? this.workspace.getBlockById(this.#chosen ?? '') : this.#blockAt(span);
    if (this.#mark('chosen', block ? [block] : []) && origin !== 'blocks') this.#reveal(block);
  }

  showMoment(): void {
    const block = this.#blockAt(this.bench.showing.state.moment?.span);
    if (this.#mark('running', block ? [block] : [])) this.#reveal(block);
  }

  /** Until the newest text has run, the old problems stay on their blocks, so that nothing flickers. */
  showProblems(): void {
    const { result, resultSource } = this.bench.running.state;
    if (!this.#program || this.workspace.isDragging()) return;
    if (resultSource === this.#program.source) {
      this.#problemsSource = resultSource;
      const found = (result?.problems ?? []).map(
        (problem) => [this.#blockAt(problem.span)?.id ?? '', problem] as const,
      );
      this.#problems = new Map(
        found.filter(([id], index) => found.findIndex((each) => each[0] === id) === index),
      );
    }
    for (const block of [...(this.#marked.get('has-error') ?? []), ...(this.#marked.get('has-hint') ?? [])]) {
      problemsOfBlocks.delete(block);
      block.pathObject.svgPath.removeAttribute('aria-description');
    }
    const blocks = { error: [] as Blockly.BlockSvg[], hint: [] as Blockly.BlockSvg[] };
    const taken: Blockly.utils.Rect[] = [];
    this.#callouts.replaceChildren();
    numberStacks(this.#callouts, this.workspace, this.#program.board.stacks);
    for (const [id, problem] of this.#problems) {
      const block = this.workspace.getBlockById(id);
      if (!block) continue;
      problemsOfBlocks.set(block, problem);
      const words = formatMessage(problem.message, 'blocks');
      block.pathObject.svgPath.setAttribute('aria-description', words);
      const spelledOut =
        blocks[problem.severity].push(block) <= MOST_CALLOUTS && problem.severity === 'error';
      drawCallout(
        this.#callouts,
        block,
        problem.severity,
        spelledOut ? words : '',
        this.#buttonFor(problem),
        taken,
      );
    }
    this.#mark('has-error', blocks.error);
    this.#mark('has-hint', blocks.hint);
  }

  #buttonFor({ fix }: Diagnostic): CalloutButton | undefined {
    const source = this.#problemsSource;
    return (
      fix && { label: formatMessage(fix.label, 'blocks'), press: () => applyFix(this.bench, fix, source) }
    );
  }

  #choose(id: string | undefined): void {
    const block = this.workspace.getBlockById(id ?? '');
    if (!this.#program || (id && !block && id !== this.#chosen)) return;
    this.#chosen = (block?.isShadow() ? block.getParent() : block)?.id;
    const node = everyNode(topLevelOf(this.#program.board)).find((each) => each.id === this.#chosen);
    const [span, was] = [node?.spelling?.span ?? null, this.bench.selection.state.span];
    this.bench.select(span?.start === was?.start && span?.end === was?.end ? was : span, 'blocks');
    this.showSelection();
  }

  #blockAt(span: Span | null | undefined): Blockly.BlockSvg | null {
    const node = span && this.#program && nodeAt(this.#program.board, span);
    return node ? this.workspace.getBlockById(node.id) : null;
  }

  /** Gives whether the mark has moved. */
  #mark(mark: Mark, blocks: Blockly.BlockSvg[]): boolean {
    const before = this.#marked.get(mark) ?? [];
    for (const block of before) if (!blocks.includes(block)) block.removeClass(mark);
    for (const block of blocks) block.addClass(mark);
    this.#marked.set(mark, blocks);
    return before[0] !== blocks[0];
  }

  #reveal(block: Blockly.BlockSvg | null): void {
    if (!block || this.bench.work.view === 'text') return;
    this.workspace.scrollBoundsIntoView(block.getBoundingRectangleWithoutChildren());
  }
}
