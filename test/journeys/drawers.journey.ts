import { expect, openApp, showView, statusLine, test } from './support/app.js';
import { blockNamed, offeredBlock, setNumber, slotOf, tapBlockIn } from './support/blocks.js';
import { writeProgram } from './support/text.js';

test('the first blocks build a house, and a turn says which way it goes', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, '');
  await showView(page, 'Blocks');
  await openDrawer(page, 'Shapes');
  for (const name of ['cube', 'climb', 'roof']) await tapBlockIn(page, 'Shapes', name);
  await expect(statusLine(page)).toContainText('20 × 20 × 30');

  await page.getByRole('searchbox', { name: 'Find a block' }).fill('left');
  await expect(offeredBlock(page, 'yaw')).toContainText('left');
  await tapBlockIn(page, 'Move', 'yaw');
  const yaw = blockNamed(page, 'yaw');
  await expect(yaw).toContainText('right');
  await (await slotOf(yaw)).click();
  await page.keyboard.type('-45');
  await expect(yaw).toContainText('left');
  await page.keyboard.press('Enter');
  await setNumber(page, yaw, '0');
  await expect(yaw).toContainText(/no\sturn/);
});
test('shots', async ({ page }) => {
  await openApp(page);
  await writeProgram(
    page,
    'a = 7 / 2\nyaw 90\nyaw -90\nyaw a\npitch 30\npitch -30\npitch a\npitch 0\nroll 5\nroll -5\nroll a\nroll 0\nprint a\n',
  );
  await page.waitForTimeout(2000);
  await page.locator('mb-block-editor select').selectOption({ index: 1 });
  await openDrawer(page, 'Shapes');
  await page.setViewportSize({ width: 820, height: 1180 });
  await page.waitForTimeout(1500);
  await openDrawer(page, 'Shapes');
