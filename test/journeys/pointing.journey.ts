import { expect, expectAccessible, openApp, showView, statusLine, test } from './support/app.js';
import {
  chooseTool,
  clickScene,
  dragHandle,
  dragPlan,
  handleNamed,
  lookFrom,
  modelAtRest,
  toolLine,
} from './support/pointing.js';
import { expectProgram, writeProgram } from './support/text.js';
import { viewerScene } from './support/viewer.js';

test.use({ reducedMotion: 'reduce' });

const undo = (page) => page.getByRole('button', { name: 'Undo' }).click();

async function openWith(page, source: string) {
  await openApp(page);
  await writeProgram(page, source);
  await modelAtRest(page);
  await lookFrom(page, '3D');
}

async function press(page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a mouse stands, drags and measures; Esc and Undo each take back one thing; a mistake is refused', async ({
  page,
}) => {
  const start = 'a = 0\njumpto a, 0, 0 -- mine\nplace cuboid 40, 30, 20';
  await openWith(page, start);
  await chooseTool(page, 'Stand on a face');
  await clickScene(page, [0, 0, 20]);
  await expectProgram(page, `${start}\njumpto 0, 0, 20\nstraighten`);
  await clickScene(page, [20, 0, 10]);
  await expectProgram(page, `${start}\njumpto 20, 0, 10\nstraighten\nyaw -90\npitch -90`);
  await undo(page);
  await undo(page);
  await expectProgram(page, start);

  await chooseTool(page, 'Measure');
  await clickScene(page, [-20, -15, 20]);
  await clickScene(page, [20, 15, 20]);
  await expect(toolLine(page)).toHaveText(
    /50\W+mm apart: \W*40\W+along x, \W*30\W+along y and \W*0\W+along z/,
  );
  await page.keyboard.press('Escape');

  await clickScene(page, [5, 5, 20]);
  const [grip, drop] = await dragPlan(page, handleNamed(page, 'Move along z'), [0, 0, 10], [0, 0, 16]);
  await expectAccessible(page);
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(drop.x, drop.y, { steps: 3 });
  await expectProgram(page, start.replace('a, 0, 0', 'a, 0, 6'));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectProgram(page, start);
  await dragHandle(page, handleNamed(page, 'Move along z'), [0, 0, 10], [0, 0, 6]);
  await expectProgram(page, start.replace('a, 0, 0', 'a, 0, -4'));
  await dragHandle(page, handleNamed(page, 'Move along x'), [0, 0, 6], [5, 0, 6]);
  await expect(toolLine(page)).toContainText('works this place out');
  await undo(page);
  await expectProgram(page, start);

  await writeProgram(page, `${start}\nmvoe 1`);
  await chooseTool(page, 'Stand on a face');
  await clickScene(page, [0, 0, 20]);
  await expect(toolLine(page)).toContainText('has a mistake');
  await expectProgram(page, `${start}\nmvoe 1`);
});

test('keys alone draw an outline, and move one of its corners', async ({ page }) => {
  await openWith(page, '');
  await page.getByRole('button', { name: 'Point and build' }).focus();
  await press(page, 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(toolLine(page)).toContainText('first corner');
  await modelAtRest(page);
  await press(page, 'Enter', 'ArrowLeft', 'Enter', 'Backspace', 'ArrowRight', 'ArrowRight', 'Enter');
  await press(page, 'ArrowUp', 'Enter', 'Enter');
  await expectProgram(page, /^moveto 0, 0, 0\nmoveto (\d+), 0, 0\nmoveto \1, \1, 0\nextrude 0, 0, 1, 5\n$/);

  await expect(handleNamed(page, /Corner at/).first()).toHaveAttribute('aria-busy', 'false');
  await expect(viewerScene(page)).toBeFocused();
  await press(page, 'm', 'Shift+ArrowLeft', 'ArrowUp', 'Enter');
  await expectProgram(page, /^moveto -\d+, [\d.]+, 0\n/);
  await undo(page);
  await expectProgram(page, /^moveto 0, 0, 0\n/);
});

test('a side that is drawn beside the axis is spun into a solid', async ({ page }) => {
  await openWith(page, '');
  await chooseTool(page, 'Draw a round shape');
  for (const [x, z] of [
    [10, 0],
    [10, 20],
    [0, 30],
    [0, 30],
  ])
    await clickScene(page, [x, 0, z]);
  await expectProgram(
    page,
    'nsides = 48\nmoveto 0, 0, 0\nmoveto 10, 0, 0\nmoveto 10, 0, 20\nmoveto 0, 0, 30\nrevolve 0, 0, 1, 360\n',
  );
});

test('a flat shape that is drawn on a round wall stands out of it', async ({ page }) => {
  await openWith(page, 'place cylinder 40, 15\n');
  await expect(statusLine(page)).toContainText('30 × 30 × 40');
  await chooseTool(page, 'Draw a flat shape');
  await page.getByRole('button', { name: 'Front', exact: true }).click();
  for (const [x, z] of [
    [-5, 10],
    [5, 10],
    [0, 20],
    [-5, 10],
  ])
    await clickScene(page, [x, -15, z]);
  await expect(statusLine(page)).toContainText('30 × 33 × 40');
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

  test('nothing covers the button that puts a tool away', async ({ page }) => {
    await openWith(page, 'place cube 20\n');
    await chooseTool(page, 'Stand on a face', { touch: true });
    await page.locator('.tool-bar').getByRole('button').last().tap();
    await expect(page.locator('.tool-bar[data-covers-view]')).toHaveCount(0);
  });
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });

  test('a finger draws a round shape in Blocks, and drags a corner', async ({ page }) => {
    const touch = { touch: true };
    await openWith(page, '');
    await showView(page, 'Blocks');
    await chooseTool(page, 'Draw a round shape', touch);
    for (const corner of [
      [0, 0, 0],
      [10, 0, 0],
      [0, 0, 10],
      [0, 0, 0],
    ])
      await clickScene(page, corner, touch);
    await expect(statusLine(page)).toContainText(/20\W+20\W+10/);
    await dragHandle(page, handleNamed(page, /z \W*10/), [0, 0, 10], [0, 0, 4], touch);
    await expectProgram(
      page,
      'nsides = 48\nmoveto 0, 0, 0\nmoveto 10, 0, 0\nmoveto 0, 0, 4\nrevolve 0, 0, 1, 360\n',
    );
  });
});
