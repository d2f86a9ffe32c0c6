import { existsSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { browserArguments, findBrowser } from '../../test/support/browser.js';
import { serveApp } from '../../test/support/serve.js';

/** Gives `use` a blank page in a fresh profile, where `page.goto('./')` opens the built app. */
export async function inBrowser<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  if (!existsSync('dist/app/index.html')) throw new Error('Build the app first: npm run build');
  const browser = await chromium.launch({ executablePath: findBrowser(), args: browserArguments });
  const server = await serveApp();
  try {
    const viewport = { width: 1366, height: 768 };
    return await use(await browser.newPage({ baseURL: server.url, viewport, serviceWorkers: 'block' }));
  } finally {
    await browser.close();
    server.close();
  }
}
