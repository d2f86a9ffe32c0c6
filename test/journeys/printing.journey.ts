import { measureStl } from '../support/measure-stl.js';
import { downloadFrom, expect, expectAccessible, openApp, test } from './support/app.js';
import { buttonIn } from './support/teaching.js';
import { expectProgram, writeProgram } from './support/text.js';
import { expectDrawn, findTone } from './support/viewer.js';

const verdict = (page) => page.locator('mb-verdict-button button');
const panel = (page) => page.getByRole('region', { name: 'Print check' });

const TABLE = 'cuboid 10, 10, 30\nmoveto 0, 0, 16\ncuboid 50, 50, 4';

test('a table is marked, turned over, watched layer by layer and exported that way', async ({ page }) => {
  await openApp(page);
  await expect(verdict(page)).toHaveText(/Should print\s+\d+ min/);
  await writeProgram(page, TABLE);
  await expect(verdict(page)).toContainText('Needs supports');
  await verdict(page).click();
  await buttonIn(panel(page), 'Show me').click();
  await expect(page.locator('.code-picked')).toHaveText('cuboid 50, 50, 4');
  await expect(buttonIn(panel(page), 'Print it this way')).toBeVisible();
  await expectAccessible(page);

  await buttonIn(panel(page), 'Print it this way').click();
  await expect(verdict(page)).toHaveText(/Should print.*turned/s);
  const whole = await expectDrawn(page);
  const layers = panel(page).getByRole('slider', { name: 'Layers' });
  await layers.press('Home');
  await expect(layers).toHaveAttribute('aria-valuetext', 'Layer 1 of 165');
  await expect.poll(async () => (await findTone(page, 'red')).count).toBeLessThan(whole.count / 3);
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toBeFocused();

  await buttonIn(page, 'Export').click();
  await expect(buttonIn(panel(page), 'Turn it back')).toBeVisible();
  const { bytes } = await downloadFrom(page, () => buttonIn(page, 'Download').click());
  expect(measureStl(bytes)).toMatchObject({ faults: [], min: [0, 0, 0], max: [50, 50, 33] });
  // Every corner of the top, and none of the leg, is now on the bed.
  const corners = Array.from({ length: 3 * bytes.readUInt32LE(80) }, (_, corner) =>
    [0, 8].map((axis) => bytes.readFloatLE(96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3) + axis)),
  );
  expect(new Set(corners.filter(([, z]) => z < 0.01).map(([x]) => Math.round(x)))).toEqual(new Set([0, 50]));
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1106 }, hasTouch: true });

  test('a ball is cut flat in one step, and a real print corrects the time for good', async ({ page }) => {
    await openApp(page);
    await writeProgram(page, 'sphere 15');
    await expect(verdict(page)).toContainText('May not print');
    await verdict(page).tap();
    await buttonIn(panel(page), 'Cut it flat').tap();
    await expectProgram(page, /^sphere 15\ncutbase [\d.]+\n$/);
    await expect(verdict(page)).toContainText('Should print');

    await panel(page).getByText('Your printer').tap();
    await buttonIn(panel(page), 'Correct from a real print').tap();
    await page.getByLabel('Hours').fill('1');
    await page.keyboard.press('Enter');
    await expect(verdict(page)).toHaveText(/Should print\s+1 h\s*$/);
    await page.reload();
    await expect(verdict(page)).toHaveText(/Should print\s+1 h\s*$/);
  });
});
