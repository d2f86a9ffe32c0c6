import * as Blockly from 'blockly/core';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { AlignStartVertical, Search, ZoomIn, ZoomOut } from 'lucide';
import { tidyUp } from '../../../blocks/edits/place.js';
import type { ToolboxChoice } from '../../../toolbox/levels.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { announce } from '../kit/notices.js';
import { preferences } from '../state/preferences.js';
import { watch } from '../state/watch.js';
import { fontLoaded } from './appearance.js';
import './block-editor.css';
import { BlockMarks } from './marks.js';
import { benches } from './menus.js';
import { WorkspaceSync, type SyncState } from './sync.js';
import { Toolbox } from './toolbox.js';
import { createWorkspace, scrollToStart } from './workspace.js';

const LEVELS = ['block-editor-level.first', 'block-editor-level.more', 'block-editor-level.all'] as const;

/** The program as blocks. It talks to the workbench alone. */
@customElement('mb-block-editor')
export class BlockEditor extends BenchElement {
  @state() private status: SyncState | null = null;

  #parts: { sync: WorkspaceSync; marks: BlockMarks; toolbox: Toolbox } | null = null;
  readonly #resizes = new ResizeObserver(() => void fontLoaded.then(() => this.#fit()));

  constructor() {
    super();
    watch(
      this,
      () => this.bench.editing,
      () => this.#parts?.sync.followWork(),
    );
    watch(
      this,
      () => this.bench.selection,
      () => this.#parts?.marks.showSelection(),
    );
    watch(
      this,
      () => preferences,
      () => this.#offer(),
    );
    watch(
      this,
      () => this.bench.running,
      ({ result }, before) => {
        if (result !== before.result) this.#parts?.marks.showProblems();
      },
    );
    watch(
      this,
      () => this.bench.showing,
      ({ toolbox }, before) => {
        this.#parts?.marks.showMoment();
        if (toolbox !== before.toolbox) this.#offer();
      },
    );
  }

  /** Null until the editor has been seen. */
  get workspace(): Blockly.WorkspaceSvg | null {
    return this.#parts?.sync.workspace ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.isConnected && this.#resizes.observe(this));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#parts?.sync.dispose();
    this.workspace?.dispose();
    this.#parts = null;
    this.querySelector('.injectionDiv')?.remove();
  }

  /** Blockly measures as it starts, so it waits until the editor has a size. */
  #fit(): void {
    if (this.offsetWidth === 0) return;
    if (!this.#parts) this.#start();
    Blockly.svgResize(this.workspace!);
  }

  #start(): void {
    const workspace = createWorkspace(this.querySelector('.block-space')!);
    const sync = new WorkspaceSync(workspace, this.bench);
    const parts = (this.#parts = {
      sync,
      marks: new BlockMarks(workspace, this.bench),
      toolbox: new Toolbox(sync),
    });
    benches.set(workspace, this.bench);
    workspace.cleanUp = () => {
      sync.edit(tidyUp);
      scrollToStart(workspace);
    };
    sync.status.subscribe((status, before) => {
      this.status = status;
      if (status.opened !== before.opened) {
        parts.toolbox.reset();
        this.querySelector<HTMLInputElement>('.block-search input')!.value = '';
        scrollToStart(workspace);
      }
      parts.marks.show(status.program);
      if (status.program) this.#offer();
    });
    this.#offer();
    sync.followWork();
  }

  #offer(): void {
    const { toolbox } = this.bench.showing.state;
    this.#parts?.toolbox.offer(toolbox ?? (this.#level as ToolboxChoice), toolbox ?? 3);
    this.requestUpdate();
  }

  get #level(): number {
    const { toolboxLevel } = preferences.state;
    return toolboxLevel - 1 in LEVELS ? toolboxLevel : 2;
  }

  #search(event: Event): void {
    const query = (event.target as HTMLInputElement).value;
    const found = this.#parts?.toolbox.showMatches(query) ?? 0;
    if (query) announce(t('block-editor-found', { count: found }));
  }

  #enterMatches(event: KeyboardEvent): void {
    const flyout = this.workspace?.getFlyout();
    if (!['Enter', 'ArrowDown'].includes(event.key) || !flyout?.isVisible()) return;
    event.preventDefault();
    Blockly.keyboardNavigationController.setIsActive(true);
    Blockly.getFocusManager().focusTree(flyout.getWorkspace());
  }

  #renderLevels() {
    const choose = (event: Event) =>
      preferences.set({ toolboxLevel: (event.target as HTMLSelectElement).selectedIndex + 1 });
    return html`<select class="input" aria-label=${t('block-editor-level')} @change=${choose}>
      ${LEVELS.map((id, index) => html`<option .selected=${index + 1 === this.#level}>${t(id)}</option>`)}
    </select>`;
  }

  #renderCover() {
    const { program, progress = null } = this.status ?? {};
    if (progress !== null) {
      return html`<label class="block-progress"
        >${t('block-editor-loading')}<progress .value=${progress}></progress
      ></label>`;
    }
    const isEmpty = program?.board.stacks.length === 0 && program.board.loose.length === 0;
    return isEmpty ? html`<p class="block-invitation soft">${t('block-editor-empty')}</p>` : nothing;
  }

  protected override render() {
    const quiet = { iconOnly: true, look: 'quiet' };
    const zoom = { iconOnly: true, look: 'quiet zoom' };
    return html`<div class="block-tools" role="group" aria-label=${t('block-editor-tools')}>
        <label class="block-search">
          ${icon(Search)}
          <input
            class="input"
            type="search"
            autocapitalize="off"
            aria-label=${t('block-editor-search')}
            placeholder=${t('block-editor-search')}
            @input=${this.#search}
            @click=${this.#search}
            @keydown=${this.#enterMatches}
          />
        </label>
        ${this.bench.showing.state.toolbox === null ? this.#renderLevels() : nothing}
        ${button(t('block-editor-tidy'), () => this.workspace?.cleanUp(), { ...quiet, icon: AlignStartVertical })}
        ${button(t('block-editor-zoom-out'), () => this.workspace?.zoomCenter(-1), { ...zoom, icon: ZoomOut })}
        ${button(t('block-editor-zoom-in'), () => this.workspace?.zoomCenter(1), { ...zoom, icon: ZoomIn })}
      </div>
      <div class="block-area" aria-busy=${!this.status?.program}>
        <div class="block-space ${this.status?.progress ? 'loading' : ''}"></div>
        ${this.#renderCover()}
      </div>`;
  }
}
