import { strFromU8, unzipSync } from 'fflate';
import { measureStl } from '../support/measure-stl.js';
import { downloadFrom, expect, expectAccessible, openApp, statusLine, test } from './support/app.js';
import { writeProgram } from './support/text.js';

const dialogOf = (page) => page.getByRole('dialog', { name: 'Export' });
const downloadButton = (page) => dialogOf(page).getByRole('button', { name: 'Download' });
const download = (page) => downloadFrom(page, () => downloadButton(page).click());
const pick = (page, kind) => page.getByRole('radio', { name: kind }).check();

async function openExport(page, source?: string) {
  if (source !== undefined) await writeProgram(page, source);
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(dialogOf(page)).toBeVisible();
}

test.beforeEach(({ page }) => openApp(page));

test('one click gives a clean STL of the newest program, which can then be scaled, stood up and set down', async ({
  page,
}) => {
  await openExport(page, 'moveto 0, 0, 9\n(cuboid 10, 40, 4) - cuboid 2, 2, 9');
  const { name, bytes } = await download(page);
  expect(name).toMatch(/\.stl$/);
  expect(measureStl(bytes)).toMatchObject({ faults: [], min: [-5, -20, 7], volume: expect.closeTo(1584) });
  await expect(page.getByText(`I asked your browser to download “${name}”.`)).toBeVisible();

  await openExport(page);
  await page.getByLabel('Width').fill('wide');
  await expect(dialogOf(page)).toContainText('Type a number');
  await page.getByLabel('Width').fill('2,5');
  await page.getByLabel('Stand it up').check();
  await expect(page.getByLabel('Height', { exact: true })).toHaveValue('10');
  await page.getByLabel('Set it on').check();
  await expect(page.getByRole('img', { name: 'Your model' })).toBeVisible();
  expect(measureStl((await download(page)).bytes)).toMatchObject({
    faults: [],
    min: [0, 0, 0],
    max: [2.5, 1, 10],
  });
});

test('a name tag with two parts exports in every format, by keyboard too', async ({ page }) => {
  await openExport(page, 'part "name"\ntext "Zoë", 10, 3\npart "tag"\nmoveto 12, 5, 0\ncuboid 34, 16, 2');
  await page.getByLabel('One file for each part').check();
  const parts = unzipSync((await download(page)).bytes);
  expect(Object.keys(parts).map((name) => name.split('-').at(-1))).toEqual(['name.stl', 'tag.stl']);
  expect(Object.values(parts).map((bytes) => measureStl(bytes))).toMatchObject([
    { faults: [], shells: 5 },
    { faults: [], shells: 1 },
  ]);

  for (const [kind, mark] of [
    ['3MF', '3dmodel.model'],
    ['OBJ', 'o tag'],
    ['GLB', 'glTF'],
    ['SVG', 'width="44mm"'],
    ['PNG', 'IHDR'],
  ]) {
    await openExport(page);
    await pick(page, kind);
    if (kind === '3MF') await expect(page.getByLabel('Set it on')).toBeChecked();
    if (kind === 'OBJ') await expect(page.getByLabel('Set it on')).not.toBeChecked();
    const { name, bytes } = await download(page);
    expect(name).toMatch(new RegExp(`\\.${kind.toLowerCase()}$`));
    expect(strFromU8(bytes, true)).toContain(mark);
  }

  await openExport(page);
  await expect(downloadButton(page)).toBeFocused();
  expect((await downloadFrom(page, () => page.keyboard.press('Enter'))).name).toMatch(/\.zip$/);
});

test('the print check advises, offers remedies and never blocks', async ({ page }) => {
  const rod = '.radius = 0.2\nmoveto 0, 0\nmoveto 240, 0\ndowel';
  await openExport(page, `${rod}\nmoveto 0, 20\ncube 5\nmoveto 9, 20\nmoveto 9, 30\npolygon`);
  const check = page.getByRole('region', { name: 'Print check' });
  for (const words of [/no thickness/, /2 loose pieces/, /too large/, /mm thick/])
    await expect(check.locator('.worry').filter({ hasText: words })).toBeVisible();
  await expect(downloadButton(page)).toBeEnabled();
  await expectAccessible(page);

  await check.getByText('Your printer').click();
  await check.getByLabel('Bed').selectOption('large');
  await expect(dialogOf(page)).toContainText('things to look at');
  await expect(check).not.toContainText('too large');
  await check.getByLabel('Bed').selectOption('small');
  const showMe = (words) =>
    check.locator('.worry', { hasText: words }).getByRole('button', { name: 'Show me' });
  await showMe('mm thick').click();
  await expect(page.locator('.code-picked')).toHaveText('dowel');
  await showMe('no thickness').click();
  await expect(page.locator('mb-viewer')).toContainText(/open edge/i);

  await openExport(page, 'cuboid 240, 20, 5');
  await check.getByRole('button', { name: 'Shrink to fit' }).click();
  await expect(page.getByLabel('Width')).toHaveValue('170.4');
  await expect(dialogOf(page)).toContainText('The print check found nothing wrong.');
});

test('a broken program, a bare path and a flat plan each say what can be done', async ({ page }) => {
  await expect(statusLine(page)).toContainText('mm');
  await openExport(page, 'cube 5\nmvoe 3');
  await expect(dialogOf(page)).toContainText('Mend your program first. Line 2');
  await expect(downloadButton(page)).toBeDisabled();
  await page.keyboard.press('Escape');

  await openExport(page, 'moveto 0, 0\nmove 30');
  await expect(dialogOf(page)).toContainText('no solid to export');
  await page.keyboard.press('Escape');

  await openExport(page, 'moveto 0, 0\nmoveto 80, 30\nline "hem"');
  await pick(page, 'SVG');
  await expect(page.getByLabel('Width')).toHaveValue('80');
  await expectAccessible(page);
  expect(strFromU8((await download(page)).bytes)).toMatch(/width="90mm" height="40mm".*>hem</s);
});

test('waiting for a file shows progress, and can be cancelled', async ({ page }) => {
  await openExport(page, 'while true\n  x = 1\nend');
  await downloadButton(page).click();
  await expect(dialogOf(page).getByRole('progressbar')).toBeVisible();
  await dialogOf(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(dialogOf(page)).toContainText('Nothing was downloaded');
  await page.keyboard.press('Escape');
  await openExport(page, 'cube 3');
  expect(measureStl((await download(page)).bytes).volume).toBeCloseTo(27);
});
