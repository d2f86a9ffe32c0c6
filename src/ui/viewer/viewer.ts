import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Scan } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { announce, note } from '../kit/notices.js';
import { theme } from '../state/theme.js';
import type { Overlay } from '../state/workbench.js';
import { describe } from './describe.js';
import { directions, type Viewpoint } from './framing.js';
import { insidesOf, type Insides } from './insides.js';
import { actionFor } from './keys.js';
import { Picker } from './picker.js';
import { nothingDisplayed, SceneChooser } from './displayed-scene.js';
import { Stage } from './stage.js';
import { renderToolbars, type ViewCommands } from './toolbars.js';
import { describeChoice, plainView, toggled } from './view-choices.js';
import { Viewport, type ViewportStatus } from './viewport.js';
import './viewer.css';

const PICTURE = { width: 1600, height: 1200, pixelRatio: 2, type: 'image/png', background: 'white' } as const;
/** The description is spoken, so it waits until the model has stopped changing. */
const DESCRIBE_MILLISECONDS = 700;

const LEGEND_LABELS = {
  ghost: 'viewer-legend-ghost',
  missing: 'viewer-legend-missing',
  extra: 'viewer-legend-extra',
  open: 'viewer-legend-open',
} as const;
type LegendEntry = keyof typeof LEGEND_LABELS;

const NO_OVERLAYS: readonly Overlay[] = [];

const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

/** Shows what the program makes, and leads back from the model to the program. */
@customElement('mb-viewer')
export class Viewer extends BenchElement {
  /** Renders whatever is laid over the picture to work on it. */
  @property({ attribute: false }) attachment?: (stage: Stage) => unknown;
  @state() private stage?: Stage;
  @state({ hasChanged: differs }) private status: ViewportStatus = {
    graphics: 'working',
    gridSpacing: 1,
    modelOutOfView: false,
    busy: true,
  };
  @state({ hasChanged: differs }) private legend: readonly LegendEntry[] = [];
  @state() private choices = plainView;
  @state() private description = '';
  @query('.viewer-scene') private holder!: HTMLElement;
  @query('.viewer-labels') private labelHolder!: HTMLElement;

  #live: { readonly viewport: Viewport; readonly picker: Picker; readonly chooser: SceneChooser } | undefined;
  #connection = new AbortController();
  #displayed = nothingDisplayed;
  #describing: ReturnType<typeof setTimeout> | undefined;

  get viewpoint(): Viewpoint | undefined {
    return this.#live?.viewport.rig.viewpoint;
  }

  /** Frames drawn so far, and geometries now on the graphics card. */
  get statistics(): { readonly frames: number; readonly geometries: number } {
    return {
      frames: this.#live?.viewport.frames ?? 0,
      geometries: this.#live?.viewport.canvas.geometries ?? 0,
    };
  }

