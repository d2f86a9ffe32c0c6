import { expected, profile } from '../released/samples.js';
import { expect, test } from './support/app.js';
import { blockNamed, blocksReady } from './support/blocks.js';
import { nameField, openFromGallery } from './support/projects.js';
import { expectStep, lessonPanel } from './support/teaching.js';
import { expectProgram } from './support/text.js';

async function fillStorage({ indexedDB: { name, version, store, records }, localStorage: items }) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => request.result.createObjectStore(store);
  await new Promise((resolve) => (request.onsuccess = resolve));
  const transaction = request.result.transaction(store, 'readwrite');
  for (const [key, value] of Object.entries(records)) transaction.objectStore(store).put(value, key);
  await new Promise((resolve) => (transaction.oncomplete = resolve));
  request.result.close();
  for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
}

test('a browser profile from the first release opens where it was left', async ({ page }) => {
  const { opensAt, theme, projectBehindIt, projects, stepWork } = expected['profile.json'];
  await page.goto('./icon.svg');
  await page.evaluate(fillStorage, profile);
  await page.goto('./');

  await expectStep(page, opensAt.step);
  await expect(page.getByText(opensAt.lesson, { exact: true }).first()).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
  await expect(lessonPanel(page).getByText('Look under Solids.')).toBeVisible();
  await expectProgram(page, stepWork.at(-1).source);

  await page.getByRole('button', { name: 'Leave the lesson' }).click();
  await expect(nameField(page)).toHaveValue(projectBehindIt);
  await blocksReady(page);
  await expect(blockNamed(page, projects[0].collapsedBlocks[0])).toHaveClass(/blocklyCollapsed/);
  await expect(blockNamed(page, projects[0].parkedBlocks[0])).toBeVisible();
  await expect(page.getByRole('slider', { name: 'size' })).toHaveValue(String(projects[0].sliders.size));
  await expectProgram(page, projects[0].source);
  await openFromGallery(page, projects[1].name);
  await expectProgram(page, projects[1].source);
});
