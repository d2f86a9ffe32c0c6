import {
  expect,
  expectAccessible,
  downloadFrom,
  openApp,
  showView,
  statusLine,
  test,
} from './support/app.js';
import { blockNamed } from './support/blocks.js';
import { textEditor, writeProgram } from './support/text.js';
import { expectDrawn, findTone, viewerAtRest, viewerScene } from './support/viewer.js';

const viewpoint = (page) =>
  page.evaluate(() => JSON.parse(JSON.stringify(document.querySelector('mb-viewer').viewpoint)));
const picked = async (page) => (await textEditor(page).locator('.code-picked').allTextContents()).join('');
const tool = (page, name) => page.locator('mb-viewer').getByRole('button', { name, exact: true });

async function build(page, source, size) {
  await writeProgram(page, source);
  await expect(statusLine(page)).toHaveText(size);
  await viewerAtRest(page);
}

async function drag(page, [x, y], [across, down], button = 'left') {
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  await page.mouse.move(x + across, y + down, { steps: 3 });
  await page.mouse.up({ button });
}

async function middle(page) {
  const { x, y, width, height } = await viewerScene(page).boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the first move shows something, a solid is drawn, and an error dims it', async ({ page }) => {
  await openApp(page);
  await build(page, 'move 10', /no solid yet/i);
  await expectDrawn(page, 'path', 150);
  expect((await findTone(page, 'red')).count).toBeLessThan(1000);

  await build(page, 'cube 20', '20 × 20 × 20 mm');
  await expectDrawn(page, 'red', 20_000);
  await expect(viewerScene(page)).toHaveAccessibleDescription(/red\. It is 20 mm wide/);
  await expectAccessible(page);

  await build(page, 'cube 20 +', /Last working model/);
  expect((await findTone(page, 'red')).count).toBeLessThan(1000);
});

test('orbit, zoom and pan are kept between runs, and a lost model can be found', async ({ page }) => {
  await openApp(page);
  await build(page, 'cube 20', '20 × 20 × 20 mm');
  const fitted = await viewpoint(page);
  await drag(page, await middle(page), [90, 20]);
  await page.mouse.wheel(0, 300);
  await drag(page, await middle(page), [30, 0], 'right');
  const chosen = await viewpoint(page);
  expect(chosen.direction).not.toEqual(fitted.direction);
  expect(chosen.target).not.toEqual(fitted.target);
  expect(chosen.distance).toBeGreaterThan(fitted.distance);

  await build(page, 'cube 15', '15 × 15 × 15 mm');
  expect(await viewpoint(page)).toEqual(chosen);
  await build(page, 'cube 9000', '9000 × 9000 × 9000 mm');
  expect(await viewpoint(page)).toEqual(chosen);
  await tool(page, 'Show my whole model').click();
  await expectDrawn(page, 'red', 20_000);
});

test('clicking a carved face selects its cutter, and a selected line glows', async ({ page }) => {
  await openApp(page);
  await build(
    page,
    'cube 30\nsubtract\n.rgb = {0, 1, 0}\nmoveto 0, 0, 15\nsphere 12\nhome',
    '30 × 30 × 30 mm',
  );
  const hollow = await expectDrawn(page, 'green');
  await page.mouse.click(hollow.inside.x, hollow.inside.y);
  await expect.poll(() => picked(page)).toBe('sphere 12');
  const outline = await expectDrawn(page, 'glow', 300);
  expect(Math.abs(outline.box.left - hollow.box.left)).toBeLessThan(10);

  const { inside } = await findTone(page, 'red');
  await page.mouse.click(inside.x, inside.y);
  await expect.poll(() => picked(page)).toBe('cube 30');
  await expectAccessible(page);

  await textEditor(page).getByText('subtract').click();
  expect((await findTone(page, 'glow')).count).toBeLessThan(20);
  await textEditor(page).getByText('cube').click();
  expect((await expectDrawn(page, 'glow', 300)).box.left).toBeLessThan(hollow.box.left - 20);
});

