import { onDemand, type OnDemand } from '../support/on-demand.js';
import type { Kernel } from './start-kernel.js';

export type { Kernel };

const loader: OnDemand<Kernel> = onDemand(async () =>
  (await import('./start-kernel.js')).startKernel(loader.discard),
);

/**
 * Exact geometry: Manifold, and our code around it. None of it loads until it is asked for.
 * `kernel()` is for code that cannot wait, and throws `NotLoaded` until `loadKernel()` has settled.
 * A kernel that runs out of memory is replaced, so do not keep one between jobs.
 */
export const { load: loadKernel, now: kernel } = loader;
