import {
  StateEffect,
  StateField,
  type EditorState,
  type Range,
  type TransactionSpec,
} from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../language/source.js';

/** A span that something outside the editor points at. It follows the text as that is edited. */
function spanMarker(decorate: (span: Span, state: EditorState) => Range<Decoration>[]) {
  const effect = StateEffect.define<Span | null>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes, state }) {
      const given = effects.findLast((each) => each.is(effect));
      if (!given) return marks.map(changes);
      return given.value ? Decoration.set(decorate(given.value, state), true) : Decoration.none;
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  /** Marks the span and scrolls to it, or takes the mark away. */
  const show = (span: Span | null, { doc }: EditorState): TransactionSpec => {
    const end = Math.min(span?.end ?? 0, doc.length);
    if (!span || span.start >= end) return { effects: effect.of(null) };
    return {
      effects: [
        effect.of({ start: span.start, end }),
        EditorView.scrollIntoView(span.start, { yMargin: 60 }),
      ],
    };
  };
  return { field, show };
}

const picked = Decoration.mark({ class: 'code-picked' });
const running = Decoration.mark({ class: 'code-running' });
const runningLine = Decoration.line({ class: 'code-running-line' });

export const pickedMarker = spanMarker(({ start, end }) => [picked.range(start, end)]);

/** Only the first line of a loop or a choice is lit: the lines inside it have their own turns. */
export const runningMarker = spanMarker(({ start, end }, { doc }) => {
  const line = doc.lineAt(start);
  const words = start < line.to ? [running.range(start, Math.min(end, line.to))] : [];
  return [runningLine.range(line.from), ...words];
});
