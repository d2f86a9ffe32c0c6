import { once } from 'node:events';
import { createServer } from 'node:http';
import { measureStl } from '../support/measure-stl.js';
import { packLink } from '../../src/projects/link.js';
import { downloadFrom, expect, expectAccessible, test as base } from './support/app.js';
import { buttonIn, coasterText, dialogNamed } from './support/teaching.js';
import { textEditor } from './support/text.js';

const LEAST = 'allow-scripts allow-same-origin';
const SQUARE = 'moveto 0, 0, 0\nmove 37';

const test = base.extend({
  /** Shows the app in a sandboxed frame of another site's page, as a learning platform does. */
  async frameApp({ page, baseURL, faults }, use) {
    let markup;
    const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(markup));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const platform = `http://localhost:${server.address().port}/`;
    await use(async (sandbox, fragment = '') => {
      markup = `<iframe sandbox="${sandbox}" src="${baseURL}${fragment}" width="1340" height="740"></iframe>`;
      await page.goto(platform);
      return page.frameLocator('iframe');
    });
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.startsWith(`Asked for ${platform}`)));
    server.close();
    server.closeAllConnections();
  },
});

async function write(app, source) {
  await app.getByRole('tab', { name: 'Text', exact: true }).click();
  await textEditor(app).press('ControlOrMeta+a');
  await textEditor(app).page().keyboard.insertText(source);
}

const takeFile = (tab) =>
  downloadFrom(tab, () => buttonIn(dialogNamed(tab, 'Your file'), 'Download').click());

test('a sandbox that blocks downloads, forms and new tabs still lets a hand-in out', async ({
  frameApp,
  context,
}) => {
  const app = await frameApp(LEAST, await packLink('lesson', coasterText));
  await write(app, SQUARE);
  await buttonIn(app, 'Hand in').click();
  await buttonIn(dialogNamed(app, 'Hand in'), /^Download/).click();
  await expect(dialogNamed(app, 'Hand in'), 'a name is still required').toBeVisible();
  await app.getByLabel('Your name').fill('Даша');
  await app.getByLabel('Your name').press('Enter');
  await expect(app.locator('.notices')).toContainText('The page around this one may have blocked it');
  await buttonIn(app, 'Open in its own tab').click();
  const link = await dialogNamed(app, 'Open in its own tab').getByRole('textbox').inputValue();

  const tab = await context.newPage();
  await tab.goto(link);
  await expect(dialogNamed(tab, 'Your file')).toBeVisible();
  await expectAccessible(tab);
  const { name, bytes } = await takeFile(tab);
  expect(name).toBe('Даша - A square coaster.hand-in.json');
  expect(JSON.parse(bytes).steps).toMatchObject([{ id: 'square', work: { source: SQUARE } }]);
});

test('an export reaches its own tab whole, and a tab that inherits the sandbox gives the link', async ({
  frameApp,
  context,
}) => {
  const app = await frameApp(`${LEAST} allow-popups`);
  await write(app, 'cuboid 10, 20, 3');
  await buttonIn(app, 'Export').click();
  await buttonIn(app, 'Download').click();
  const [sandboxed] = await Promise.all([
    context.waitForEvent('page'),
    buttonIn(app, 'Open in its own tab').click(),
  ]);
  await sandboxed.getByText('No file?').click();
  const tab = await context.newPage();
  await tab.goto(await dialogNamed(sandboxed, 'Your file').getByRole('textbox').inputValue());
  expect(measureStl((await takeFile(tab)).bytes)).toMatchObject({ faults: [], volume: expect.closeTo(600) });
});

test('a sandbox in which no script can load says so, with a way out', async ({ frameApp, context }) => {
  const app = await frameApp('allow-scripts allow-popups allow-popups-to-escape-sandbox');
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    app.getByRole('link', { name: 'its own tab' }).click(),
  ]);
  await expect(tab.getByRole('status')).toContainText('mm');
  await expect(tab.getByText('has not started')).toHaveCount(0);
});
