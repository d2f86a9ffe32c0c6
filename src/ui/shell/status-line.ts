import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Ruler } from 'lucide';
import type { Scene } from '../../engine/result.js';
import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { watch } from '../state/store.js';
import type { Running } from '../state/workbench.js';
import { statusText } from '../strings/shell.js';

/** Most runs end sooner than this, and saying "Running" for them would only flicker. */
const PATIENCE_MILLISECONDS = 400;

/** The two longest sides of the box round a flat plan's lines. */
function planSides({ paths }: Scene): number[] | undefined {
  const bounds = boundsOf(paths.filter(({ role }) => role === 'line').map(({ positions }) => positions));
  if (!bounds) return undefined;
  const sides = sizeOf(bounds);
  return sides.toSpliced(sides.lastIndexOf(Math.min(...sides)), 1);
}

function describe({ phase, scene, model, stale }: Running, slow: boolean): string {
  if (phase === 'stopped') return statusText.stopped;
  if (phase === 'running' && (slow || !scene)) return statusText.running;
  const bounds = model?.measures ?? (scene?.faithful ? scene.bounds : null);
  if (bounds) {
    const size = statusText.size(sizeOf(bounds));
    return stale ? statusText.lastGood(size) : size;
  }
  if (phase !== 'idle' && scene?.bounds) return statusText.measuring;
  const plan = scene && planSides(scene);
  if (plan) return statusText.plan(statusText.size(plan));
  const hasLine = scene?.paths.some(({ role, sites }) => role === 'loose' && sites.length > 1);
  return hasLine ? statusText.pathOnly : statusText.empty;
}

@customElement('mb-status-line')
export class StatusLine extends BenchElement {
  #slow = false;
  #patience: number | undefined;

  constructor() {
    super();
    watch(
      this,
      () => this.bench.running,
      ({ phase }, previous) => {
        if (phase !== previous.phase) this.#time(phase === 'running' || phase === 'uniting');
        this.requestUpdate();
      },
    );
  }

  #time(busy: boolean): void {
    clearTimeout(this.#patience);
    this.#slow = false;
    if (!busy) return;
    this.#patience = window.setTimeout(() => {
      this.#slow = true;
      this.requestUpdate();
    }, PATIENCE_MILLISECONDS);
  }

  protected override render() {
    const running = this.bench.running.state;
    return html`${icon(Ruler)}
      <span role="status">${describe(running, this.#slow)}</span>
      ${
        this.#slow && running.phase === 'uniting'
          ? html`<progress aria-label=${statusText.progress} value=${running.progress ?? nothing}></progress>`
          : nothing
      }`;
  }
}
