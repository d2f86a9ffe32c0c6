import { expect } from './app.js';
import { writeProgram } from './text.js';

export const nameField = (page) => page.getByRole('textbox', { name: 'Project name' });
export const gallery = (page) => page.getByRole('dialog', { name: 'Projects' });
export const cardNames = (page) =>
  gallery(page).locator('.work-cards').first().locator('li:not(.new-card) .work-card-name');

export async function expectSaved(page) {
  await expect(page.locator('.saved-mark')).toHaveAttribute('data-state', 'saved');
}

export async function chooseFromMenu(page, item) {
  await page.getByRole('button', { name: 'Project menu' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function makeProject(page, name, source) {
  await chooseFromMenu(page, 'New project');
  await expect(nameField(page)).toHaveValue(/^New project/);
  await nameField(page).fill(name);
  await writeProgram(page, source);
  await expectSaved(page);
}

export async function openGallery(page) {
  await page.getByRole('button', { name: 'Projects', exact: true }).click();
  await expect(gallery(page).getByRole('button', { name: 'New project' }).first()).toBeVisible();
}

export async function openFromGallery(page, name) {
  if (!(await gallery(page).isVisible())) await openGallery(page);
  await gallery(page).getByRole('button', { name, exact: true }).first().click();
  await expect(gallery(page)).toBeHidden();
}

/** Files are `{ name, bytes }`, as `downloadFrom` gives them. */
export async function pickFiles(page, ...files) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    chooseFromMenu(page, 'Open a file'),
  ]);
  await chooser.setFiles(
    files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
  );
}

export async function dropFiles(target, ...files) {
  const dataTransfer = await target.page().evaluateHandle(
    (given) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of given) transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    files.map(({ name, bytes }) => [name, [...Buffer.from(bytes)]]),
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Writes the given records straight to IndexedDB, and gives all that it then holds. */
export function onDisk(page, records = {}) {
  return page.evaluate(async (records) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('madeup-blocks'));
    const store = database.transaction('records', 'readwrite').objectStore('records');
    for (const [key, value] of Object.entries(records)) store.put(value, key);
    const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    database.close();
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, records);
}

export async function storedProjects(page) {
  return Object.entries(await onDisk(page))
    .filter(([key]) => key.startsWith('project/'))
    .map(([key, { value }]) => ({ key, ...value }));
}

/** Keeps every write waiting, as a slow disk would, until the function that it gives is called. */
export async function holdDisk(page) {
  const hold = await page.evaluateHandle(async () => {
    const request = indexedDB.open('madeup-blocks');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('records', 'readwrite').objectStore('records');
    const hold = { released: false };
    const keepBusy = () => hold.released || (store.count('none').onsuccess = keepBusy);
    await new Promise((resolve) => (store.count().onsuccess = () => resolve(keepBusy())));
    return hold;
  });
  return () => hold.evaluate((hold) => (hold.released = true));
}

/** Gives a function that sets the app's storage quota in bytes or, given nothing, lifts it. */
export async function quotaControl(page, baseURL) {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(baseURL);
  return (quotaSize?) => session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
}
