import { expect, openApp, showView, statusLine, test } from './support/app.js';
import { blockNamed, offeredBlock, setNumber, slotOf, tapBlockIn } from './support/blocks.js';
import { writeProgram } from './support/text.js';

test('the first blocks build a house, and a turn says which way it goes', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, '');
  await showView(page, 'Blocks');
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
