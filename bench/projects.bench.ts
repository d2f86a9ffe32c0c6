import { readFileSync } from 'node:fs';
import { fingerprintOf } from '../src/projects/thumbnail.js';
import { newWork } from '../src/projects/work.js';
import { benchmark, duration, median, under } from './harness/benchmark.js';
import { inBrowser } from './harness/browser.js';

const RUNS = 5;

/** Writes `count` copies of the one stored project, with its layout and its picture. */
async function fill({ count, fingerprint }) {
  const result = (request) =>
    new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database: IDBDatabase = await result(indexedDB.open('madeup-blocks'));
  const store = database.transaction('records', 'readwrite').objectStore('records');
  const stored = (kind) => result(store.getAll(IDBKeyRange.bound(`${kind}/`, `${kind}0`)));
  const [projects, thumbnails]: { value }[][] = await Promise.all([stored('project'), stored('thumbnail')]);
  const project = projects.find(({ value }) => value.work.source.includes('slider'));
  const thumbnail = thumbnails.find(({ value }) => value.fingerprint === fingerprint);
  for (let number = projects.length; number < count; number++) {
    store.put(
      { ...project, value: { ...project.value, name: `Project ${number}` } },
      `project/copy${number}`,
    );
    store.put(thumbnail, `thumbnail/copy${number}`);
  }
  await new Promise((resolve) => (store.transaction.oncomplete = resolve));
}

/** From the press of the button to the frame after the cards' first picture is in the page. */
async function timeOpening() {
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  document.querySelector<HTMLElement>('.gallery-button').click();
  while (!document.querySelector('.work-card img')) await frame();
  await frame();
  return performance.now() - start;
}

await benchmark('projects gallery', () =>
  inBrowser(async (page) => {
    const work = newWork({ source: readFileSync('examples/01-wavy-vase.mup', 'utf8'), seed: 1 });
    await page.goto('./');
    await page.getByRole('button', { name: 'Projects', exact: true }).click();
    const vase = page.getByRole('listitem').filter({ hasText: 'Wavy vase' });
    await vase.scrollIntoViewIfNeeded();
    await vase.locator('img').waitFor();
    await vase.getByRole('button').click();

    const openWith = async (count: number) => {
      const times = [];
      await page.locator('.blocklyDraggable').first().waitFor();
      await page.evaluate(fill, { count, fingerprint: fingerprintOf(work) });
      for (let run = 0; run < RUNS; run++) {
        // Each opening is the first of its visit, so it includes loading the gallery's code.
        await page.reload();
        await page.getByRole('status').getByText('mm').waitFor();
        await page.locator('.blocklyDraggable').first().waitFor();
        await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
        times.push(await page.evaluate(timeOpening));
      }
      return median(times);
    };
    const few = await openWith(12);
    return {
      ...under('gallery of 500 projects, opened', await openWith(500), 500),
      baseline: `12 projects: ${duration(few)}`,
    };
  }),
);
