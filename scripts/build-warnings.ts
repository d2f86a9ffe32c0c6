import type { Plugin } from 'vite';

const NODE_ONLY = '\0node-only';

/** Manifold imports `node:module` only when it runs in Node, so a browser's bundle gets an empty module. */
export const withoutNodeModule: Plugin = {
  name: 'without-node-module',
  enforce: 'pre',
  resolveId: (id, importer) => (id === 'node:module' && importer?.includes('manifold-3d') ? NODE_ONLY : null),
  load: (id) => (id === NODE_ONLY ? 'export {};' : null),
};

/** Rolldown's options that turn a warning into a failed build. Its advice on timings depends on the machine's load. */
export const strictAboutWarnings = {
  checks: { bundlerTimings: false },
  onLog(level: string, log: { message: string }, report: (level: 'error', log: { message: string }) => void) {
    if (level === 'warn') report('error', log);
  },
};