test('picking leads to a block and back, by pointer and by key', async ({ page }) => {
  await openApp(page);
  await build(page, 'moveto 0, 0, 0\nmove 20\nyaw 90\nmove 30', /no solid yet/i);
  await showView(page, 'Side by side');

  await viewerScene(page).focus();
  for (const key of ['v', 'v']) await page.keyboard.press(key);
  const label = page.locator('.viewer-label.vertex');
  await expect(label).toHaveText('x 0, y 20, z 0');
  const corner = await label.evaluate((element) => element.getBoundingClientRect().toJSON());
  await page.mouse.click(corner.x, corner.y);
  await expect.poll(() => picked(page)).toBe('move 20');
  await page.keyboard.press('n');
  await expect.poll(() => picked(page)).toBe('move 30');
  await expect(blockNamed(page, 'move', 1)).toHaveClass(/chosen/);

  await page.keyboard.press('Escape');
  expect((await findTone(page, 'glow')).count).toBeLessThan(20);
  await blockNamed(page, 'move').click({ position: { x: 20, y: 16 } });
  await expectDrawn(page, 'glow', 300);
});

test('a buried solid is seen and picked through the model, and a turn shows its arc', async ({ page }) => {
  await openApp(page);
  await build(page, 'cube 30\n.rgb = {0, 1, 0}\nyaw 270\nsphere 8', '30 × 30 × 30 mm');
  expect((await findTone(page, 'green')).count).toBeLessThan(1000);
  await tool(page, 'View').click();
  await expectAccessible(page);
  await page.getByRole('menuitemcheckbox', { name: 'See through' }).click();
  const { inside } = await expectDrawn(page, 'green');
  await expect(viewerScene(page)).toHaveAccessibleDescription(/One solid is buried/);
  for (const code of ['sphere 8', 'cube 30']) {
    await page.mouse.click(inside.x + 30, inside.y + 20);
    await expect.poll(() => picked(page)).toBe(code);
  }

  await page.getByRole('button', { name: 'Step through' }).click();
  const scrubber = page.getByRole('slider', { name: 'Step' });
  await scrubber.fill('3');
  await expect(page.locator('.viewer-label.turn')).toHaveText(/270.?°/);
  await expect(scrubber).toHaveAttribute('aria-valuetext', /270.?° to its right/);
  const parked = await viewpoint(page);
  await viewerScene(page).press('r');
  await expect.poll(async () => (await viewpoint(page)).distance).toBeLessThan(0.8 * parked.distance);
  await viewerScene(page).press('r');
  await expect.poll(async () => (await viewpoint(page)).distance).toBeCloseTo(parked.distance);
});

test('the model comes back after a lost context', async ({ page }) => {
  await openApp(page);
  await build(page, 'cube 20', '20 × 20 × 20 mm');
  const graphics = await viewerScene(page)
    .locator('canvas')
    .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
  await graphics.evaluate(async (extension) => {
    extension.loseContext();
    while (!document.querySelector('.viewer-unavailable'))
      await new Promise((resolve) => setTimeout(resolve));
    extension.restoreContext();
  });
  await expectDrawn(page, 'red', 20_000);
  await build(page, '.rgb = {0, 1, 0}\ncube 21', '21 × 21 × 21 mm');
  await expectDrawn(page, 'green', 20_000);
});

test('without WebGL the viewer says so, and the rest works', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });
  await openApp(page);
  await expect(page.getByText(/cannot show 3D pictures/)).toBeVisible();
  await build(page, 'cube 20', '20 × 20 × 20 mm');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await downloadFrom(page, () =>
    page
      .getByRole('dialog')
      .getByRole('button', { name: /^Download/ })
      .click(),
  );
  expect(file.bytes.length).toBe(84 + 12 * 50);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test('one finger turns, two pinch, and a tap picks', async ({ page, context }) => {
    await openApp(page);
    await build(page, 'cube 20', '20 × 20 × 20 mm');
    const device = await context.newCDPSession(page);
    const [x, y] = await middle(page);
    const swipe = async (...moments) => {
      for (const [index, offsets] of [...moments, []].entries()) {
        const type = index === 0 ? 'touchStart' : offsets.length > 0 ? 'touchMove' : 'touchEnd';
        const touchPoints = offsets.map((offset, id) => ({ x: x + offset, y, id }));
        await device.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
    };
    const before = await viewpoint(page);
    await swipe([0], [30], [60]);
    await expect.poll(async () => (await viewpoint(page)).direction.x).toBeLessThan(before.direction.x - 0.2);
    await swipe([-40, 40], [-50, 50], [-60, 60]);
    await expect.poll(async () => (await viewpoint(page)).distance).toBeCloseTo(before.distance / 1.5, 0);
    expect(await picked(page)).toBe('');
    await page.touchscreen.tap(x, y);
    await expect.poll(() => picked(page)).toBe('cube 20');
  });
});
