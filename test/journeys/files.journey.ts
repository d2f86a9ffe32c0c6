import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { encode } from '../formats/code-pages/measure.js';
import { expect, expectAccessible, openApp, test } from './support/app.js';
import { pickFiles } from './support/projects.js';
import { buttonIn, chooseFiles, dialogNamed, openDesk } from './support/teaching.js';
import { expectProgram } from './support/text.js';

const question = (page) => dialogNamed(page, 'Which letters look right?');

/** A drop from the desktop, which unlike a scripted one can hold folders. */
async function dropPaths(page, ...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
}

test('a program in a doubtful code page is chosen by preview, or left unopened', async ({ page }) => {
  const file = { name: 'name.mup', bytes: encode('print "Gergő"', 'windows-1250') };
  await openApp(page);
  await pickFiles(page, file);
  await buttonIn(question(page), 'Cancel').click();
  await expect(page.getByRole('alert')).toContainText('not sure of its letters');
  await pickFiles(page, file);
  await buttonIn(question(page), 'None of these').click();
  await question(page)
    .getByRole('radio', { name: /^Gergő/ })
    .check();
  await buttonIn(question(page), 'Open').click();
  await expectProgram(page, 'print "Gergő"');
});

test('a dropped folder of zips, e-mails and old code pages is marked, after one question', async ({
  page,
}, info) => {
  const folder = info.outputPath('Class');
  mkdirSync(`${folder}/late`, { recursive: true });
  for (const name of ['attached.eml', 'streamed-with-a-3mf.zip', 'fob.lesson.md']) {
    writeFileSync(`${folder}/${name}`, readFileSync(`test/files/samples/hand-ins/${name}`));
  }
  const clean = readFileSync('test/files/samples/hand-ins/clean.hand-in.json', 'utf8');
  for (const [index, name] of ['Gergő', 'Ernő', 'Benő'].entries()) {
    writeFileSync(`${folder}/late/${index}.json`, encode(clean.replace('Zoë Müller', name), 'windows-1250'));
  }
  const incomplete = { ...JSON.parse(clean), name: 'Di', steps: [], incomplete: true };
  writeFileSync(`${folder}/di.txt`, `Hi miss\n${JSON.stringify(incomplete)}\nBye`);
  await openApp(page);
  await dropPaths(page, folder);
  await expect(question(page).getByRole('group')).toHaveCount(3);
  await question(page)
    .getByRole('radio', { name: /^Gergõ/ })
    .check();
  await expect(question(page).getByRole('radio', { name: /^Ernõ/ })).toBeChecked();
  await question(page)
    .getByRole('radio', { name: /^Gergő/ })
    .check();
  await expectAccessible(page);
  await buttonIn(question(page), 'Open').click();
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  for (const name of ['Gergő', 'Ernő', 'Benő', 'Zoë Müller'])
    await expect(row(name)).toContainText('3 of 3', { timeout: 30_000 });
  await expect(row('07-name-tag.3mf')).toContainText('3D model');
  await expect(row('steps may be missing')).toContainText('May be missing');
});

test('a backup that was not whole says what it lacks when it is restored', async ({ page }) => {
  const files = unzipSync(readFileSync('test/projects/frozen/backup.zip'));
  const manifest = Buffer.from(JSON.stringify({ version: 1, missing: ['Kite'] }));
  await openApp(page);
  await pickFiles(page, {
    name: 'b.zip',
    bytes: zipSync({ ...files, 'madeup-blocks-backup.json': manifest }),
  });
  await expect(page.getByRole('alert').filter({ hasText: 'not whole' })).toContainText('Kite');
});

test('the desk reads a lesson’s code page, and names a Word file', async ({ page }) => {
  await openApp(page);
  await openDesk(page);
  const files = ['windows-1251.txt', 'word.docx'].map((name) => ({
    name,
    bytes: readFileSync(`test/files/samples/lessons/${name}`),
  }));
  await chooseFiles(buttonIn(page, /Add a lesson file/), ...files);
  await expect(page.getByRole('group', { name: 'Брелок' })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('word processor');
});
