import { expect, expectAccessible, openApp, showView, statusLine, test } from './support/app.js';
import { blocksReady } from './support/blocks.js';
import { textEditor } from './support/text.js';

const screens = [
  ['a laptop', 1366, 768],
  ['a tablet on its side', 1024, 768],
  ['a tablet', 820, 1180],
  ['a phone', 390, 844],
  ['a laptop zoomed to 200%', 683, 384],
];

/** The controls that are too small for a finger, or cut off by the side of the screen or of their pane. */
const awkwardControls = (page) =>
  page.locator('button:visible, select:visible, input:visible').evaluateAll((controls) =>
    controls
      .filter((control) => {
        const box = (control.closest('label') ?? control).getBoundingClientRect();
        const room = (control.closest('.pane') ?? document.body).getBoundingClientRect();
        return Math.min(box.width, box.height) < 43.5 || box.left < room.left || box.right > room.right;
      })
      .map((control) => control.outerHTML.replace(/<svg.*<\/svg>|<!--.*?-->/gs, '')),
  );

for (const [name, width, height] of screens) {
  test.describe(name, () => {
    test.use({ viewport: { width, height }, hasTouch: true });

    test('fits, with targets for a finger and nothing for axe to find', async ({ page }) => {
      await openApp(page);
      await blocksReady(page);
      await expect(statusLine(page)).toContainText('mm');
      expect(await awkwardControls(page)).toEqual([]);
      await showView(page, 'Side by side');
      await expect(textEditor(page)).toBeVisible();
      expect(await awkwardControls(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expectAccessible(page);
    });
  });
}
