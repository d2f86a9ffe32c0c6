import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test as base, expect } from '@playwright/test';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Collects what must never happen in any journey: an exception, a policy breach, a call to another origin. */
export function watchForFaults(context, appUrl) {
  const faults = [];
  context.on('weberror', (event) => faults.push(event.error().stack ?? String(event.error())));
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(appUrl)) faults.push(`Asked for ${url}`);
  });
  return faults;
}

export const test = base.extend({
  /** A journey that causes a fault on purpose takes it out of this list. */
  faults: [
    async ({ context, baseURL }, use) => {
      const faults = watchForFaults(context, baseURL);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export async function openApp(page, fragment = '') {
  await page.goto(`./${fragment}`);
  await expect(page.getByRole('tab', { name: 'Blocks', exact: true })).toBeVisible();
}

export async function showView(page, name: 'Blocks' | 'Text' | 'Side by side') {
  await page.getByRole('tab', { name, exact: true }).click();
}

export const statusLine = (page) => page.getByRole('status');
export const messages = (page) => page.getByRole('region', { name: 'Messages' });

/** Runs `action`, and gives the file that it downloads. */
export async function downloadFrom(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The two themes differ only in colour, so these are all the rules that the second can break. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs axe on what is showing, in dark and in light. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(await readFile(AXE, 'utf8'));
  for (const [colorScheme, options] of [
    ['dark', { runOnly: COLOUR_RULES }],
    ['light', {}],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const found = await page.evaluate(async (options) => {
      const { violations } = await window.axe.run({
        ...options,
        preload: false,
        resultTypes: ['violations'],
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    }, options);
    expect(found, `axe, ${colorScheme}`).toEqual([]);
  }
}
