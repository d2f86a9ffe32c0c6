import { expect, expectAccessible, openApp, test } from './support/app.js';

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
