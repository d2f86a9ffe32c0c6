import { expect, expectAccessible, openApp, statusLine, test } from './support/app.js';
import { expectSaved } from './support/projects.js';
import { expectProgram, readProgram } from './support/text.js';

test('the tabs work by keyboard', async ({ page }) => {
  await openApp(page);
  await page.getByRole('tab', { name: 'Blocks', exact: true }).focus();
  for (const [key, name] of [
    ['ArrowRight', 'Text'],
    ['End', 'Side by side'],
    ['ArrowRight', 'Blocks'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { name, exact: true, selected: true })).toBeFocused();
  }
});

test('the help sheet lists the keys, and a chosen theme is kept', async ({ page }) => {
  await openApp(page);
  await page.keyboard.press('F1');
  const help = page.getByRole('dialog', { name: 'Help' });
  await expect(help).toContainText('Undo');
  await expectAccessible(page);
  await help.getByRole('button', { name: 'Settings' }).click();
  await expectAccessible(page);
  await page.getByLabel('Colours').selectOption('Dark');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

const invitation = (page) => page.getByRole('button', { name: 'Try the first lesson' });

/** Reloads, and waits until the invitation would have been shown. */
async function expectNoInvitation(page) {
  await page.reload();
  await expect(statusLine(page)).toContainText('mm');
  await expect(invitation(page)).toHaveCount(0);
}

test('a recipe is one step of undo in Text, and someone with work is no newcomer', async ({ page }) => {
  await openApp(page);
  await expect(invitation(page)).toBeVisible();
  const star = await readProgram(page);
  await page.keyboard.press('F1');
  await expect(page.getByRole('img', { name: /drill 3/ })).toBeVisible();
  await page.getByRole('button', { name: 'Add a house' }).click();
  await expect(statusLine(page)).toContainText('× 35 mm');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectProgram(page, star);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expectSaved(page);
  await expectNoInvitation(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a newcomer is invited to the first lesson, whose instruction plainly continues', async ({ page }) => {
    await openApp(page);
    await page.getByRole('button', { name: 'No, thanks' }).tap();
    await expectNoInvitation(page);
    const forgetDismissal = () => page.evaluate(() => localStorage.removeItem('madeup-blocks.preferences'));
    await forgetDismissal();
    await page.reload();
    await invitation(page).tap();

    const more = page.getByRole('button', { name: 'More', exact: true });
    await more.tap();
    await expect(page.locator('.step-title')).not.toBeInViewport();
    await page.getByRole('button', { name: 'Give me a hint' }).tap();
    await page.locator('.panel-body').press('End');
    await expect(more).toBeHidden();

    await page.getByRole('button', { name: 'Show more of the lesson' }).tap();
    await page.getByRole('button', { name: 'Leave the lesson' }).tap();
    await expect(statusLine(page)).toContainText('mm');
    await expectSaved(page);
    await forgetDismissal();
    await expectNoInvitation(page);
  });
});
