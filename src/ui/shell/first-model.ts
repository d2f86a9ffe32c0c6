/** Without WebGL, or with an endless program, no model is ever drawn. */
const PATIENCE_MILLISECONDS = 1000;

/** Loads the viewer, and settles once it has drawn a model or had its chance to. */
async function loadViewer(): Promise<void> {
  await import('../viewer/viewer.js');
  await new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MILLISECONDS);
    new PerformanceObserver((marks, observer) => {
      if (marks.getEntriesByName('model-drawn').length === 0) return;
      observer.disconnect();
      resolve(undefined);
    }).observe({ type: 'mark', buffered: true });
  });
}

/** The editors are larger than everything that the first model needs, so they load after it. */
export const firstModel: Promise<void> = loadViewer().catch(() => {});
