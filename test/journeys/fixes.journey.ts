import { expect, expectAccessible, messages, openApp, showView, statusLine, test } from './support/app.js';
import { blockEditor } from './support/blocks.js';
import { expectProgram, textEditor, writeProgram } from './support/text.js';

test.use({ hasTouch: true });

test('a button mends a slip, from the messages, the text and a block', async ({ page }) => {
  const program = (...lines) => `moveto 0, 0, 0\n${lines.join('\n')}\nend\ndowel`;
  await openApp(page);
  await writeProgram(page, program('repeat 4 times -- sides', '  fd 2cm', '  left 90'));
  const first = messages(page).getByRole('button', { name: 'Change it to repeat 4' });
  await first.focus();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expectProgram(page, program('repeat 4 -- sides', '  fd 2cm', '  left 90'));
  await expect(messages(page)).toBeFocused();

  await page.locator('.cm-lintRange-error', { hasText: 'fd' }).hover();
  await page.locator('.cm-tooltip').getByRole('button', { name: 'Change it to move 20' }).click();
  const half = program('repeat 4 -- sides', '  move 20', '  left 90');
  await expectProgram(page, half);

  await expect(page.locator('.cm-lintRange-error')).toHaveText('left 90');
  await textEditor(page).getByText('left').click();
  await page.keyboard.press('Shift+F8');
  await expectProgram(page, /yaw -90/);
  await page.keyboard.press('ControlOrMeta+z');
  await expectProgram(page, half);

  await showView(page, 'Blocks');
  await blockEditor(page).locator('.callout .fix').tap();
  await expect(statusLine(page)).toContainText('21.4 × 21.4 × 1.4 mm');
  await expectProgram(page, program('repeat 4 -- sides', '  move 20', '  yaw -90'));
});
