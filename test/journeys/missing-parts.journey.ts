import { serveApp } from '../support/serve.js';
import { expect, messages, openApp, statusLine, test as journey } from './support/app.js';
import { pickFiles } from './support/projects.js';
import { buttonIn, expectPassed, handInFile, lessonFile, lessonPanel } from './support/teaching.js';
import { expectProgram, writeProgram } from './support/text.js';

// A page that stays open through a deploy asks for files that are no longer there.

const LETTERED = 'cube 40\nsubtract\nmoveto -15, -5, 18\ntext "Zoë", 10, 5';
const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 40\n  yaw 90\nend\n';

const test = journey.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  school: async ({}, use) => {
    const server = await serveApp();
    await use(server);
    server.close();
  },
  baseURL: ({ school }, use) => use(school.url),
});

/** The offer is the only complaint, and taking it mends the page. */
async function loadAgain(page, school) {
  await expect(page.getByRole('alert').last()).toContainText('Part of Madeup Blocks did not load');
  await expect(page.getByRole('alert')).toHaveCount(1);
  await expect(messages(page)).not.toContainText('Problem');
  school.withhold();
  await Promise.all([page.waitForEvent('load'), buttonIn(page, 'Load again').click()]);
}

test('whichever part of the engine is gone, the program is not blamed and is kept', async ({
  page,
  school,
}) => {
  await openApp(page);
  await writeProgram(page, LETTERED);
  await expect(statusLine(page)).toHaveText('40 × 40 × 40 mm');
  const parts = [
    [/\/engine\.worker-/],
    [/\/jobs-/, 200],
    [/\/start-kernel-/],
    [/\.wasm$/],
    [/\.wasm$/, 200],
    [/\/font-/],
  ];
  for (const [part, status] of parts) {
    await journey.step(`${part} ${status ?? 404}`, async () => {
      school.withhold(part, status);
      await page.reload();
      await loadAgain(page, school);
    });
  }
  await expectProgram(page, LETTERED);
  await expect(statusLine(page)).toHaveText('40 × 40 × 40 mm');

  school.withhold(/\/export-model-/);
  await buttonIn(page, 'Export').click();
  await buttonIn(page, 'Download').click();
  await expect(buttonIn(page, 'Load again')).toBeVisible();
  await expect(page.getByText('simpler model')).toHaveCount(0);
  await loadAgain(page, school);
});

test('a check that cannot load fails no child, in a lesson or in marking', async ({ page, school }) => {
  school.withhold(/\/check\.worker-/);
  await openApp(page);
  await pickFiles(page, lessonFile());
  await expect(lessonPanel(page)).toBeVisible();
  await writeProgram(page, SQUARE);
  await buttonIn(page, 'Check my work').click();
  await expect(buttonIn(page, 'Check my work')).toBeEnabled();
  await pickFiles(page, handInFile('Ada', { square: SQUARE }));
  await expect(buttonIn(page, 'Mark the rest')).toBeVisible();
  await expect(page.getByText('too big for me to check')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await loadAgain(page, school);
  await expectPassed(page);
});
