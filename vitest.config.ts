import { defineConfig } from 'vitest/config';

/** Laws over random input, runs up to the limits, every lesson and example, and whatever needs the build. */
const SLOW = [
  'test/**/{laws,storage-law,guarantee,limits,slips,backup,self-test,examples,command}.test.ts',
  'test/cli/*.test.ts',
];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // A guard against hangs only: speed is measured by the benchmark.
    testTimeout: process.env.LONG_RUN ? 0 : 300_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
