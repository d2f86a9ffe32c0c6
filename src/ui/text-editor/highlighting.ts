import { RangeSetBuilder, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import { constructAt } from '../../language/editing.js';
import type { Token } from '../../language/tree.js';
import { classOf } from './colouring.js';
import { tokenIndexAt, tokenTouching, treeAround, treeOf } from './syntax.js';

function colours({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    const { tree, base } = treeAround(state, from, to);
    for (const token of tree.tokens.slice(
      tokenIndexAt(tree.tokens, from - base),
      tokenIndexAt(tree.tokens, to - base - 1) + 1,
    )) {
      const look = classOf(token, tree.names);
      if (look)
        builder.add(
          Math.max(from, base + token.start),
          Math.min(to, base + token.end),
          Decoration.mark({ class: look }),
        );
    }
  }
  return builder.finish();
}

const colouring = ViewPlugin.define(
  (view) => ({
    decorations: colours(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = colours(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const OPENING = '([{';
const CLOSING = ')]}';
const isBracket = ({ kind, value }: Token) => kind === 'symbol' && (OPENING + CLOSING).includes(value);

function bracketPair(tokens: readonly Token[], index: number): Token[] {
  const sign = tokens[index].value;
  const step = OPENING.includes(sign) ? 1 : -1;
  const partner = step > 0 ? CLOSING[OPENING.indexOf(sign)] : OPENING[CLOSING.indexOf(sign)];
  for (let i = index, depth = 0; i >= 0 && i < tokens.length; i += step) {
    if (!isBracket(tokens[i])) continue;
    if (tokens[i].value === sign) depth++;
    else if (tokens[i].value === partner && --depth === 0) return [tokens[index], tokens[i]];
  }
  return [tokens[index]];
}

/** The brackets or keywords that belong with the one at the caret. */
function partners(state: EditorState): DecorationSet {
  const tree = treeOf(state);
  const { empty, head } = state.selection.main;
  if (!tree || !empty) return Decoration.none;
  const bracket = tokenTouching(tree.tokens, head, isBracket);
  const construct = bracket < 0 ? constructAt(tree, head) : undefined;
  const tokens = bracket < 0 ? (construct?.keywords ?? []) : bracketPair(tree.tokens, bracket);
  const mark = Decoration.mark({
    class: (construct?.closed ?? tokens.length > 1) ? 'code-matched' : 'code-unmatched',
  });
  return Decoration.set(
    tokens.map(({ start, end }) => mark.range(start, end)),
    true,
  );
}

export const highlighting: Extension = [
  colouring,
  EditorView.decorations.compute(['doc', 'selection'], partners),
];
