import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Ruler } from 'lucide';
import type { Scene } from '../../engine/result.js';
import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { currentLocale, t } from '../../messages/format.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { watch } from '../state/watch.js';
import type { Running } from '../state/workbench.js';
import './status-line.css';

/** Most runs end sooner than this, and saying "Running" for them would only flicker. */
const SLOW_MILLISECONDS = 400;

/** The two longest sides of the box round a flat plan's lines. */
function planSides({ paths }: Scene): number[] | undefined {
  const bounds = boundsOf(paths.filter(({ role }) => role === 'line').map(({ positions }) => positions));
  if (!bounds) return undefined;
  const sides = sizeOf(bounds);
  return sides.toSpliced(sides.lastIndexOf(Math.min(...sides)), 1);
}

/** Such as "40 × 38 × 5 mm". A side under a millimetre keeps two digits, so that it does not read as 0. */
function formatSize(sides: readonly number[]): string {
  const lengths = sides.map((side) =>
    side.toLocaleString(currentLocale().tag, {
      useGrouping: false,
      ...(side < 1 && side > 1e-6 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 }),
    }),
  );
  return t('status-millimetres', { sides: lengths.join(' × ') });
}

function describe({ phase, scene, model, stale }: Running, slow: boolean): string {
  if (phase === 'stopped') return t('status-stopped');
  if (phase === 'running' && (slow || !scene)) return t('status-running');
  const bounds = model?.measures ?? (scene?.faithful ? scene.bounds : null);
  if (bounds) return t(stale ? 'status-last-good' : 'status-size', { size: formatSize(sizeOf(bounds)) });
  if (phase !== 'idle' && scene?.bounds) return t('status-measuring');
  const plan = scene && planSides(scene);
  if (plan) return t('status-plan', { size: formatSize(plan) });
  const hasLine = scene?.paths.some(({ role, sites }) => role === 'loose' && sites.length > 1);
  return hasLine ? t('status-path-only') : t('status-empty');
}

@customElement('mb-status-line')
export class StatusLine extends BenchElement {
  #slow = false;
  #slowTimer: number | undefined;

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
    clearTimeout(this.#slowTimer);
    this.#slow = false;
    if (!busy) return;
    this.#slowTimer = window.setTimeout(() => {
      this.#slow = true;
      this.requestUpdate();
    }, SLOW_MILLISECONDS);
  }

  protected override render() {
    const running = this.bench.running.state;
    return html`${icon(Ruler)}
      <span role="status">${describe(running, this.#slow)}</span>
      ${
        this.#slow && running.phase === 'uniting'
          ? html`<progress
              aria-label=${t('status-progress')}
              value=${running.progress ?? nothing}
            ></progress>`
          : nothing
      }`;
  }
}
