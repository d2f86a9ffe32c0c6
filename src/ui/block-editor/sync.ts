import * as Blockly from 'blockly/core';
import { headOf } from '../../../blocks/blockly/definitions.js';
import { editors, type EditorServices } from '../../../blocks/blockly/fields/editor.js';
import { TypedField } from '../../../blocks/blockly/fields/typed.js';
import { boardOf } from '../../../blocks/blockly/state.js';
import { follow } from '../../../blocks/edits/follow.js';
import { holdPlaces } from '../../../blocks/edits/place.js';
import { layoutOf } from '../../../blocks/layout/format.js';
import { everyNode, isLiteral, rootsOf, topLevelOf, type Board } from '../../../blocks/model/block-node.js';
import { toText, type BlockProgram } from '../../../blocks/program.js';
import { toBlocksWithinLimits } from '../../../blocks/size.js';
import { quantityIn, type Quantity } from '../../../blocks/text/typed-number.js';
import { t } from '../../messages/format.js';
import type { Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { Store } from '../../observable/store.js';
import type { Layout, Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import { offerUndo } from '../state/offer-undo.js';
import type { Workbench } from '../state/workbench.js';
import { drawBoard } from './draw-board.js';
import { askName, askParagraph } from './prompts.js';
import { isScrubbing } from './scrubbing.js';

/** Drawing gives way to the page this often. The first slice is long, so that small changes show no progress bar. */
const SLICE_MILLISECONDS = { first: 90, later: 60 };

export interface SyncState {
  /** What the workspace shows; null until it is wholly drawn. */
  readonly program: BlockProgram | null;
  /** From 0 to 1 while a long program is being drawn. */
  readonly progress: number | null;
  /** Counts the works opened, so that a new one can be scrolled into view. */
  readonly opened: number;
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const hasRawText = (board: Board) => everyNode(topLevelOf(board)).some(({ type }) => type === 'raw');

/** The program that a board gives, once an edit has been carried through to the blocks that depend on it. */
function programAfter(board: Board, previous: BlockProgram, change?: (board: Board) => void): BlockProgram {
  change?.(board);
  holdPlaces(board, previous.board);
  follow(board, previous.board);
  return toText(board, previous);
}

function countRemoved(before: Board, after: Board): number {
  const remaining = new Set(everyNode(rootsOf(after)).map(({ id }) => id));
  return everyNode(rootsOf(before)).filter((node) => !isLiteral(node) && !remaining.has(node.id)).length;
}

/**
 * Two-way sync between a Blockly workspace and the workbench. The text is the source of truth, and the workspace is a
 * view of the text and its layout.
 *
 * Text to blocks (`#showWork`): at most once a frame, the text is parsed into a board, whose blocks take their ids and
 * places from a layout, and the workspace is patched to match. Blockly's events are off meanwhile, so this is not
 * taken for an edit.
 *
 * Blocks to text (`#commit`): after one of the child's actions, the workspace is read as a board and written as text.
 * The workspace is then patched to match the parse of that text, so it never shows what the text does not mean.
 *
 * `#work` stops the two from feeding each other. A commit records its result there before the workbench hears of it,
 * so the notification that comes back finds nothing to draw. And no commit is made while the workspace is behind the
 * workbench or half drawn, since it would write old blocks over newer text.
 */
export class WorkspaceSync implements EditorServices {
  readonly status = new Store<SyncState>({ program: null, progress: null, opened: 0 });
  readonly askName = askName;
  readonly askParagraph = askParagraph;

  /** The work that the workspace was last made to show. */
  #work: Work | null = null;
  /**
   * The layout that the next text is matched to. It is not renewed while the text has lines that do not parse: a
   * half-typed line can hide the statements after it, and a layout made then would forget their ids and places.
   */
  #layout: Layout | null = null;
  #newlyOpened = true;
  #frame = 0;
  /** A drawing that is under way. Replacing it abandons it. */
  #drawing: Generator<number> | null = null;
  /** The Blockly event group of the commit that is due. Commits of one group are one step of undo. */
  #group: string | undefined;
  #commitDue = false;
  #dismissRefusal: (() => void) | undefined;
  readonly #disposal = new AbortController();
  #deleted = { step: undefined as Workbench['undoStep'], blocks: 0 };

  constructor(
    readonly workspace: Blockly.WorkspaceSvg,
    readonly bench: Workbench,
  ) {
    editors.set(workspace, this);
    workspace.addChangeListener((event) => this.#onBlocklyEvent(event));
    // Capturing comes before the database's own listeners, which copy what is unsaved to the journal.
    for (const type of ['pagehide', 'visibilitychange']) {
      addEventListener(type, () => this.#saveLastAction(), { capture: true, signal: this.#disposal.signal });
    }
  }

  /** Call whenever the workbench's work changes. */
  followWork(): void {
    if (this.bench.editing.state.origin === 'open') this.#newlyOpened = true;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#showWork();
    });
  }

  dispose(): void {
    this.#disposal.abort();
    cancelAnimationFrame(this.#frame);
    this.#drawing = null;
    this.status.set({ program: null });
  }

  board(): Board {
    return boardOf(this.workspace);
  }

  edit(change: (board: Board) => void): void {
    const focus = Blockly.getFocusManager();
    const focused = focus.getFocusedNode();
    const block = focused && this.workspace.getNavigator().getSourceBlockFromNode(focused);
    this.#commit(undefined, change);
    // A block that changes shape is replaced. Blockly moves the focus away in a timer, so this one follows it.
    const successor = block?.isDisposed() && this.workspace.getBlockById(block.id);
    if (successor) setTimeout(() => successor.isDisposed() || focus.focusNode(successor));
  }

  saveProvisional(change?: (board: Board) => void): void {
    const previous = this.status.state.program;
    if (!previous || !this.#inStep) return;
    this.#guard(() => {
      const { source, board } = programAfter(this.board(), previous, change);
      this.bench.saveProvisional({ source, layout: layoutOf(board) });
    });
  }

  quantityOf(number: Blockly.Block): Quantity {
    const socket = number.outputConnection?.targetConnection?.getParentInput();
    return socket ? quantityIn(headOf(socket.getSourceBlock()), socket.name) : 'any';
  }

  fieldClosed(refusal?: Message): void {
    this.#dismissRefusal?.();
    this.#dismissRefusal =
      refusal && notify(t('typed-number-refused', { reason: refusal }), { tone: 'warn' });
    this.#commitSoon(Blockly.Events.getGroup());
  }

  /** Blockly tells of an action a frame late, which a page that is closing may never see. */
  #saveLastAction(): void {
    if (Blockly.WidgetDiv.isVisible()) this.saveProvisional();
    else this.#commit(undefined);
  }

  /** Whether the workspace was made from the workbench's present text and layout. */
  get #inStep(): boolean {
    const { source, layout } = this.bench.work;
    return this.#work?.source === source && this.#work.layout === layout;
  }

  #showWork(): void {
    const { work, origin } = this.bench.editing.state;
    if (work.view === 'text') return;
    if (this.#inStep && (work.libraries === this.#work!.libraries || this.workspace.isDragging())) {
      if (origin === 'open') this.#newlyOpened = false;
      return;
    }
    const opened = this.#newlyOpened;
    // Typing changes the text alone, so ours is the freshest layout. Opening and undo bring their own.
    const typed = !opened && work.layout === this.#work?.layout && origin !== 'history';
    if (!typed) this.#layout = work.layout ?? (opened ? null : this.#layout);
    if (!this.#inStep) this.#cancelGestures();
    this.#guard(() => {
      const program = toBlocksWithinLimits(work.source, this.#layout, work.libraries);
      const changed = work.source !== this.#work?.source;
      this.#work = work;
      this.#draw(program, () => {
        if (opened) this.#newlyOpened = false;
        if (this.#layout && hasRawText(program.board)) return;
        this.#layout = layoutOf(program.board);
        // Stacks may have moved to make room for the new lines.
        if (typed && changed && this.#inStep) this.#save({ layout: this.#layout });
      });
    });
  }

  /** Ends whatever the child was in the middle of, since the blocks under it are about to change. */
  #cancelGestures(): void {
    if (Blockly.KeyboardMover.mover.isMoving()) Blockly.KeyboardMover.mover.abortMove();
    this.workspace.cancelCurrentGesture();
    Blockly.WidgetDiv.hide();
    Blockly.DropDownDiv.hideWithoutAnimation();
    this.#dismissRefusal?.();
  }

  /** Whatever goes wrong with the blocks, the text is untouched, and the child is taken to it. */
  #guard(convert: () => void): void {
    try {
      convert();
    } catch (error) {
      this.#work = this.#drawing = null;
      this.status.set({ program: null, progress: null });
      this.bench.amend({ view: 'text' });
      const tooBig = error instanceof UserError;
      if (!tooBig) reportError(error);
      notify(tooBig ? t('block-editor-too-big', { reason: error.reason }) : t('block-editor-failed'), {
        tone: 'warn',
      });
    }
  }

  /** Draws in slices of time, and calls `done` at the end unless a newer drawing has begun. */
  #draw(program: BlockProgram, done: () => void, inSlices = true): void {
    const drawing = (this.#drawing = drawBoard(this.workspace, program.board));
    const opened = this.status.state.opened + Number(this.#newlyOpened);
    const slice = (milliseconds: number) => {
      if (this.#drawing !== drawing) return;
      const until = performance.now() + milliseconds;
      for (let step = drawing.next(); !step.done; step = drawing.next()) {
        if (!inSlices || step.value === 1 || performance.now() < until) continue;
        this.status.set({ program: null, progress: step.value });
        return void setTimeout(() => this.#guard(() => slice(SLICE_MILLISECONDS.later)));
      }
      this.#drawing = null;
      done();
      this.status.set({ program, progress: null, opened });
    };
    slice(SLICE_MILLISECONDS.first);
  }

  #onBlocklyEvent(event: Blockly.Events.Abstract): void {
    if (event instanceof Blockly.Events.BlockDrag) this.#dismissRefusal?.();
    if (event instanceof Blockly.Events.BlockFieldIntermediateChange) {
      const field = this.workspace.getBlockById(event.blockId ?? '')?.getField(event.name ?? '');
      if (!(field instanceof TypedField)) return;
      if (!field.options.live) return field.isOpen ? this.saveProvisional() : undefined;
    } else if (event.isUiEvent && !(event instanceof Blockly.Events.BlockDrag)) return;
    this.#commitSoon(event.group);
  }

  /** Blockly tells of one action in several events, which are gathered into one commit. */
  #commitSoon(group: string): void {
    this.#group ||= group || undefined;
    if (this.#commitDue) return;
    this.#commitDue = true;
    queueMicrotask(() => {
      const joined = this.#group;
      [this.#commitDue, this.#group] = [false, undefined];
      this.#commit(joined);
      this.bench.saveProvisional(null);
    });
  }

  #commit(group: string | undefined, change?: (board: Board) => void): void {
    const previous = this.status.state.program;
    if (!previous || !this.#inStep || (this.workspace.isDragging() && !isScrubbing())) return;
    this.#guard(() => {
      const board = this.board();
      const before = layoutOf(previous.board);
      const deleted = countRemoved(previous.board, board);
      const program = programAfter(board, previous, change);
      const record = () => {
        const layout = (this.#layout = layoutOf(program.board));
        if (program.source === previous.source && same(layout, before)) return;
        // So that undo returns to these very blocks, even if their places had never been saved.
        if (!same(this.bench.work.layout, before)) this.#save({ layout: before });
        this.#work = { ...this.bench.work, source: program.source, layout, libraries: program.libraries };
        this.bench.edit({ source: program.source, layout }, 'blocks', group);
        this.#noteDeletion(deleted);
      };
      this.#draw(program, record, false);
    });
  }

  /** "Delete all" takes a stack at a time, so blocks are counted over one undo step. */
  #noteDeletion(blocks: number): void {
    const step = this.bench.undoStep;
    this.#deleted = { step, blocks: blocks + (step === this.#deleted.step ? this.#deleted.blocks : 0) };
    if (blocks > 0 && this.#deleted.blocks > 1)
      offerUndo(this.bench, t('block-editor-deleted', { count: this.#deleted.blocks }));
  }

  #save(change: Pick<Work, 'layout'>): void {
    this.#work = { ...this.#work!, ...change };
    this.bench.amend(change, 'blocks');
  }
}
