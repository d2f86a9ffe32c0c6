import type { Page } from '@playwright/test';

/** Runs in the page before the app does. */
function instrument(): void {
  const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve)));
  const bench = () => document.querySelector('mb-app')?.bench;
  const frames = () => document.querySelector('mb-viewer')?.statistics?.frames ?? 0;

  /** Settles after the first frame that shows the true shape of the open program. */
  async function drawn(): Promise<void> {
    const isReady = () => {
      const { phase, scene, model } = bench().running.state;
      return phase === 'idle' || (phase === 'uniting' && (scene.faithful || model));
    };
    while (!bench()) await afterFrame();
    if (!isReady()) {
      await new Promise<void>((resolve) => {
        const end = bench().running.subscribe(() => isReady() && (end(), resolve()));
      });
    }
    const before = frames();
    do await afterFrame();
    while (frames() === before);
  }

  async function atRest(): Promise<void> {
    do await afterFrame();
    while (bench().running.state.phase !== 'idle' || document.querySelector('[data-drawing]'));
  }

  async function edit(source: string): Promise<number> {
    const start = performance.now();
    bench().edit({ source }, 'app');
    await drawn();
    return performance.now() - start;
  }

  const buffers = new Set<WebGLBuffer>();
  const { createBuffer, deleteBuffer } = WebGL2RenderingContext.prototype;
  Object.assign(WebGL2RenderingContext.prototype, {
    createBuffer() {
      const buffer = createBuffer.call(this);
      buffers.add(buffer);
      return buffer;
    },
    deleteBuffer(buffer: WebGLBuffer) {
      buffers.delete(buffer);
      deleteBuffer.call(this, buffer);
    },
  });

  const longTasks: PerformanceEntry[] = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });

  const scripts: PerformanceEntry[] = [];
  new PerformanceObserver((list) =>
    scripts.push(...list.getEntries().flatMap((frame) => frame.scripts)),
  ).observe({ type: 'long-animation-frame' });

  const firstModelAt = drawn().then(() => Date.now());
  Object.assign(window, { probe: { bench, edit, atRest, buffers, longTasks, scripts, firstModelAt } });
}

/** Opens the app with `window.probe` in it, and gives the time at which its first model was drawn. */
export async function openProbed(page: Page): Promise<number> {
  await page.addInitScript(instrument);
  await page.goto('./');
  return page.evaluate(() => window.probe.firstModelAt);
}
