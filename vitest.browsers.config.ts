import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/browsers/*.browser.ts'],
    // Guards against hangs only: WebGL is drawn in software, which is slow on a busy machine.
    testTimeout: 900_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 90_000, interval: 200 } },
  },
});
