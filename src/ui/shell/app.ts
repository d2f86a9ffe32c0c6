import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { CircleHelp, Download, GraduationCap, Settings } from 'lucide';
import { t } from '../../messages/format.js';
import '../console/console.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { notify } from '../kit/notices.js';
import '../pointing/pointing.js';
import '../projects/project-bar.js';
import type { Projects } from '../projects/projects.js';
import '../run/controls.js';
import type { Runner } from '../run/runner.js';
import '../run/timeline.js';
import { navigation, screens } from '../state/navigation.js';
import { undoOffer, type UndoOffer } from '../state/offer-undo.js';
import { watch } from '../state/watch.js';
import type { Stage } from '../viewer/stage.js';
import type { Viewer } from '../viewer/viewer.js';
import './editor-pane.js';
import { firstModel } from './first-model.js';
import './invitation.js';
import { listenForShortcuts } from './shortcuts.js';
import './splitter.js';
import './status-line.js';
import './app.css';

@customElement('mb-app')
export class App extends BenchElement {
  @property({ attribute: false }) runner!: Runner;
  @property({ attribute: false }) projects!: Projects;
  #dismissUndoOffer: (() => void) | undefined;

  constructor() {
    super();
    watch(this, () => navigation);
    watch(
      this,
      () => undoOffer,
      ({ offer }) => this.#showUndoOffer(offer),
    );
    watch(
      this,
      () => this.bench.editing,
      ({ work }, previous) => work.view !== previous.work.view && this.requestUpdate(),
    );
  }

  protected override firstUpdated(): void {
    void firstModel.then(() => import('../printing/verdict-button.js'));
    listenForShortcuts({
      undo: () => this.bench.undo(),
      redo: () => this.bench.redo(),
      run: () => this.runner.run(),
      stop: () => this.runner.stop(),
      help: () => void this.#openHelp(),
    });
  }

  #showUndoOffer(offer: UndoOffer | null): void {
    this.#dismissUndoOffer?.();
    if (offer)
      this.#dismissUndoOffer = notify(offer.message, { action: { label: t('shell-undo'), run: offer.undo } });
  }

  async #openHelp(): Promise<void> {
    const { openHelp } = await import('./help.js');
    await openHelp(this.bench);
  }

  async #openSettings(): Promise<void> {
    const { openSettings } = await import('./settings.js');
    await openSettings();
  }

  async openExport(): Promise<void> {
    const { openExportDialog } = await import('../export/export-dialog.js');
    const viewer = this.querySelector<Viewer>('mb-viewer')!;
    await openExportDialog(this.bench, this.runner, this.projects.name, () => viewer.picture());
  }

  #renderHeader() {
    const quiet = { iconOnly: true, look: 'quiet' };
    return html`<header class="app-bar">
      <h1><img src="./icon.svg" alt="" width="36" height="36" /><span>${t('app-name')}</span></h1>
      <mb-project-bar .projects=${this.projects}></mb-project-bar>
      <mb-invitation .bench=${this.bench} .projects=${this.projects}></mb-invitation>
      ${button(t('shell-lessons'), () => screens.openLessonMap(), { icon: GraduationCap, look: 'quiet' })}
      ${button(t('shell-help'), () => this.#openHelp(), { ...quiet, icon: CircleHelp })}
      ${button(t('shell-settings'), () => this.#openSettings(), { ...quiet, icon: Settings, look: 'quiet roomy-only' })}
      ${button(t('shell-export'), () => this.openExport(), { icon: Download, look: 'primary' })}
    </header>`;
  }

  readonly #renderPointing = (stage: Stage) =>
    html`<mb-pointing .bench=${this.bench} .stage=${stage}></mb-pointing>`;

  #renderModel() {
    return html`<section class="model-pane divided" aria-label=${t('shell-model')}>
      <div class="pane viewer-pane">
        <mb-controls .bench=${this.bench}></mb-controls>
        <div class="viewer-and-panel">
          <div class="viewer-frame">
            <mb-viewer .bench=${this.bench} .attachment=${this.#renderPointing}></mb-viewer>
          </div>
          <mb-print-panel .bench=${this.bench}></mb-print-panel>
        </div>
        <div class="status-bar">
          <mb-status-line .bench=${this.bench}></mb-status-line>
          <mb-verdict-button .bench=${this.bench}></mb-verdict-button>
          <mb-timeline .bench=${this.bench} .runner=${this.runner}></mb-timeline>
        </div>
      </div>
      <mb-splitter preference="viewerShare" aria-label=${t('shell-resize-messages')}></mb-splitter>
      <mb-console class="pane" .bench=${this.bench} .runner=${this.runner}></mb-console>
    </section>`;
  }

  protected override render() {
    const { sidePanel } = navigation.state;
    return html`${this.#renderHeader()}
      <div class="desk">
        <aside id="side-panel" class="pane" aria-label=${t('shell-lesson-panel')} ?hidden=${!sidePanel}>
          ${sidePanel}
        </aside>
        <main class="divided">
          <mb-editor-pane
            class="pane"
            role="region"
            aria-label=${t('shell-program')}
            .bench=${this.bench}
            .runner=${this.runner}
          ></mb-editor-pane>
          <mb-splitter
            .preference=${this.bench.work.view === 'split' ? 'bothEditorsShare' : 'editorShare'}
            aria-label=${t('shell-resize-editor')}
          ></mb-splitter>
          ${this.#renderModel()}
        </main>
      </div>`;
  }
}
