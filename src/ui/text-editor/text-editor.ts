import { toggleLineComment } from '@codemirror/commands';
import { diagnosticCount, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { openSearchPanel } from '@codemirror/search';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, type Command, type ViewUpdate } from '@codemirror/view';
import { html, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { MessageSquareCode, Search, WandSparkles } from 'lucide';
import type { Span } from '../../language/source.js';
import { formatMessage, t } from '../../messages/format.js';
import { applyFix } from '../kit/apply-fix.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { watch } from '../state/watch.js';
import type { Editing, Selection } from '../state/workbench.js';
import { helpAtCaret } from './help.js';
import { pickedMarker, runningMarker } from './marks.js';
import { rewrite, tidyUp } from './rewriting.js';
import { editorSetup } from './setup.js';
import { statementAt, treeOf } from './syntax.js';
import './text-editor.css';
import { Bursts } from './undo-groups.js';

/** A half-typed word is not a mistake yet. */
const TYPING_MILLISECONDS = 500;

/** Marks what the workbench asked for, so that it is not reported back. */
const fromBench = Annotation.define<true>();
const benchsOwn = { annotations: fromBench.of(true), filter: false };

/** The program as text. */
@customElement('mb-text-editor')
export class TextEditor extends BenchElement {
  @state() private help: TemplateResult | undefined;
  @query('.text-host') private host!: HTMLElement;

  #view: EditorView | undefined;
  #bursts = new Bursts();
  #typing: ReturnType<typeof setTimeout> | undefined;
  /** The editor's text, kept to save joining its lines at every change of state. */
  #source = '';

  constructor() {
    super();
    watch(
      this,
      () => this.bench.editing,
      (editing, previous) => this.#follow(editing, previous),
    );
    watch(
      this,
      () => this.bench.selection,
      (selection) => this.#showSelection(selection),
    );
    watch(
      this,
      () => this.bench.running,
      ({ result }, previous) => result !== previous.result && this.#showProblems(),
    );
    watch(
      this,
      () => this.bench.showing,
      ({ moment }, previous) => moment !== previous.moment && this.#showMoment(),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.destroy();
    this.#view = undefined;
  }

  protected override updated(): void {
    if (!this.isConnected || this.#view) return;
    this.#view = new EditorView({ parent: this.host });
    this.#open(this.#view);
  }

  #open(view: EditorView): void {
    this.#source = this.bench.work.source;
    this.#bursts = new Bursts();
    const extensions = [
      editorSetup(this.bench),
      EditorView.updateListener.of((update) => this.#report(update)),
    ];
    view.setState(EditorState.create({ doc: this.#source, extensions }));
    this.#showSelection(this.bench.selection.state);
    this.#showMoment();
    this.#showProblems();
  }

  #follow({ origin, saveTarget }: Editing, previous: Editing): void {
    const view = this.#view;
    const { source } = this.bench.work;
    if (!view) return;
    if (saveTarget !== previous.saveTarget) return this.#open(view);
    if (source === this.#source) return;
    this.#source = source;
    const change = view.state.update(rewrite(view.state, source), benchsOwn);
    view.dispatch(change);
    // An undo far from the screen would look like nothing had happened.
    if (origin === 'history') {
      change.changes.iterChangedRanges((_from, _to, at) =>
        view.dispatch({ effects: EditorView.scrollIntoView(at) }),
      );
    }
    this.#showProblems();
  }

  #report({ state, transactions, docChanged, selectionSet, view }: ViewUpdate): void {
    if (docChanged || selectionSet) this.help = view.hasFocus ? helpAtCaret(state) : undefined;
    const own = transactions.filter((transaction) => !transaction.annotation(fromBench));
    const edit = own.findLast((transaction) => transaction.docChanged);
    if (edit) {
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => {
        this.#typing = undefined;
        this.#showProblems();
      }, TYPING_MILLISECONDS);
      this.#source = state.doc.toString();
      this.bench.select(null, 'text');
      this.bench.edit({ source: this.#source }, 'text', this.#bursts.groupFor(edit));
    } else if (own.some((transaction) => transaction.selection)) {
      this.#select(state);
    }
  }

  #select(state: EditorState): void {
    const { from, to, empty } = state.selection.main;
    const tree = treeOf(state);
    const span: Span | null = empty ? (tree ? statementAt(tree, from) : null) : { start: from, end: to };
    const now = this.bench.selection.state;
    const same = now.origin === 'text' && now.span?.start === span?.start && now.span?.end === span?.end;
    if (!same) this.bench.select(span, 'text');
  }

  #showSelection({ span, origin }: Selection): void {
    const view = this.#view;
    if (!view) return;
    const picked = origin === 'text' ? null : span;
    if (!picked && view.state.field(pickedMarker.field).size === 0) return;
    // The caret goes there too, but selects nothing: the next key would wipe it out.
    const caret =
      picked && !view.hasFocus
        ? { selection: { anchor: Math.min(picked.start, view.state.doc.length) } }
        : {};
    view.dispatch(pickedMarker.show(picked, view.state), caret, benchsOwn);
  }

  #showMoment(): void {
    this.#view?.dispatch(runningMarker.show(this.bench.showing.state.moment?.span ?? null, this.#view.state));
  }

  #showProblems(): void {
    const view = this.#view;
    if (!view) return;
    const { result, resultSource } = this.bench.running.state;
    const current = result !== null && resultSource === this.#source;
    const problems = current ? result.problems : [];
    // While the typing goes on, marks may be taken away but not added.
    if (this.#typing !== undefined && (!current || problems.length > 0)) return;
    if (problems.length === 0 && diagnosticCount(view.state) === 0) return;
    const { length } = view.state.doc;
    const diagnostics = problems.map(({ severity, message, span, fix }): Diagnostic => ({
      severity: severity === 'error' ? 'error' : 'warning',
      message: formatMessage(message, 'text'),
      from: Math.min(span.start, length),
      to: Math.min(span.end, length),
      actions: fix && [
        {
          name: formatMessage(fix.label, 'text'),
          apply: () => {
            view.focus();
            applyFix(this.bench, fix, resultSource);
          },
        },
      ],
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }

  #execute(command: Command): void {
    if (!this.#view) return;
    this.#view.focus();
    command(this.#view);
  }

  protected override render() {
    const tool = { iconOnly: true, look: 'quiet' };
    return html`<div class="text-host"></div>
      <div class="text-bar">
        <p class="text-help">${this.help ?? t('text-help-idle')}</p>
        <div class="text-tools" role="group" aria-label=${t('text-editor-tools')}>
          ${button(t('text-editor-comment'), () => this.#execute(toggleLineComment), { ...tool, icon: MessageSquareCode })}
          ${button(t('text-editor-find'), () => this.#execute(openSearchPanel), { ...tool, icon: Search })}
          ${button(t('text-editor-tidy'), () => this.#execute(tidyUp), { look: 'quiet', icon: WandSparkles })}
        </div>
      </div>`;
  }
}
