import { onDemand } from '../support/on-demand.js';
import type { Kernel } from './start-kernel.js';

export type { Kernel };

/**
 * Exact geometry: Manifold, and our code around it. None of it loads until it is asked for.
 * `kernel()` is for code that cannot wait, and throws `NotLoaded` until `loadKernel()` has settled.
 */
export const { load: loadKernel, now: kernel } = onDemand<Kernel>(async () =>
  (await import('./start-kernel.js')).startKernel(),
);
