import { html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { Pyramid, Scan, ZoomIn, ZoomOut } from 'lucide';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { note } from '../kit/notices.js';
import { theme } from '../state/theme.js';
import { viewerText } from '../strings/viewer.js';
import type { Viewpoint } from './camera-rig.js';
import { describe } from './describe.js';
import { directions, type Direction } from './framing.js';
import { actionFor, ZOOM_STEP } from './keys.js';
import { Picker } from './picker.js';
import { nothingShown, SceneChooser } from './shown.js';
import { View, type Report } from './view.js';
import './viewer.css';

const PICTURE = { width: 1600, height: 1200, type: 'image/png', background: 'white' } as const;
/** The description is spoken, so it waits until the model has stopped changing. */
const DESCRIBE_MILLISECONDS = 700;

type LegendEntry = keyof typeof viewerText.legend;

const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

/** Shows what the program makes, and leads back from the model to the program. */
@customElement('mb-viewer')
export class Viewer extends BenchElement {
  @state({ hasChanged: differs }) private report: Report = {
    graphics: 'working',
    gridSpacing: 1,
    astray: false,
    busy: true,
  };
  @state({ hasChanged: differs }) private legend: readonly LegendEntry[] = [];
  @state() private wireframe = false;
  @state() private description = '';
  @query('.viewer-scene') private holder!: HTMLElement;
  @query('.viewer-labels') private labelHolder!: HTMLElement;

  #parts: { readonly view: View; readonly picker: Picker; readonly chooser: SceneChooser } | undefined;
  #connection = new AbortController();
  #shown = nothingShown;
  #describing: ReturnType<typeof setTimeout> | undefined;

  get viewpoint(): Viewpoint | undefined {
    return this.#parts?.view.rig.viewpoint;
  }

  /** Frames drawn so far, and geometries now on the graphics card. */
  get statistics(): { readonly frames: number; readonly geometries: number } {
    return { frames: this.#parts?.view.frames ?? 0, geometries: this.#parts?.view.screen.geometries ?? 0 };
  }

  /** A PNG of the whole model, seen from where the camera is. Fails with a message fit to show. */
  async picture(): Promise<Blob> {
    const { photograph } = await import('./thumbnail.js');
    const subject = { meshes: this.#shown.meshes, paths: this.#shown.scene?.paths };
    const picture = await photograph(subject, {
      ...PICTURE,
      direction: this.viewpoint?.direction ?? directions.corner,
    });
    if (!picture) throw new Error(viewerText.noPicture);
    return picture;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#describing);
    this.#connection.abort();
    this.#parts?.view.dispose();
    this.#parts?.chooser.release();
    this.#parts = undefined;
  }

  protected override updated(): void {
    if (this.isConnected && !this.#parts) this.#start();
  }

  #start(): void {
    const { bench } = this;
    const { signal } = (this.#connection = new AbortController());
    const view = new View(this.holder, this.labelHolder, (report) => this.#hear(report));
    const chooser = new SceneChooser(bench, () => this.#refresh());
    this.#parts = { view, chooser, picker: new Picker(this.holder, view, bench, () => this.#shown, signal) };
    const subscriptions = [
      bench.editing.subscribe(({ origin, work }, previous) => {
        if (origin !== 'open' || work === previous.work) return;
        view.rig.startAfresh();
        chooser.release();
      }),
      ...[bench.running, bench.showing, bench.selection, theme].map((store) =>
        store.subscribe(() => this.#refresh()),
      ),
    ];
    signal.addEventListener('abort', () => subscriptions.forEach((end) => end()));
    this.#refresh();
  }

  #hear(report: Report): void {
    this.report = report;
    const settled = report.graphics === 'absent' || (!report.busy && this.#shown.scene);
    if (settled) this.dispatchEvent(new Event('viewer-settled', { bubbles: true }));
  }

  #refresh(): void {
    if (!this.#parts) return;
    const { view, chooser, picker } = this.#parts;
    const { model, stale } = this.bench.running.state;
    const { overlays, openEdges: wantsEdges, hiddenParts } = this.bench.showing.state;
    const shown = (this.#shown = chooser.choose());
    const finished = shown.passing ? null : model;
    const openEdges = wantsEdges && finished?.openEdges.length ? finished.openEdges : null;
    view.setContent({
      shown,
      selected: picker.selected,
      overlays,
      openEdges,
      wireframe: this.wireframe,
      dimmed: stale && !shown.passing,
      dark: theme.state.dark,
    });
    const present = overlays.filter(({ meshes, paths = [] }) => meshes.length + paths.length > 0);
    this.legend = [...new Set(present.map(({ role }) => role)), ...(openEdges ? ['open' as const] : [])];
    clearTimeout(this.#describing);
    if (shown.passing) return;
    const pieces = hiddenParts.size === 0 ? finished?.measures.pieces : undefined;
    this.#describing = setTimeout(() => (this.description = describe(shown, pieces)), DESCRIBE_MILLISECONDS);
  }

  readonly #toggleWireframe = (): void => {
    this.wireframe = !this.wireframe;
    this.#refresh();
  };

  #onKey(event: KeyboardEvent): void {
    if (!this.#parts) return;
    const { view, picker } = this.#parts;
    const action = actionFor(event, { rig: view.rig, picker, toggleWireframe: this.#toggleWireframe });
    if (action) event.preventDefault();
    action?.();
  }

  #findModel(): void {
    this.#parts?.view.rig.fit();
    this.holder.focus({ preventScroll: true });
  }

  #restart(): void {
    this.#parts?.view.screen.restart();
    this.#parts?.view.redraw();
  }

  #renderTools() {
    const rig = () => this.#parts?.view.rig;
    const tool = { iconOnly: true, look: 'quiet' };
    const zoom = { iconOnly: true, look: 'quiet viewer-zoom' };
    return html`<div class="viewer-tools" role="group" aria-label=${viewerText.tools}>
        ${button(viewerText.fit, () => rig()?.fit(), { ...tool, icon: Scan })}
        ${button(viewerText.zoomIn, () => rig()?.zoom(ZOOM_STEP), { ...zoom, icon: ZoomIn })}
        ${button(viewerText.zoomOut, () => rig()?.zoom(1 / ZOOM_STEP), { ...zoom, icon: ZoomOut })}
        ${button(viewerText.wireframe, this.#toggleWireframe, { ...tool, icon: Pyramid, pressed: this.wireframe })}
      </div>
      <div class="viewer-directions" role="group" aria-label=${viewerText.lookFrom}>
        ${(Object.keys(directions) as Direction[]).map((name) =>
          button(viewerText.directions[name], () => rig()?.fit(directions[name]), { look: 'quiet' }),
        )}
      </div>
      ${
        this.report.astray
          ? button(viewerText.findModel, () => this.#findModel(), { icon: Scan, look: 'primary viewer-find' })
          : nothing
      }`;
  }

  #renderLegend() {
    return html`<ul class="viewer-legend">
      ${this.legend.map((entry) => html`<li><span class="swatch ${entry}"></span>${viewerText.legend[entry]}</li>`)}
      <li title="${viewerText.gridSquare} ${viewerText.grid(this.report.gridSpacing)}">
        <span class="swatch square"></span>
        <span class="visually-hidden">${viewerText.gridSquare}</span>
        ${viewerText.grid(this.report.gridSpacing)}
      </li>
    </ul>`;
  }

  #renderTrouble(graphics: 'lost' | 'absent') {
    return html`<div class="viewer-trouble stack">
      ${note('info', viewerText[graphics])} ${button(viewerText.tryAgain, () => this.#restart())}
    </div>`;
  }

  protected override render() {
    const { graphics, busy } = this.report;
    return html`<div
        class="viewer-scene"
        role="application"
        tabindex="0"
        aria-label=${viewerText.name}
        aria-describedby="viewer-description viewer-keys"
        ?data-drawing=${busy}
        @keydown=${this.#onKey}
      ></div>
      <div class="viewer-labels" aria-hidden="true" ?hidden=${graphics !== 'working'}></div>
      ${graphics === 'working' ? [this.#renderTools(), this.#renderLegend()] : this.#renderTrouble(graphics)}
      <p id="viewer-description" class="visually-hidden" aria-live="polite">${this.description}</p>
      <p id="viewer-keys" class="viewer-keys">${viewerText.keys}</p>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mb-viewer': Viewer;
  }
}