  /** A PNG of the whole model, seen from where the camera is. Rejects if there can be none. */
  async picture(): Promise<Blob> {
    const { photograph } = await import('./thumbnail.js');
    const { meshes, scene } = this.#displayed;
    const subject = { meshes, paths: scene?.paths, insides: this.#insides };
    const picture = await photograph(subject, {
      ...PICTURE,
      direction: this.viewpoint?.direction ?? directions.corner,
      flatness: this.viewpoint?.flatness,
    });
    if (!picture) throw new Error('There is no picture without a model and WebGL.');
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
    this.#live?.viewport.dispose();
    this.#live?.chooser.release();
    this.#live = undefined;
  }

  protected override updated(): void {
    if (this.isConnected && !this.#live) this.#start();
  }

  get #insides(): Insides | undefined {
    return this.choices.seeThrough ? insidesOf(this.#displayed) : undefined;
  }

  #start(): void {
    const { bench } = this;
    const { signal } = (this.#connection = new AbortController());
    const viewport = new Viewport(this.holder, this.labelHolder, (status) => this.#onStatus(status));
    const chooser = new SceneChooser(bench, () => this.#refresh());
    this.#live = {
      viewport,
      chooser,
      picker: new Picker(this.holder, viewport, bench, () => this.#displayed, signal),
    };
    this.stage = new Stage(this.holder, viewport, this.#live.picker, () => this.#displayed);
    const subscriptions = [
      bench.editing.subscribe(({ origin, work }, previous) => {
        if (origin !== 'open' || work === previous.work) return;
        viewport.follower.startAfresh();
        chooser.release();
      }),
      ...[bench.running, bench.showing, bench.selection, theme].map((store) =>
        store.subscribe(() => this.#refresh()),
      ),
    ];
    signal.addEventListener('abort', () => subscriptions.forEach((end) => end()));
    this.#refresh();
  }

  #onStatus(status: ViewportStatus): void {
    this.status = status;
    const settled = status.graphics === 'absent' || (!status.busy && this.#displayed.scene);
    if (settled) this.dispatchEvent(new Event('viewer-settled', { bubbles: true }));
  }

  #refresh(): void {
    if (!this.#live) return;
    const { viewport, chooser, picker } = this.#live;
    const { model, stale } = this.bench.running.state;
    const { openEdges: wantsEdges, hiddenParts, moment, printView, printMarks } = this.bench.showing.state;
    // A lesson's target lies where the program builds, and not where the model is printed.
    const overlays = printView ? NO_OVERLAYS : this.bench.showing.state.overlays;
    const displayed = (this.#displayed = chooser.choose());
    const finished = displayed.stepping ? null : model;
    const openEdges = wantsEdges && finished?.openEdges.length ? finished.openEdges : null;
    picker.seeThrough = this.choices.seeThrough;
    viewport.setContent({
      displayed,
      selected: picker.selected,
      overlays,
      openEdges,
      printMarks,
      choices: this.choices,
      motion: moment?.motion ?? null,
      dimmed: stale && !displayed.stepping,
      dark: theme.state.dark,
    });
    const present = overlays.filter(({ meshes, paths = [] }) => meshes.length + paths.length > 0);
    this.legend = [...new Set(present.map(({ role }) => role)), ...(openEdges ? ['open' as const] : [])];
    clearTimeout(this.#describing);
    if (displayed.stepping || printView) return;
    const pieces = hiddenParts.size === 0 ? finished?.measures.pieces : undefined;
    this.#describing = setTimeout(
      () => (this.description = describe(displayed, pieces, this.#insides?.buriedCount)),
      DESCRIBE_MILLISECONDS,
    );
  }

  readonly #commands: ViewCommands = {
    fit: (from) => {
      if (this.choices.ride && this.#displayed.stepping) this.#commands.toggle('ride');
      this.#live?.viewport.rig.fit(from && directions[from]);
    },
    zoom: (factor) => this.#live?.viewport.rig.zoom(factor),
    toggle: (choice) => {
      this.choices = toggled(this.choices, choice);
      announce(describeChoice(this.choices, choice));
      this.#refresh();
    },
  };

  #onKey(event: KeyboardEvent): void {
    if (!this.#live) return;
    const { viewport, picker } = this.#live;
    const action = actionFor(event, { rig: viewport.rig, picker, commands: this.#commands });
    if (action) event.preventDefault();
    action?.();
  }

  #findModel(): void {
    this.#commands.fit();
    this.holder.focus({ preventScroll: true });
  }

  #restart(): void {
    this.#live?.viewport.canvas.restart();
    this.#live?.viewport.redraw();
  }

  #renderTools() {
    return html`${renderToolbars(this.#commands, this.choices)}
    ${
      this.status.modelOutOfView
        ? button(t('viewer-find-model'), () => this.#findModel(), {
            icon: Scan,
            look: 'primary viewer-find',
          })
        : nothing
    }`;
  }

  #renderLegend() {
    const grid = { spacing: this.status.gridSpacing };
    return html`<ul class="viewer-legend" data-covers-view>
      ${this.legend.map((entry) => html`<li><span class="swatch ${entry}"></span>${t(LEGEND_LABELS[entry])}</li>`)}
      <li title=${t('viewer-grid-square', grid)}>
        <span class="swatch square"></span>
        <span class="visually-hidden">${t('viewer-grid-square', grid)}</span>
        <span dir="ltr" aria-hidden="true">${t('viewer-grid-spacing', grid)}</span>
      </li>
    </ul>`;
  }

  #renderUnavailable(graphics: 'lost' | 'absent') {
    return html`<div class="viewer-unavailable stack">
      ${note('info', t(graphics === 'lost' ? 'viewer-lost' : 'viewer-no-webgl'))}
      ${button(t('viewer-try-again'), () => this.#restart())}
    </div>`;
  }

  protected override render() {
    const { graphics, busy } = this.status;
    return html`<div
        class="viewer-scene"
        role="application"
        tabindex="0"
        aria-label=${t('viewer-name')}
        aria-describedby="viewer-description viewer-keys"
        ?data-drawing=${busy}
        @keydown=${this.#onKey}
      ></div>
      <div class="viewer-labels" dir="ltr" aria-hidden="true" ?hidden=${graphics !== 'working'}></div>
      ${this.stage && graphics === 'working' ? this.attachment?.(this.stage) : nothing}
      ${graphics === 'working' ? [this.#renderTools(), this.#renderLegend()] : this.#renderUnavailable(graphics)}
      <p id="viewer-description" class="visually-hidden" aria-live="polite">${this.description}</p>
      <p id="viewer-keys" class="viewer-keys">${t('viewer-keys')}</p>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mb-viewer': Viewer;
  }
}
