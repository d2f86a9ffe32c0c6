import { measureStl } from '../support/measure-stl.js';
import {
  downloadFrom,
  expect,
  expectAccessible,
  openApp,
  showView,
  statusLine,
  test,
} from './support/app.js';
import {
  blockEditor,
  blockNamed,
  blocksAtRest,
  blocksNamed,
  blocksReady,
  chooseFromBlockMenu,
  dragBetween,
  dragBlock,
  dragBlockIn,
  keyBlockIn,
  keyNumber,
  offeredBlock,
  openDrawer,
  outlineOf,
  pressUntilFocused,
  setNumber,
  slotOf,
  tapBlockIn,
} from './support/blocks.js';
import { expectSaved } from './support/projects.js';
import { expectProgram, textEditor, writeProgram } from './support/text.js';
import { expectDrawn } from './support/viewer.js';

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

async function startWith(page, source, view: 'Blocks' | 'Side by side' = 'Side by side') {
  await openApp(page);
  await writeProgram(page, source);
  await showView(page, view);
  await blocksReady(page);
  await blocksAtRest(page);
}

test('a star is built with the mouse, drawn, read as text and downloaded', async ({ page }) => {
  await openApp(page);
  await blocksReady(page);
  await dragBlock(page, blockNamed(page, 'comment'), { at: { x: 40, y: 300 } });
  await expect(blockEditor(page).getByText('Open a drawer')).toBeVisible();

  await dragBlockIn(page, 'Loops', 'repeat');
  await dragBlockIn(page, 'Move', 'move', { inside: blockNamed(page, 'repeat') });
  await dragBlockIn(page, 'Move', 'yaw', { under: blockNamed(page, 'move') });
  await dragBlockIn(page, 'Solids', 'extrude', { under: blockNamed(page, 'repeat') });
  await setNumber(page, blockNamed(page, 'repeat'), '5');
  await setNumber(page, blockNamed(page, 'move'), '50');
  await setNumber(page, blockNamed(page, 'yaw'), '144');
  await expect(statusLine(page)).toContainText('47.6 × 50 × 5 mm');
  await expectDrawn(page);
  await expectProgram(page, 'repeat 5\n  move 50\n  yaw 144\nend\nextrude 0, 0, 1, 5\n');

  await page.getByRole('button', { name: 'Export' }).click();
  const file = await downloadFrom(page, () => page.getByRole('button', { name: 'Download' }).click());
  // A pentagram is ten triangles, each between the centre, a point and an inner corner.
  const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
  const outer = 50 / (2 * sin(72));
  const area = 5 * outer * (outer * (sin(18) / sin(54))) * sin(36);
  const { volume, closed, faults } = measureStl(file.bytes);
  expect({ closed, faults }).toEqual({ closed: true, faults: [] });
  expect(volume).toBeCloseTo(area * 5, 1);
});

test('either half follows the other, and undo crosses a switch of view', async ({ page }) => {
  const source = '-- A corner.\nmove   10 -- far\n\nyaw (90)\n';
  await startWith(page, source);
  const move = await outlineOf(blockNamed(page, 'move')).elementHandle();

  await setNumber(page, blockNamed(page, 'move'), '1,5');
  await expectProgram(page, source.replace('10', '1.5'));
  await expect(textEditor(page).locator('.cm-line', { hasText: 'move' })).toBeVisible();

  await textEditor(page).getByText('yaw').click();
  await expect(blockNamed(page, 'yaw')).toHaveClass(/chosen/);
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('pitch 30 +');
  await expect(blockNamed(page, 'raw')).toHaveClass(/has-error/);
  await page.keyboard.type(' 5');
  await expect(blockNamed(page, 'pitch')).toBeVisible();
  expect(await move.evaluate((element) => element.isConnected), 'typing rebuilds no other block').toBe(true);

  await showView(page, 'Blocks');
  await expect(async () => {
    await page.keyboard.press('ControlOrMeta+z');
    await expect(blockNamed(page, 'move')).toContainText('10', { timeout: 500 });
  }).toPass();
  await expect(blocksNamed(page, 'pitch')).toHaveCount(0);
  await expectProgram(page, source);
  await page.keyboard.press('ControlOrMeta+y');
  await expectProgram(page, source.replace('10', '1.5'));
});

