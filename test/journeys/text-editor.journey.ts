import { expect, expectAccessible, openApp, showView, statusLine, test } from './support/app.js';
import { expectProgram, textEditor, writeProgram } from './support/text.js';

const suggestion = (page) =>
  page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option', { selected: true });
const within = (page, selector) => page.locator('mb-text-editor').locator(selector);

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('typing a program: indenting, suggestions, help, problems and undo', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, '');
  await page.keyboard.type('repeat 4\nmove 20\nyaw 90\nend\nextr');
  await expect(suggestion(page)).toContainText('extrude');
  await expect(within(page, '.cm-lintRange-error')).toHaveText('extr');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.keyboard.type('0, 0, 1, ');
  await expect(within(page, '.text-help mark')).toHaveText('length');
  await page.keyboard.type('5');
  await expectProgram(page, 'repeat 4\n  move 20\n  yaw 90\nend\nextrude 0, 0, 1, 5');
  await expect(statusLine(page)).toHaveText('20 × 20 × 5 mm');
  await expect(within(page, '.cm-lintRange')).toHaveCount(0);

  await page.keyboard.press('ControlOrMeta+z');
  await expectProgram(page, /\nextrude [0, 1]*$/);
  await page.keyboard.press('ControlOrMeta+y');
  await expectProgram(page, /1, 5$/);

  await textEditor(page).getByText('yaw').hover();
  await expect(within(page, '.cm-tooltip-hover')).toContainText('For example');
  await page.keyboard.press('Tab');
  await expect(textEditor(page)).not.toBeFocused();
});

test('tidy, comment, find and replace', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'repeat 3\nmove   10 -- out\nmove 5\nend');
  await page.getByRole('button', { name: 'Tidy' }).click();
  await expectProgram(page, /^repeat 3\n {2}move 10 -- out\n {2}move 5\nend/);
  await textEditor(page).getByText('5').click();
  await page.keyboard.press('ControlOrMeta+/');
  await expectProgram(page, /\n {2}-- move 5\n/);

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('move');
  await page.getByRole('textbox', { name: 'Replace with' }).pressSequentially('yaw');
  await expect(within(page, '.cm-searchMatch')).toHaveCount(2);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expectProgram(page, /yaw 10 -- out\n {2}-- yaw 5/);
  await page.keyboard.press('Escape');
  await expect(textEditor(page)).toBeFocused();

  await writeProgram(page, 'repeat 3\nmove 1');
  await page.keyboard.press('Shift+Alt+f');
  await expect(page.getByText('Fix the problem on line 1 first')).toBeVisible();
});

test('dragging a number changes the model, as one step of undo across views', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'cuboid 8, 20, 5');
  const [x, y] = await centreOf(textEditor(page).getByText('8'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 38, y, { steps: 4 });
  await expect(statusLine(page)).toHaveText('14 × 20 × 5 mm');
  await page.mouse.move(x + 74, y + 30, { steps: 4 });
  await page.mouse.up();
  await expectProgram(page, 'cuboid 20, 20, 5');
  expect(await page.evaluate(() => String(getSelection()))).toBe('');

  await showView(page, 'Blocks');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectProgram(page, 'cuboid 8, 20, 5');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('a finger drags a number', async ({ page, context }) => {
    await openApp(page);
    await writeProgram(page, 'cube 8');
    const [x, y] = await centreOf(textEditor(page).getByText('8'));
    const device = await context.newCDPSession(page);
    const touch = (type, ...offsets) =>
      device.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: offsets.map((offset) => ({ x: x + offset, y })),
      });
    await touch('touchStart', 12);
    for (const offset of [32, 52, 74]) await touch('touchMove', offset);
    await touch('touchEnd');
    await expectProgram(page, 'cube 18');
  });
});
