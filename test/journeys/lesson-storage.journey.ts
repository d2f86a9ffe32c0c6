import { packLink } from '../../src/projects/link.js';
import { downloadFrom, expect, expectAccessible, openApp, test } from './support/app.js';
import { expectSaved, openFromGallery, pickFiles, quotaControl } from './support/projects.js';
import {
  buttonIn,
  dialogNamed,
  expectPassed,
  expectStep,
  lessonFile,
  lessonPanel,
} from './support/teaching.js';
import { expectProgram, readProgram, writeProgram } from './support/text.js';

const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 40\n  yaw 90\nend\n';

async function openCoaster(page) {
  await openApp(page);
  await pickFiles(page, lessonFile());
  await expectStep(page, 'Walk a square');
}

async function handIn(page, name) {
  await buttonIn(page, 'Hand in').click();
  await page.getByLabel('Your name').fill(name);
  return JSON.parse(String((await downloadFrom(page, () => page.keyboard.press('Enter'))).bytes));
}

test('the next pupil starts a lesson afresh, and the last one’s work is a project', async ({ page }) => {
  await openCoaster(page);
  const starter = await readProgram(page);
  await writeProgram(page, SQUARE);
  await expectPassed(page);
  await handIn(page, 'Ada');
  await buttonIn(page, 'Lessons').click();
  await buttonIn(page, 'Start a lesson afresh').click();
  await page.getByLabel('Who did the work so far?').fill('Ada');
  await expectAccessible(page);
  await buttonIn(page, 'Keep the work and start afresh').click();
  await expect(page.getByText('The earlier work is in Projects.').first()).toBeVisible();
  await buttonIn(page, 'Hand in').click();
  await expect(page.getByLabel('Your name')).toHaveValue('');
  await page.reload();
  await expect(buttonIn(lessonPanel(page), 'Step 1: Walk a square')).toBeVisible();
  await expectProgram(page, starter);
  await openFromGallery(page, 'Ada – A square coaster: Walk a square');
  await expectProgram(page, SQUARE);
});

test('under a full quota a lesson goes on, is handed in, and is saved when there is room', async ({
  page,
  baseURL,
}) => {
  const setQuota = await quotaControl(page, baseURL);
  await setQuota(1);
  await openCoaster(page);
  await writeProgram(page, SQUARE);
  await expectPassed(page);
  await expect(page.getByRole('alert')).toContainText('This device is full');
  await buttonIn(page, 'Next step').click();
  expect((await handIn(page, 'Ada')).steps).toMatchObject([{ id: 'square', work: { source: SQUARE } }]);

  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await buttonIn(page, 'Step 1: Walk a square (done)').click();
  await expectProgram(page, SQUARE);
  await setQuota();
  await expectSaved(page);
});

test('a faulty lesson’s link is explained in a tab that then returns to its lesson', async ({
  page,
  context,
}) => {
  await openCoaster(page);
  await expectSaved(page);
  const tab = await context.newPage();
  await tab.goto(`./${await packLink('lesson', 'No lesson at all')}`);
  await expect(lessonPanel(tab)).toContainText('Walk a square');
  await expect(dialogNamed(tab, 'This lesson cannot be opened')).toBeVisible();
});
