/** An endless program never gives a model, and the child needs an editor to mend it. */
const LONGEST_WAIT_MILLISECONDS = 3000;

/** Loads the viewer, and settles once it has drawn a model or found that it cannot. */
function loadViewer(): Promise<unknown> {
  return new Promise((resolve) => {
    // The event is sent during drawing, so the picture reaches the screen a frame later.
    document.addEventListener('viewer-settled', () => requestAnimationFrame(resolve), { once: true });
    import('../viewer/viewer.js').then(() => setTimeout(resolve, LONGEST_WAIT_MILLISECONDS), resolve);
  });
}

/** The editors are larger than everything that the first model needs, so they load after it. */
export const firstModel = loadViewer();
