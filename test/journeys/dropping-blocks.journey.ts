import { expect, openApp, showView, test } from './support/app.js';
import {
  blockNamed,
  blocksAtRest,
  blocksReady,
  chooseFromBlockMenu,
  dragBlock,
  offeredBlock,
  openDrawer,
  outlineOf,
} from './support/blocks.js';
import { expectProgram, writeProgram } from './support/text.js';

const SOURCE = 'move 1\nroll 2\npitch 3\n';

const boxOf = (page, name, nth = 0) => outlineOf(blockNamed(page, name, nth)).boundingBox();
const undo = (page) => page.getByRole('button', { name: 'Undo' }).first().click();

async function start(page) {
  await openApp(page);
  await writeProgram(page, SOURCE);
  await showView(page, 'Side by side');
  await blocksReady(page);
  await blocksAtRest(page);
}

/** Carries a block straight from its drawer, over whatever lies between, until its corner is at a point. */
async function carry(page, drawer, name, { x, y }) {
  await openDrawer(page, drawer);
  const from = await outlineOf(offeredBlock(page, name)).boundingBox();
  await page.mouse.move(from.x + 8, from.y + 18);
  await page.mouse.down();
  await page.mouse.move(from.x + 20, from.y + 30);
  await page.mouse.move(x + 8, y + 18, { steps: 5 });
}

async function drop(page) {
  await page.mouse.up();
  await blocksAtRest(page);
}

test('a block lands where it was aimed, and a loop wraps what its preview shows', async ({ page }) => {
  await start(page);
  const [first, second, last] = await Promise.all(['move', 'roll', 'pitch'].map((name) => boxOf(page, name)));
  const expectOneStep = async (source) => {
    await drop(page);
    await expectProgram(page, source);
    const top = await boxOf(page, source.match(/\w+/)[0]);
    // The ring round a chosen block adds a few pixels.
    expect(Math.hypot(top.x - first.x, top.y - first.y), 'the stack keeps its place').toBeLessThan(10);
    await undo(page);
    await expectProgram(page, SOURCE);
  };

  await carry(page, 'Move', 'move', { x: last.x, y: last.y + last.height / 2 });
  expect(await boxOf(page, 'pitch'), 'the preview moves nothing').toEqual(last);
  await expectOneStep(`${SOURCE}move 20\n`);

  const space = await page.locator('.block-space').boundingBox();
  expect(first.y - space.y).toBeGreaterThan(first.height);
  await carry(page, 'Move', 'yaw', { x: first.x + 60, y: first.y - 40 });
  await expectOneStep(`yaw 90\n${SOURCE}`);

  await carry(page, 'Loops', 'repeat', second);
  const bracket = await page.locator('.drop-preview .wrap').boundingBox();
  expect(Math.abs(bracket.y - second.y)).toBeLessThan(15);
  expect(Math.abs(bracket.y + bracket.height - last.y - last.height)).toBeLessThan(15);
  await expectOneStep('move 1\nrepeat 4\n  roll 2\n  pitch 3\nend\n');

  await carry(page, 'Loops', 'repeat', first);
  await expectOneStep('repeat 4\n  move 1\n  roll 2\n  pitch 3\nend\n');
});

test('Duplicate takes the blocks below, and stacks make room for one another', async ({ page }) => {
  await start(page);
  await chooseFromBlockMenu(page, blockNamed(page, 'roll'), /^Duplicate/);
  await expectProgram(page, `${SOURCE}\nroll 2\npitch 3\n`);
  await undo(page);
  await expectProgram(page, SOURCE);

  await outlineOf(blockNamed(page, 'move')).click({ position: { x: 6, y: 18 } });
  await page.keyboard.press('d');
  await expectProgram(page, `${SOURCE}\n${SOURCE}`);
  await dragBlock(page, blockNamed(page, 'roll', 1), { under: blockNamed(page, 'pitch') });
  await expectProgram(page, /^move 1\nroll 2\npitch 3\nroll 2\npitch 3\n\s*move 1\n$/);
  const boxes = await page.locator('.blocklySvg .blocklyBlockCanvas > [data-block]').all();
  const [upper, lower] = (await Promise.all(boxes.map((box) => box.boundingBox()))).sort((a, b) => a.y - b.y);
  expect(lower.y - upper.y - upper.height).toBeGreaterThan(15);
});
