import { html, nothing, svg, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { X } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { watch } from '../state/watch.js';
import { REACH, type Spot } from '../viewer/picker.js';
import type { Stage } from '../viewer/stage.js';
import { MoveTool } from './tools/move-tool.js';
import { OutlineTool } from './tools/outline-tool.js';
import { RulerTool } from './tools/ruler-tool.js';
import { StandTool } from './tools/stand-tool.js';
import { ARROW_KEYS, type Tool, type ToolContext, type ToolName } from './tools/tool.js';
import './tool-layer.css';

const STRIDE_PIXELS = 12;
const TURN_DEGREES = 15;

function newTool(name: ToolName | null, context: ToolContext): Tool {
  if (name === 'stand') return new StandTool(context);
  if (name === 'ruler') return new RulerTool(context);
  if (name === 'extrude' || name === 'revolve') return new OutlineTool(context, name);
  return new MoveTool(context, name === 'move');
}

/**
 * Hosts the tool in use: gives it the pointer and the keys, draws its marks over the picture, and shows its line.
 * With none chosen, the move tool waits quietly for a selection.
 */
@customElement('mb-tool-layer')
export class ToolLayer extends BenchElement {
  @property({ attribute: false }) stage!: Stage;
  @property({ attribute: false }) name: ToolName | null = null;
  /** Where the keys are aiming, once they have been used. */
  @state() private crosshair: Spot | null = null;
  #tool: Tool | undefined;
  #session = new AbortController();

  constructor() {
    super();
    watch(this, () => this.stage.drawn);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#end();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.isConnected && (!this.#tool || changed.has('name') || changed.has('stage'))) this.#begin();
  }

  #end(): void {
    this.#session.abort();
    this.#tool = undefined;
  }

  #begin(): void {
    this.#end();
    const { bench, stage } = this;
    const { signal } = (this.#session = new AbortController());
    const update = () => this.requestUpdate();
    const tool = (this.#tool = newTool(this.name, {
      bench,
      stage,
      signal,
      update,
      close: () => this.#close(),
    }));
    this.crosshair = null;
    stage.picker.delegate = tool.aiming ?? null;
    stage.element.classList.toggle('aiming', tool.aiming !== undefined);
    // Capturing comes before the viewer's own keys.
    stage.element.addEventListener('keydown', (event) => this.#onViewKey(event), { capture: true, signal });
    stage.element.addEventListener('pointerdown', () => (this.crosshair = null), { signal });
    addEventListener('keydown', (event) => this.#onEscape(event), { signal });
    signal.addEventListener('abort', () => (stage.picker.delegate = null));
  }

  #close(): void {
    if (this.contains(document.activeElement)) this.stage.element.focus({ preventScroll: true });
    this.dispatchEvent(new Event('tool-closed'));
  }

  /** Wherever the focus is, unless something else had a use for the key. */
  #onEscape(event: KeyboardEvent): void {
    const target = event.target as Element;
    const elsewhere =
      !target.closest?.('mb-viewer') && (event.defaultPrevented || target.closest?.('dialog'));
    if (event.key === 'Escape' && !elsewhere && this.name) this.#close();
  }

  #onViewKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!this.#tool?.key?.(event) && !this.#aimByKey(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #aimByKey({ key, shiftKey }: KeyboardEvent): boolean {
    const aiming = this.#tool?.aiming;
    const arrow = ARROW_KEYS.get(key);
    if (!aiming || (!arrow && key !== 'Enter' && key !== ' ')) return false;
    const { stage } = this;
    const middle = stage.project(stage.target) ?? { x: 0, y: 0 };
    const { x, y } = (this.crosshair ??= middle);
    if (!arrow) aiming.click(this.crosshair, REACH.mouse);
    else if (shiftKey) stage.orbit(arrow.x * TURN_DEGREES, -arrow.y * TURN_DEGREES);
    else {
      const stride = aiming.stride?.() ?? STRIDE_PIXELS;
      const moved = { x: x + arrow.x * stride, y: y + arrow.y * stride };
      if (Math.min(moved.x, moved.y, stage.size.x - moved.x, stage.size.y - moved.y) >= 0)
        this.crosshair = moved;
    }
    if (arrow) aiming.hover(this.crosshair, REACH.mouse);
    return true;
  }

  #renderCrosshair() {
    if (!this.crosshair) return nothing;
    const d = `M${this.crosshair.x} ${this.crosshair.y}m-18 0h11m14 0h11m-18-18v11m0 14v11`;
    return svg`<path class="halo" d=${d} /><path class="stroke" d=${d} />`;
  }

  protected override render() {
    const view = this.#tool?.view();
    if (!view) return nothing;
    const aimed = this.crosshair && view.aimedAt;
    return html`<svg class="tool-marks" aria-hidden="true">${view.marks}${this.#renderCrosshair()}</svg>
      <div class="tool-handles" dir="ltr">${view.handles}</div>
      <div
        class="tool-bar ${view.line ? '' : 'silent'} ${view.refusing ? 'refusing' : ''}"
        ?data-covers-view=${this.name !== null}
      >
        <p aria-live="polite">
          ${view.line}${this.crosshair ? html`<small>${t('pointing-keys')}</small>` : nothing}
        </p>
        ${view.actions}
        ${this.name ? button(t('pointing-close'), () => this.#close(), { icon: X, iconOnly: true, look: 'quiet' }) : nothing}
      </div>
      <p class="visually-hidden" aria-live="polite">${aimed || nothing}</p>`;
  }
}
