import { appendFile, cp } from 'node:fs/promises';
import { measureStl } from '../support/measure-stl.js';
import { serveApp } from '../support/serve.js';
import { downloadFrom, expect, statusLine, test as journey } from './support/app.js';
import { expectProgram, writeProgram } from './support/text.js';

/** Each journey has a copy of the app on a server of its own, to switch off or to update. */
const test = journey.extend({
  serviceWorkers: 'allow',
  school: async ({ browserName }, use, { outputDir }) => {
    const folder = `${outputDir}/${browserName}-app`;
    await cp('dist/app', folder, { recursive: true });
    const server = await serveApp(folder);
    await use({ ...server, folder });
    server.close();
  },
  baseURL: ({ school }, use) => use(school.url),
});

async function visitOnce(page) {
  await page.goto('./');
  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
}

test('after one visit, editing, export and lessons all work with no network', async ({
  page,
  context,
  school,
}) => {
  // What IIS and GitHub Pages hold back, and whatever else a strict host has no type for.
  school.withhold(/\/[_.]|\.(webmanifest|md|cur|mp3|woff2?)$/);
  await visitOnce(page);
  const session = await context.newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  school.close();
  await context.setOffline(true);
  await page.goto('./?class=7b&fbclid=x');

  await writeProgram(page, 'cube 40\nsubtract\nmoveto -15, -5, 18\ntext "Zoë", 10, 5');
  await expect(statusLine(page)).toHaveText('40 × 40 × 40 mm');
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await downloadFrom(page, () => page.getByRole('button', { name: 'Download' }).click());
  const { closed, volume } = measureStl(file.bytes);
  expect(closed).toBe(true);
  expect(volume).toBeGreaterThan(63_500);
  expect(volume).toBeLessThan(63_950);

  await page.getByRole('button', { name: 'Lessons' }).click();
  await page
    .getByRole('button', { name: /A hook/ })
    .first()
    .click();
  await expect(page.getByRole('complementary', { name: 'Lesson' })).toContainText('Take a walk');
});

for (const [file, status, named] of [
  [/\.wasm$/, 404, /“assets\/manifold-.*\.wasm”/],
  [/\/help-.*\.js$/, 200, /“assets\/help-.*\.js”/],
  [/\/sw\.js$/, 404, /“sw\.js”/],
]) {
  test(`a host that answers ${file} with ${status} is named, until it is mended`, async ({
    page,
    school,
  }) => {
    school.withhold(file, status);
    await page.goto('./');
    await expect(page.getByText('will not work offline')).toContainText(named);
    school.withhold();
    await visitOnce(page);
    await page.getByRole('button', { name: 'Settings' }).click();
    await expect(page.getByRole('dialog')).toContainText('ready to work offline');
    await expect(page.getByText('will not work offline')).toHaveCount(0);
  });
}

test('an update waits to be asked, and for other tabs to close, and keeps the work', async ({
  page,
  context,
  school,
}) => {
  await visitOnce(page);
  const other = await context.newPage();
  await visitOnce(other);
  await expect(statusLine(other)).toContainText('mm');
  await expect
    .poll(() =>
      other.evaluate(
        async () =>
          (await navigator.locks.query()).held.filter(({ name }) => name.endsWith('open-tab')).length,
      ),
    )
    .toBe(2);
  await page.bringToFront();
  await appendFile(`${school.folder}/sw.js`, '\n// A later version.');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const update = page.getByRole('button', { name: 'Update now' });

  await update.click();
  await expect(page.getByText('open in another tab')).toBeVisible();
  await other.close();
  await writeProgram(page, 'cube 17');
  await Promise.all([page.waitForEvent('load'), update.click()]);

  await expectProgram(page, 'cube 17');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
});
