import { indentService, indentUnit } from '@codemirror/language';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { parse } from '../../interpreter/parse.js';
import { indentationAt } from '../../language/editing.js';
import { INDENT, type Span } from '../../language/source.js';
import type { Node, Token, Tree } from '../../language/tree.js';
import { bodiesOf } from '../../language/walk.js';

/** A longer program would take too long to parse on every key, so only the lines in question are. */
const MOST_PARSED_CHARACTERS = 60_000;
const MOST_EXCERPT_CHARACTERS = 20_000;

const trees = new WeakMap<Text, Tree>();

/** The tree of the whole text, unless that is very long. */
export function treeOf({ doc }: EditorState): Tree | undefined {
  if (doc.length > MOST_PARSED_CHARACTERS) return undefined;
  if (!trees.has(doc)) trees.set(doc, parse(doc.toString()));
  return trees.get(doc);
}

/** A tree that covers the range, and where in the text its source begins. */
export function treeAround(state: EditorState, from: number, to = from): { tree: Tree; base: number } {
  const whole = treeOf(state);
  if (whole) return { tree: whole, base: 0 };
  const base = Math.max(state.doc.lineAt(from).from, from - MOST_EXCERPT_CHARACTERS);
  const end = Math.min(state.doc.lineAt(to).to, to + MOST_EXCERPT_CHARACTERS);
  return { tree: parse(state.sliceDoc(base, end)), base };
}

/** The index of the first token that ends after the offset. */
export function tokenIndexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the wanted token on either side of the offset, or -1. */
export function tokenTouching(
  tokens: readonly Token[],
  offset: number,
  wanted: (token: Token) => boolean,
): number {
  const sides = [tokenIndexAt(tokens, offset - 1), tokenIndexAt(tokens, offset)];
  return sides.find((index) => index < tokens.length && wanted(tokens[index])) ?? -1;
}

/** The innermost statement on a line at the offset. Its own header or `end` stands for a whole construct. */
export function statementAt({ body, source }: Tree, offset: number): Span | null {
  const lineStart = source.lastIndexOf('\n', Math.max(0, offset - 1)) + 1;
  const lineEnd = source.indexOf('\n', offset);
  const line = source.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
  if (line.trim() === '') return null;
  const at = Math.min(Math.max(offset, lineStart + line.search(/\S/)), lineStart + line.trimEnd().length);
  let found: Node | undefined;
  for (let statements = body.statements; ;) {
    const inner = statements.find(({ start, end }) => start <= at && at <= end);
    if (!inner) break;
    found = inner;
    statements = bodiesOf(inner).flatMap((each) => each.statements);
  }
  return found ? { start: found.start, end: found.end } : null;
}

export const madeupSyntax: Extension = [
  indentUnit.of(INDENT),
  indentService.of(({ state }, offset) => {
    const tree = treeOf(state);
    return tree ? indentationAt(tree, offset) : null;
  }),
  EditorState.languageData.of(() => [
    {
      commentTokens: { line: '--' },
      // One character more, so that `ending` goes back to where `end` had moved it from.
      indentOnInput: /^\s*(?:end|else|around|\}).?$/,
    },
  ]),
];