test('places, folds, parked and switched-off blocks survive a text edit and a reload', async ({ page }) => {
  await startWith(page, 'repeat 2\n  move 10\nend\nroll 5\nyaw 90\n', 'Blocks');
  await dragBlock(page, blockNamed(page, 'yaw'), { at: { x: 400, y: 330 } });
  await dragBlockIn(page, 'Maths', 'arithmetic', { at: { x: 520, y: 60 } });
  await chooseFromBlockMenu(page, blockNamed(page, 'roll'), 'Switch off');
  await chooseFromBlockMenu(page, blockNamed(page, 'repeat'), 'Fold up');
  const places = () =>
    Promise.all(
      ['repeat', 'yaw', 'arithmetic'].map((name) =>
        blockNamed(page, name).evaluate((block) => [
          block.dataset.id,
          block
            .getAttribute('transform')
            .match(/-?[\d.]+/g)
            .map(Math.round),
        ]),
      ),
    );
  const before = await places();

  await expectProgram(page, 'repeat 2\n  move 10\nend\n--off roll 5\nyaw 90\n');
  await textEditor(page).getByText('90').dblclick();
  await page.keyboard.type('45');
  await expectSaved(page);
  await page.reload();
  await showView(page, 'Blocks');
  await expect(blockNamed(page, 'yaw')).toContainText('45');
  expect(await places()).toEqual(before);
  await expect(blockNamed(page, 'repeat')).toHaveClass(/blocklyCollapsed/);
  await chooseFromBlockMenu(page, blockNamed(page, 'roll'), 'Switch on');
  await expectProgram(page, 'repeat 2\n  move 10\nend\nroll 5\nyaw 45\n');
});

test('numbers are scrubbed, dialled and stepped, and colours picked', async ({ page }) => {
  await startWith(page, 'cube 20\nyaw 90\n.rgb = {1,0,0}\n');
  const from = await centreOf(await slotOf(blockNamed(page, 'cube')));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 25, from.y, { steps: 3 });
  await expect(statusLine(page), 'the model follows before the drag ends').toContainText('25 × 25 × 25');
  await page.mouse.move(from.x + 50, from.y, { steps: 3 });
  await page.mouse.up();
  await expectProgram(page, /^cube 30\n/);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectProgram(page, /^cube 20\n/);

  await (await slotOf(blockNamed(page, 'yaw'))).click();
  await page.getByRole('img', { name: 'Angle dial' }).hover();
  const dial = await centreOf(page.getByRole('img', { name: 'Angle dial' }));
  await dragBetween(page, { x: dial.x + 50, y: dial.y }, { x: dial.x + 40, y: dial.y + 40 });
  await page.keyboard.press('ArrowUp');
  await expectProgram(page, /yaw 136\n/);
  await page.keyboard.press('Escape');
  await expectProgram(page, /yaw 90\n/);

  await setNumber(page, blockNamed(page, 'cube'), '2 1/2 cm');
  await setNumber(page, blockNamed(page, 'yaw'), '2cm');
  await expect(page.getByRole('alert')).toContainText('This is an angle');
  await expectProgram(page, /^cube 25\nyaw 90\n/);

  await (await slotOf(blockNamed(page, '.rgb'))).click();
  await page.getByTitle('orange', { exact: true }).click();
  await expectProgram(page, /\.rgb = \{1, 0\.5, 0\}\n/);

  // A drag that is not sideways moves the block, even by its number.
  const yaw = await centreOf(await slotOf(blockNamed(page, 'yaw')));
  await dragBetween(page, yaw, { x: yaw.x, y: yaw.y + 150 });
  expect((await centreOf(await slotOf(blockNamed(page, 'yaw')))).y).toBeCloseTo(yaw.y + 150, -1);
});

