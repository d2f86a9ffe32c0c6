import type { Plugin } from 'vite';

const NODE_ONLY = '\0node-only';

/** Manifold imports `node:module` only when it runs in Node, so a browser's bundle gets an empty module. */
export const withoutNodeModule: Plugin = {
  name: 'without-node-module',
  enforce: 'pre',
  resolveId: (id, importer) => (id === 'node:module' && importer?.includes('manifold-3d') ? NODE_ONLY : null),
  load: (id) => (id === NODE_ONLY ? 'export {};' : null),
};

/** Rolldown's advice on timings depends on how busy the machine is. */
export const checks = { bundlerTimings: false };
