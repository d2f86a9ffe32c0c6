import { defineConfig } from 'vitest/config';

/** Laws over random input, runs up to the limits, every lesson and example, and whatever needs the build. */
const SLOW = [
  'test/**/{laws,fuzz,findings,remedies,storage-law,guarantee,crowds,limits,slips,backup,self-test,examples,command}.test.ts',
  'test/cli/*.test.ts',
];

/** Tests that watch a module load, or need a fresh heap or a page. All others share the modules that their process has loaded. */
const ISOLATED = [
  'test/model/{budget,memory,preview}.test.ts',
  'test/blocks/{locale,workspace}.test.ts',
  'test/engine/runner.test.ts',
];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    isolate: false,
    unstubGlobals: true,
    // Geometry makes much short-lived garbage, which a larger young generation collects less often.
    execArgv: ['--max-semi-space-size=64'],
    // A guard against hangs only: speed is measured by the benchmark.
    testTimeout: process.env.LONG_RUN ? 0 : 300_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: [...SLOW, ...ISOLATED] },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED, isolate: true } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
