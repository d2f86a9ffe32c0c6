import { expect, messages, openApp, test } from './support/app.js';
import { writeProgram } from './support/text.js';

test('the deepest programs run in the worker, and deeper ones get a message', async ({ page }) => {
  const nested = `${'(0 + 1 * '.repeat(190)}down n - 1${')'.repeat(190)}`;
  const down = (calls) => `to down n = if n == 1 then 1 else 1 + ${nested}\nprint "depth " + down ${calls}`;
  await openApp(page);
  await writeProgram(page, down(1000));
  await expect(messages(page)).toContainText('depth 1000');
  await writeProgram(page, down(1001));
  await expect(messages(page)).toContainText('more than 1,000 calls');
  await writeProgram(page, `print ${'('.repeat(5000)}1`);
  await expect(messages(page)).toContainText('more than 200 things');
});

test('a seed gives the same numbers as it does in Node', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'seed = 1\nprint 5 of random 1, 100');
  await expect(messages(page)).toContainText('{55, 11, 84, 25, 68}');
});
