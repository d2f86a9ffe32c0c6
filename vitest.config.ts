import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // A guard against hangs only: speed is measured by the benchmark.
    testTimeout: process.env.LONG_RUN ? 0 : 120_000,
    hookTimeout: 120_000,
  },
});
