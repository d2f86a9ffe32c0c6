import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { t } from '../../messages/format.js';
import { announce } from '../kit/notices.js';
import { literalAt, stepped, type NumberLiteral } from './numbers.js';
import { treeAround } from './syntax.js';
import { newGroup, undoGroup } from './undo-groups.js';

const PIXELS_PER_STEP = 6;
/** How far a press may wander and still be a click. */
const SLACK_PIXELS = 5;
/** A digit is a small thing to put a finger on. */
const FINGER_PIXELS = 18;
const BIG_STEP = 10;

function numberAt(state: EditorState, offset: number): NumberLiteral | undefined {
  const { tree, base } = treeAround(state, offset);
  const literal = literalAt(tree, offset - base);
  return literal && { ...literal, start: base + literal.start, end: base + literal.end };
}

function numberUnder(
  view: EditorView,
  { clientX: x, clientY: y, pointerType }: PointerEvent,
): NumberLiteral | undefined {
  const reach = pointerType === 'touch' ? FINGER_PIXELS : 0;
  for (const shift of [0, -reach, reach]) {
    const literal = numberAt(view.state, view.posAtCoords({ x: x + shift, y }, false));
    const [first, last] = literal
      ? [view.coordsAtPos(literal.start, 1), view.coordsAtPos(literal.end, -1)]
      : [];
    if (!first || !last) continue;
    const slack = reach + (first.bottom - first.top) / 3;
    if (
      x >= first.left - reach &&
      x <= last.right + reach &&
      y >= first.top - slack &&
      y <= last.bottom + slack
    )
      return literal;
  }
  return undefined;
}

interface Drag {
  readonly literal: NumberLiteral;
  readonly from: PointerEvent;
  readonly group: string;
  /** The text as this drag left it, and where the number now ends. */
  doc: EditorState['doc'];
  end: number;
  begun: boolean;
}

/** A sideways drag that starts on a number changes it. Any other press selects text as usual. */
class Scrubber {
  #drag: Drag | null = null;

  get scrubbing(): boolean {
    return this.#drag?.begun ?? false;
  }

  press(event: PointerEvent, view: EditorView): void {
    this.release(view);
    if (event.button !== 0 || !event.isPrimary || event.shiftKey || event.altKey) return;
    const literal = numberUnder(view, event);
    const { doc, selection } = view.state;
    // Dragging selected text moves it.
    if (
      !literal ||
      (selection.main.from < literal.end && selection.main.to > literal.start && !selection.main.empty)
    )
      return;
    this.#drag = { literal, from: event, group: newGroup(), doc, end: literal.end, begun: false };
  }

  move(event: PointerEvent, view: EditorView): void {
    const drag = this.#drag;
    if (drag?.from.pointerId !== event.pointerId) return;
    const across = event.clientX - drag.from.clientX;
    const down = event.clientY - drag.from.clientY;
    if (!drag.begun && Math.hypot(across, down) < SLACK_PIXELS) return;
    const isScrub = drag.begun || Math.abs(across) > Math.abs(down);
    if (!isScrub || event.buttons === 0 || view.state.doc !== drag.doc) return this.release(view);
    if (!drag.begun) this.#begin(drag, view);
    const { start } = drag.literal;
    const insert = stepped(drag.literal, Math.trunc(across / PIXELS_PER_STEP));
    if (insert === view.state.sliceDoc(start, drag.end)) return;
    view.dispatch({
      changes: { from: start, to: drag.end, insert },
      selection: { anchor: start + insert.length },
      annotations: undoGroup.of(drag.group),
    });
    [drag.doc, drag.end] = [view.state.doc, start + insert.length];
  }

  release(view: EditorView): void {
    this.#drag = null;
    view.scrollDOM.classList.remove('scrubbing');
  }

  #begin(drag: Drag, view: EditorView): void {
    drag.begun = true;
    // The element under the pointer is replaced with every step, and would take the drag with it.
    view.contentDOM.setPointerCapture(drag.from.pointerId);
    view.scrollDOM.classList.add('scrubbing');
  }
}

function nudge(view: EditorView, steps: number): boolean {
  const literal = numberAt(view.state, view.state.selection.main.head);
  const insert = literal && stepped(literal, steps);
  announce(insert ?? t('text-editor-no-number'));
  if (!literal || !insert) return true;
  view.dispatch({
    changes: { from: literal.start, to: literal.end, insert },
    selection: { anchor: literal.start + insert.length },
    userEvent: 'input.nudge',
  });
  return true;
}

export function scrubbing(): Extension {
  const scrubber = new Scrubber();
  return [
    EditorView.domEventObservers({
      pointerdown: (event, view) => scrubber.press(event, view),
      // A second click selects the word, and dragging from it selects more.
      mousedown: (event, view) => event.detail > 1 && scrubber.release(view),
      pointermove: (event, view) => scrubber.move(event, view),
      pointerup: (_, view) => scrubber.release(view),
      pointercancel: (_, view) => scrubber.release(view),
    }),
    // CodeMirror goes on selecting under the same drag.
    EditorState.transactionFilter.of((change) =>
      scrubber.scrubbing && change.isUserEvent('select') ? [] : change,
    ),
    keymap.of([
      { key: 'Alt-ArrowUp', run: (view) => nudge(view, 1), shift: (view) => nudge(view, BIG_STEP) },
      { key: 'Alt-ArrowDown', run: (view) => nudge(view, -1), shift: (view) => nudge(view, -BIG_STEP) },
    ]),
  ];
}
