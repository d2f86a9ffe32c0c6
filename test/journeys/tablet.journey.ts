import { expect, openApp, test } from './support/app.js';
import { blocksAtRest, blocksReady, dragBetween, outlineOf, slotOf } from './support/blocks.js';
import { gallery, openGallery } from './support/projects.js';
import { buttonIn, expectStep, lessonPanel } from './support/teaching.js';
import { writeProgram } from './support/text.js';

// An iPad, less Safari's own bars.
test.use({ viewport: { width: 820, height: 1106 }, hasTouch: true });

/** Whether a finger reaches the element all round its edge: nothing clips it or lies over it. */
const isWhole = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y, inset] = [(left + right) / 2, (top + bottom) / 2, 3];
    const points = [
      [left + inset, y],
      [right - inset, y],
      [x, top + inset],
      [x, bottom - inset],
    ];
    // A tooltip lets the pointer through.
    const { pointerEvents } = element.style;
    element.style.pointerEvents = 'auto';
    const whole = points.every((point) => element.contains(document.elementFromPoint(...point)));
    element.style.pointerEvents = pointerEvents;
    return whole;
  });

async function openFirstLesson(page) {
  await openApp(page);
  await buttonIn(page, 'Lessons').tap();
  await buttonIn(page, /A hook/)
    .first()
    .tap();
  await expectStep(page, 'Take a walk');
  await blocksReady(page);
}

test('every kind of pop-up is whole at the foot of a short block pane', async ({ page }) => {
  await openFirstLesson(page);
  const pane = await page.locator('.block-space').boundingBox();
  const grip = { position: { x: 6, y: 18 } };
  const tapSlot = async (block) => (await slotOf(block)).tap();
  const popUps = [
    ['move 5', '.blocklyContextMenu', (block) => outlineOf(block).click({ ...grip, button: 'right' })],
    ['move 6', '.blocklyTooltipDiv', (block) => outlineOf(block).hover(grip)],
    ['yaw 90', '.blocklyDropDownDiv', tapSlot],
    ['.rgb = {1, 0, 0}', '.blocklyDropDownDiv', tapSlot],
    ['side = 1', '.blocklyDropDownDiv', (block) => block.locator('> .blocklyDropdownField').first().tap()],
    [
      '-- a comment',
      '.blocklyHtmlInput',
      async (block) => {
        const { x, y, height } = await block.locator('> .blocklyTextInputField').boundingBox();
        await page.touchscreen.tap(x + 30, y + height / 2);
        await expect(page.locator('.blocklyHtmlInput')).toBeFocused();
        await page.keyboard.insertText('WIDE WORDS '.repeat(12));
        await blocksAtRest(page);
      },
    ],
  ];
  for (const [source, selector, open] of popUps) {
    await writeProgram(page, source);
    await page.getByRole('tab', { name: 'Blocks', exact: true }).tap();
    await blocksAtRest(page);
    const block = page.locator('mb-block-editor .blocklySvg .blocklyBlockCanvas > [data-block]').first();
    const { y } = await outlineOf(block).boundingBox();
    const from = { x: pane.x + 150, y: pane.y + 12 };
    await dragBetween(page, from, { ...from, y: from.y + pane.y + pane.height - 70 - y });
    await open(block);
    await expect(page.locator(selector), source).toBeVisible();
    await expect.poll(() => isWhole(page.locator(selector)), { message: source }).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), source).toBe(820);
    await page.getByRole('searchbox', { name: 'Find a block' }).focus();
    await page.mouse.move(0, 0);
    await expect(page.locator(selector), 'it closes when the focus leaves').toBeHidden();
  }
});

test('the bin and the scrollbars are still in the pane after going on to the next lesson', async ({
  page,
}) => {
  await openFirstLesson(page);
  await buttonIn(lessonPanel(page), /^Step \d/)
    .last()
    .tap();
  await buttonIn(page, /Finish/).tap();
  await buttonIn(page, /^Next:/).tap();
  await expect(lessonPanel(page)).toContainText('Step 1 of');
  await blocksReady(page);
  for (const part of ['.blocklyTrash', '.blocklyMainWorkspaceScrollbar.blocklyScrollbarHorizontal'])
    await expect(page.locator(`mb-block-editor ${part}`)).toBeInViewport({ ratio: 0.5 });
});

for (const [standalone, advice] of [
  [false, /back up first, then add it to the Home Screen, then open your backup/],
  [true, /Back it up in Safari, then open that file here/],
  [undefined, /kept in this browser/],
]) {
  test(`Projects advises on keeping work where navigator.standalone is ${standalone}`, async ({ page }) => {
    await page.addInitScript((value) => Object.assign(navigator, { standalone: value }), standalone);
    await openApp(page);
    await openGallery(page);
    await expect(gallery(page)).toContainText(advice);
  });
}

test('a file picker’s input stays in the page until it answers', async ({ page }) => {
  await openApp(page);
  await buttonIn(page, 'Projects').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    buttonIn(page, /^Open a file/).click(),
  ]);
  expect(await chooser.element().evaluate((input) => input.isConnected)).toBe(true);
  await chooser.setFiles({ name: 'box.mup', mimeType: '', buffer: Buffer.from('cube 7') });
  await expect(page.getByRole('status')).toContainText('7 × 7 × 7 mm');
  await expect(page.locator('input[type=file]')).toHaveCount(0);
});