test('a function is renamed and given an input, and its calls follow', async ({ page }) => {
  await startWith(page, 'to leg\n  move 10\nend\nleg\nside = 1\nprint side\n');
  const definition = blockNamed(page, 'define');
  await definition.getByText('leg', { exact: true }).first().click();
  await page.keyboard.type('長い leg!');
  await expect(page.locator('.blocklyHtmlInput')).toHaveValue('長い_leg');
  await page.keyboard.press('Enter');
  await definition.getByLabel('Add a part', { exact: true }).click();
  await blocksAtRest(page);
  await dragBlock(page, blockNamed(page, 'parameter'), { into: await slotOf(blockNamed(page, 'move')) });
  await expectProgram(page, 'to 長い_leg n\n  move n\nend\n長い_leg 10\nside = 1\nprint side\n');

  await blockNamed(page, 'assign').locator('> .blocklyDropdownField').click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    'side',
    'Make a variable…',
    'Rename side…',
  ]);
  await page.getByRole('option', { name: 'Rename side…' }).click();
  await page.keyboard.type('end');
  await expect(page.getByText('it will be called end2')).toBeVisible();
  await page.keyboard.press('Enter');
  await expectProgram(page, /end2 = 1\nprint end2\n$/);

  // The same block goes in a stack or in a socket.
  await dragBlockIn(page, 'Shapes', 'cube', { into: await slotOf(blockNamed(page, 'assign')) });
  await expectProgram(page, /end2 = place cube 20\nprint end2\n$/);
  await dragBlock(page, blockNamed(page, 'place'), { under: blockNamed(page, 'print') });
  await expectProgram(page, /end2 = 1\nprint end2\nplace cube 20\n$/);
});

test('blocks are found, placed and changed with keys alone', async ({ page }) => {
  await startWith(page, '', 'Blocks');
  await pressUntilFocused(page, 'Tab', page.locator('.injectionDiv'));
  await keyBlockIn(page, 'Loops', 'repeat');
  await keyNumber(page, '3');
  await keyBlockIn(page, 'Move', 'move');
  await keyBlockIn(page, 'Move', 'yaw');
  await keyNumber(page, '120');

  await pressUntilFocused(page, 'Shift+Tab', page.getByRole('searchbox', { name: 'Find a block' }));
  await page.keyboard.type('dowel');
  await expect(offeredBlock(page, 'dowel')).toBeVisible();
  for (const key of ['Enter', 'Enter', 'Enter']) await page.keyboard.press(key);
  await blocksAtRest(page);
  await expectProgram(page, 'repeat 3\n  move 20\n  yaw 120\n  dowel\nend\n');
});

test('a block explains itself, and is copied, binned and brought back', async ({ page }) => {
  await startWith(page, 'pitch 30\n');
  await outlineOf(blockNamed(page, 'pitch')).click({ position: { x: 6, y: 18 } });
  await page.keyboard.press('ControlOrMeta+j');
  await expect(page.locator('.blocklyTooltipDiv')).toContainText('For example:');

  await chooseFromBlockMenu(page, blockNamed(page, 'pitch'), /^Copy$/);
  await page.locator('.block-space').click({ button: 'right', position: { x: 200, y: 300 } });
  await page.getByRole('menuitem', { name: 'Paste' }).click();
  await expectProgram(page, 'pitch 30\n\npitch 30\n');

  const space = await page.locator('.block-space').boundingBox();
  await dragBlock(page, blockNamed(page, 'pitch'), { at: { x: space.width - 65, y: space.height - 75 } });
  await expectProgram(page, 'pitch 30\n');
  await page.mouse.click(space.x + space.width - 60, space.y + space.height - 60);
  await dragBlock(page, page.locator('.blocklyTrashcanFlyout [data-block="pitch"]'), {
    under: blockNamed(page, 'pitch'),
  });
  await expectProgram(page, 'pitch 30\npitch 30\n');
});

