import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { browserArguments, findBrowser } from './test/support/browser.js';

export default defineConfig({
  testDir: 'test/journeys',
  testMatch: '*.journey.ts',
  globalSetup: './test/journeys/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: Math.min(availableParallelism(), 4),
  fullyParallel: true,
  reporter: 'list',
  // Guards against hangs only: WebGL is drawn in software, which is slow on a busy machine.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: process.env.APP_URL,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    serviceWorkers: 'block',
    // Every frame of an animation is drawn in software. A journey about motion turns it back on.
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser(), args: browserArguments },
  },
});
