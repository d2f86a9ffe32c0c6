import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  currentCompletions,
  selectedCompletionIndex,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { callAt } from '../../language/editing.js';
import { is, isComment } from '../../language/lexer.js';
import type { Token, Tree } from '../../language/tree.js';
import { helpCard, libraries, spell } from './help.js';
import { tokenIndexAt, treeAround } from './syntax.js';
import { callable, wordsAt, type Word } from './vocabulary.js';

/** A single letter is usually a whole name, such as `x`. */
const LEAST_LETTERS = 2;
const ranks = { program: 0, madeup: 1, 'older-name': 2 };
const WORD_SO_FAR = /(?:[\p{L}_][\p{L}\p{N}\p{M}_]*)?\.?[\p{L}\p{N}\p{M}_]*$/u;

/** False in a comment, a string or a number, and where a new name is being invented. */
function takesKnownName({ tokens }: Tree, offset: number): boolean {
  const index = tokenIndexAt(tokens, offset - 1);
  const token: Token | undefined = tokens[index];
  if (!token) return true;
  if (isComment(token) || token.kind === 'string' || token.kind === 'number') return false;
  if (token.kind === 'invalid' && token.text !== '.') return false;
  const lineStart = tokens.findLastIndex(({ kind }, i) => i <= index && kind === 'newline') + 1;
  const before = tokens.slice(lineStart, index).filter(({ kind }) => kind !== 'space');
  const inHeader = is(before[0], 'to') && !before.some((each) => is(each, '='));
  return !inHeader && !is(before.at(-1), 'for') && before[0]?.value !== 'import';
}

function option(label: string, word: Word): Completion {
  const [{ parameters }] = word.usages;
  const needsArguments = word.usages.every((usage) => usage.parameters.some(({ optional }) => !optional));
  return {
    label,
    type: word.kind,
    detail: parameters
      .filter(({ optional }) => !optional)
      .map(spell)
      .join(', '),
    apply: needsArguments ? `${label} ` : label,
    info: () => helpCard(word),
  };
}

function suggest(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const typed = context.matchBefore(WORD_SO_FAR)?.text ?? '';
  if (!explicit && typed.length < LEAST_LETTERS && typed !== '.') return null;
  const { tree, base } = treeAround(state, pos);
  if (!takesKnownName(tree, pos - base)) return null;

  const words = wordsAt(tree, pos - base, state.facet(libraries)());
  const begins = (label: string) => label.toLowerCase().startsWith(typed.toLowerCase());
  const rank = ([label, { origin }]: [string, Word]) => (label === typed ? -1 : ranks[origin]);
  const call = callAt(tree, pos - base - typed.length);
  const parameters = (call && callable(call.name, words))?.usages.flatMap((usage) => usage.parameters) ?? [];
  const labels = [...new Set(parameters.filter(({ optional }) => optional).map(({ name }) => `${name}:`))];
  const known = [...words]
    .filter(([label]) => begins(label))
    .sort((a, b) => rank(a) - rank(b) || a[0].length - b[0].length)
    .map(([label, word]) => option(label, word));
  const named = labels.filter(begins).map((label) => ({ label, type: 'parameter' }));
  const options = known[0]?.label === typed ? [...known, ...named] : [...named, ...known];
  // A finished word with nothing longer to offer needs no list.
  if (!explicit && options.length === 1 && options[0].label === typed) return null;
  return { from: pos - typed.length, options, filter: false, getMatch: () => [0, typed.length] };
}

/** After a whole word such as `dowel`, Enter starts a new line, though longer words are on offer. */
function acceptUnlessFinished(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const first = selectedCompletionIndex(state) === 0 ? currentCompletions(state)[0] : undefined;
  if (first && state.sliceDoc(Math.max(0, head - first.label.length), head) === first.label) return false;
  return acceptCompletion(view);
}

export const completion: Extension = [
  autocompletion({
    override: [suggest],
    defaultKeymap: false,
    icons: false,
    optionClass: ({ type }) => `code-${type}`,
  }),
  Prec.highest(
    keymap.of([
      { key: 'Enter', run: acceptUnlessFinished },
      { key: 'Tab', run: acceptCompletion },
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
    ]),
  ),
];