test('blocks are copied as a picture, or downloaded where that is refused', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await startWith(page, 'repeat 2\nend\nmove 5\n', 'Blocks');
  await chooseFromBlockMenu(page, blockNamed(page, 'move'), 'Copy as a picture');
  await expect(page.getByText('I copied a picture')).toBeVisible();
  const colours = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const picture = await createImageBitmap(await item.getType('image/png'));
    const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    canvas.drawImage(picture, 0, 0);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, picture.width, picture.height).data.buffer);
    return [...new Set(pixels)].map((pixel) => pixel.toString(16));
  });
  // As alpha, blue, green and red: the move block and its number's ink, but not the loop above it.
  expect(colours).toEqual(expect.arrayContaining(['ffe46b2b', 'ff40231d']));
  expect(colours).not.toContain('ff3f8512');

  await page.evaluate(() => void (navigator.clipboard.write = () => Promise.reject(new Error('Refused'))));
  const file = await downloadFrom(page, () =>
    chooseFromBlockMenu(page, blockNamed(page, 'repeat'), 'Copy as a picture'),
  );
  expect([file.name, file.bytes.toString('latin1', 1, 4)]).toEqual(['Blocks.png', 'PNG']);
});

test('clicking a block in a drawer adds it to the end, and moves no stack', async ({ page }) => {
  await startWith(page, 'push\nto f\nend\npop\n', 'Blocks');
  const before = await outlineOf(blockNamed(page, 'push')).boundingBox();
  for (const name of ['move', 'moveto', 'yaw']) await tapBlockIn(page, 'Move', name);
  expect(await outlineOf(blockNamed(page, 'push')).boundingBox()).toEqual(before);
  await expectProgram(page, 'push\nto f\nend\npop\nmove 20\nmoveto 0, 0, 0\nyaw 90\n');
});

test('an error marks its block, and the editor is clean under axe', async ({ page }) => {
  await startWith(page, 'to f n\n  move n\nend\n--off roll 5\nyaw ___ -- later\nif 1 < 2\nend\n', 'Blocks');
  await expect(blockNamed(page, 'yaw')).toHaveClass(/has-error/);
  await expect(blockEditor(page).locator('.callout.error')).toContainText('empty space');
  await openDrawer(page, 'Variables');
  await expectAccessible(page);
  await page.getByRole('treeitem', { name: 'Variables' }).click();
  await (await slotOf(blockNamed(page, 'roll'))).click();
  await expectAccessible(page);
});

test('a program too big for blocks stays in text, and says why', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, `print ${'1 + '.repeat(300)}1`);
  await showView(page, 'Blocks');
  await expect(page.getByRole('alert')).toContainText('250 blocks inside one another');
  await expect(page.getByRole('tab', { name: 'Text', exact: true })).toHaveAttribute('aria-selected', 'true');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('blocks are dragged and tapped in with a finger, and a keyboard still types', async ({ page }) => {
    const touch = true;
    await startWith(page, 'repeat 4\nend\n', 'Blocks');
    await dragBlockIn(page, 'Move', 'move', { inside: blockNamed(page, 'repeat'), touch });
    await dragBlockIn(page, 'Move', 'yaw', { under: blockNamed(page, 'move'), touch });
    await tapBlockIn(page, 'Solids', 'dowel', { touch });
    await setNumber(page, blockNamed(page, 'yaw'), '-90', { touch });
    await expectProgram(page, 'repeat 4\n  move 20\n  yaw -90\nend\ndowel\n');
  });

  test('a number takes a tap anywhere within 44 px', async ({ page }) => {
    await startWith(page, 'move 5\n', 'Blocks');
    const digit = await (await slotOf(blockNamed(page, 'move'))).locator('text').boundingBox();
    await page.touchscreen.tap(digit.x + digit.width / 2, digit.y + digit.height / 2 + 20);
    await expect(page.locator('.blocklyHtmlInput')).toBeFocused();
  });

  test('so does a list of choices', async ({ page }) => {
    await startWith(page, 'side = 5\n', 'Blocks');
    const name = await blockNamed(page, 'assign').locator('.blocklyDropdownField > text').boundingBox();
    await page.touchscreen.tap(name.x + name.width / 2, name.y + name.height / 2 + 20);
    await expect(page.locator('.blocklyDropDownDiv')).toContainText('Rename');
  });
});
