import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Code, Columns2, Play, Puzzle, Redo2, Square, Undo2 } from 'lucide';
import { currentLocale, t } from '../../messages/format.js';
import type { View } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import type { Runner } from '../run/runner.js';
import { watch } from '../state/watch.js';
import { firstModel } from './first-model.js';
import './splitter.js';
import './editor-pane.css';

const TABS = {
  blocks: { shape: Puzzle, label: 'shell-view-blocks' },
  text: { shape: Code, label: 'shell-view-text' },
  split: { shape: Columns2, label: 'shell-view-split' },
} as const;
const VIEWS = Object.keys(TABS) as View[];

/** The program's side of the screen: its tabs, its buttons, and the two editors. */
@customElement('mb-editor-pane')
export class EditorPane extends BenchElement {
  @property({ attribute: false }) runner!: Runner;

  /** An editor loads when it is first shown, and then stays, so that it keeps its scroll position. */
  readonly #wanted = { blocks: false, text: false };

  constructor() {
    super();
    watch(this, () => this.bench.editing);
    watch(this, () => this.bench.running);
  }

  protected override willUpdate(): void {
    const { view } = this.bench.work;
    if (view !== 'text' && !this.#wanted.blocks) {
      this.#wanted.blocks = true;
      void firstModel.then(() => import('../block-editor/block-editor.js'));
    }
    if (view !== 'blocks' && !this.#wanted.text) {
      this.#wanted.text = true;
      void firstModel.then(() => import('../text-editor/text-editor.js'));
    }
  }

  #moveBetweenTabs(event: KeyboardEvent): void {
    const at = VIEWS.indexOf(this.bench.work.view);
    const right = currentLocale().direction === 'rtl' ? -1 : 1;
    const targets: Record<string, number> = {
      ArrowLeft: at - right,
      ArrowRight: at + right,
      Home: 0,
      End: -1,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const view = VIEWS.at(targets[event.key] % VIEWS.length)!;
    this.bench.amend({ view });
    this.querySelector<HTMLElement>(`#tab-${view}`)?.focus();
  }

  #renderTab(view: View) {
    const selected = view === this.bench.work.view;
    return html`<button
      type="button"
      role="tab"
      id="tab-${view}"
      class="button quiet"
      aria-selected=${selected}
      aria-controls="editors"
      tabindex=${selected ? 0 : -1}
      @click=${() => this.bench.amend({ view })}
    >
      ${icon(TABS[view].shape)}<span class="button-label">${t(TABS[view].label)}</span>
    </button>`;
  }

  #renderButtons() {
    const { canUndo, canRedo } = this.bench.editing.state;
    const { phase } = this.bench.running.state;
    const quiet = { iconOnly: true, look: 'quiet' };
    return html`
      ${button(t('shell-undo'), () => this.bench.undo(), { ...quiet, icon: Undo2, disabled: !canUndo })}
      ${button(t('shell-redo'), () => this.bench.redo(), { ...quiet, icon: Redo2, disabled: !canRedo })}
      ${button(t('shell-run'), () => this.runner.run(), { icon: Play, look: 'run' })}
      ${button(t('shell-stop'), () => this.runner.stop(), {
        icon: Square,
        look: 'stop',
        disabled: phase !== 'running' && phase !== 'uniting',
      })}
    `;
  }

  protected override render() {
    const { view } = this.bench.work;
    const waiting = html`<p class="editor-waiting soft">${t('shell-loading')}</p>`;
    return html`<div class="pane-bar">
        <div role="tablist" aria-label=${t('shell-views')} @keydown=${this.#moveBetweenTabs}>
          ${VIEWS.map((each) => this.#renderTab(each))}
        </div>
        ${this.#renderButtons()}
      </div>
      <div id="editors" class="editors divided" role="tabpanel" aria-labelledby="tab-${view}">
        <div class="editor" ?hidden=${view === 'text'}>
          ${this.#wanted.blocks ? html`<mb-block-editor .bench=${this.bench}></mb-block-editor>` : nothing}
          ${waiting}
        </div>
        <mb-splitter
          preference="blocksShare"
          aria-label=${t('shell-resize-blocks')}
          ?hidden=${view !== 'split'}
        ></mb-splitter>
        <div class="editor" ?hidden=${view === 'blocks'}>
          ${this.#wanted.text ? html`<mb-text-editor .bench=${this.bench}></mb-text-editor>` : nothing}
          ${waiting}
        </div>
      </div>`;
  }
}
