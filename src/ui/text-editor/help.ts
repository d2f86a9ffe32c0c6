import { Facet, type EditorState, type Extension } from '@codemirror/state';
import { activateHover, EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { html, nothing, render, type TemplateResult } from 'lit';
import { callAt, type CallInProgress } from '../../language/editing.js';
import type { Libraries, Span } from '../../language/source.js';
import type { Token, Tree } from '../../language/tree.js';
import { formatMessage, t } from '../../messages/format.js';
import { announce } from '../kit/notices.js';
import { highlight } from './snippet.js';
import { tokenTouching, treeAround } from './syntax.js';
import { callable, wordsAt, type Usage, type UsageParameter, type Word } from './vocabulary.js';

/** Gives the libraries as they are now: they change without the text changing. */
export const libraries = Facet.define<() => Libraries, () => Libraries>({ combine: ([given]) => given });

const MOST_USAGES = 3;
const RESTING_PIXELS = 6;
const isWord = ({ kind }: Token) => kind === 'name' || kind === 'keyword';

export function spell({ name, optional, default: value }: UsageParameter): string {
  return optional ? `${name}:${value ?? '…'}` : name;
}

/** The lexer gives `g.tooth` as two names. */
function nameAt({ tokens, names }: Tree, offset: number): (Span & { readonly name: string }) | undefined {
  const index = tokenTouching(tokens, offset, isWord);
  if (index < 0) return undefined;
  const pair = [index - 1, index].find(
    (i) => names.aliases.has(tokens[i]?.value) && tokens[i + 1]?.text.startsWith('.'),
  );
  const parts = pair === undefined ? [tokens[index]] : tokens.slice(pair, pair + 2);
  return { name: parts.map(({ value }) => value).join(''), start: parts[0].start, end: parts.at(-1)!.end };
}

function wordAt(state: EditorState, offset: number): (Span & { readonly word: Word }) | undefined {
  const { tree, base } = treeAround(state, offset);
  const found = nameAt(tree, offset - base);
  const word = found && wordsAt(tree, offset - base, state.facet(libraries)()).get(found.name);
  return word && { word, start: base + found.start, end: base + found.end };
}

function renderSignature({ head, parameters }: Usage, current = -1): TemplateResult {
  const spelt = parameters.map((parameter, index) => [
    index > 0 && !parameter.optional ? ', ' : ' ',
    index === current ? html`<mark>${spell(parameter)}</mark>` : spell(parameter),
  ]);
  return html`<code dir="ltr"><b>${formatMessage(head)}</b>${spelt}</code>`;
}

export function helpCard({ usages }: Word): HTMLElement {
  const card = Object.assign(document.createElement('div'), { className: 'code-help' });
  const { example } = usages[0];
  render(
    html`${usages.slice(0, MOST_USAGES).map((usage) => html`<p>${renderSignature(usage)}<br />${formatMessage(usage.help)}</p>`)}
    ${
      example
        ? html`<p class="soft">${t('text-help-example')}</p>
            <pre dir="ltr">${highlight(example)}</pre>`
        : nothing
    }`,
    card,
  );
  return card;
}

function renderCall({ usages }: Word, { argument, label }: CallInProgress): TemplateResult {
  const place = ({ parameters }: Usage) =>
    label === null
      ? argument < parameters.length
        ? argument
        : -1
      : parameters.findIndex(({ name }) => name === label);
  const usage = usages.find((each) => place(each) >= 0) ?? usages[0];
  return html`${renderSignature(usage, place(usage))} ${formatMessage(usage.help)}`;
}

/** One line of help for the caret: the call that is being filled in, or else the word that it touches. */
export function helpAtCaret(state: EditorState): TemplateResult | undefined {
  const { head } = state.selection.main;
  const { tree, base } = treeAround(state, head);
  const call = callAt(tree, head - base);
  const called = call && callable(call.name, wordsAt(tree, head - base, state.facet(libraries)()));
  if (called) return renderCall(called, call);
  const usage = wordAt(state, head)?.word.usages[0];
  return usage && html`${renderSignature(usage)} ${formatMessage(usage.help)}`;
}

/** Where a pointer was pressed and still rests. It is placing the caret there, not asking for help. */
const presses = new WeakMap<EditorView, PointerEvent>();

const pressWatcher = EditorView.domEventObservers({
  pointerdown: (event, view) => void presses.set(view, event),
  pointermove({ x, y }, view) {
    const press = presses.get(view);
    if (press && Math.hypot(x - press.x, y - press.y) > RESTING_PIXELS) presses.delete(view);
  },
});

const hover = hoverTooltip(
  (view, offset) => {
    const found = presses.has(view) ? undefined : wordAt(view.state, offset);
    return found ? { pos: found.start, end: found.end, create: () => ({ dom: helpCard(found.word) }) } : null;
  },
  { hideOnChange: true, hoverTime: 450 },
);

function showHelp(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const usage = wordAt(view.state, head)?.word.usages[0];
  const written = usage && `${formatMessage(usage.head)} ${usage.parameters.map(spell).join(', ')}`;
  announce(written ? t('text-help-spoken', { usage: written, help: usage.help }) : t('text-help-none'));
  presses.delete(view);
  activateHover(view, head, 1, {
    tooltip: hover,
    until: ({ docChanged, selection }) => docChanged || Boolean(selection),
  });
  return true;
}

export const hoverHelp: Extension = [hover, pressWatcher, keymap.of([{ key: 'Mod-i', run: showHelp }])];
