import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import {
  downloadFrom,
  expect,
  expectAccessible,
  messages,
  openApp,
  showView,
  statusLine,
  test,
} from './support/app.js';
import {
  cardNames,
  chooseFromMenu,
  dropFiles,
  expectSaved,
  gallery,
  makeProject,
  nameField,
  openFromGallery,
  openGallery,
  pickFiles,
  storedProjects,
} from './support/projects.js';
import { expectProgram, textEditor, writeProgram } from './support/text.js';

async function chooseForCard(page, name, item) {
  await page.getByRole('button', { name: `More for ${name}`, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function shareLink(page) {
  await chooseFromMenu(page, 'Share a link');
  return page.getByRole('textbox', { name: 'Link' }).inputValue();
}

test('the gallery renames, copies, searches, bins and puts back', async ({ page }) => {
  await openApp(page);
  await openGallery(page);
  await expect(
    gallery(page).getByRole('listitem').filter({ hasText: 'Open now' }).locator('img'),
  ).toBeVisible();
  await chooseForCard(page, 'My first project', 'Rename');
  await page.getByRole('textbox', { name: 'New name' }).fill('Zoë’s star');
  await page.keyboard.press('Enter');
  await chooseForCard(page, 'Zoë’s star', 'Make a copy');
  await expect(cardNames(page)).toHaveText(['Zoë’s star 2', 'Zoë’s star']);
  await expectAccessible(page);

  await gallery(page).getByRole('searchbox').fill('zoe 2 star');
  await expect(cardNames(page)).toHaveText(['Zoë’s star 2']);
  await gallery(page).getByRole('searchbox').clear();
  await chooseForCard(page, 'Zoë’s star', 'Move to the bin');
  await expect(cardNames(page)).toHaveText(['Zoë’s star 2']);
  await expect(page.locator('.project-name input')).toHaveValue('Zoë’s star 2');
  await page.getByRole('button', { name: 'Bin 1' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Put back' }).click();
  await page.getByRole('button', { name: 'Mine 2' }).click();

  await chooseForCard(page, 'Zoë’s star', 'Move to the bin');
  await page.getByRole('button', { name: 'Bin 1' }).click();
  await page.getByRole('button', { name: 'Delete for ever' }).click();
  await page
    .getByRole('dialog', { name: 'Delete for ever' })
    .getByRole('button', { name: 'Delete for ever' })
    .click();
  await expect(page.getByText('The bin is empty.')).toBeVisible();
  expect(await storedProjects(page)).toMatchObject([{ name: 'Zoë’s star 2' }]);
});

test('an example opens as a copy by keyboard, and its slider is saved', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Projects', exact: true }).press('Enter');
  await page.getByRole('button', { name: /^Examples/ }).press('Enter');
  await gallery(page).getByRole('button', { name: 'Wavy vase' }).press('Enter');
  await expect(nameField(page)).toHaveValue('Wavy vase');
  await page.getByRole('slider', { name: 'height' }).press('End');
  await expect(statusLine(page)).toContainText('× 160');
  await page.reload();
  await expect(statusLine(page)).toContainText('× 160');

  await page.getByRole('button', { name: 'Project menu' }).press('Enter');
  await expect(page.getByRole('menuitem', { name: 'New project' })).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('menuitem', { name: 'Back up everything' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Project menu' })).toBeFocused();
});

test('history brings back an emptied project after a reload, and that can be undone', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'cube 12\nsphere 7');
  await writeProgram(page, '-- oops');
  await expectSaved(page);
  await page.reload();
  await chooseFromMenu(page, 'History');
  await expect(page.getByRole('radio')).toHaveCount(2);
  await expect(page.getByRole('group', { name: 'The code of this version' })).toContainText('+ cube 12');
  await expect(page.locator('.history-preview img')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Go back to this version' }).click();
  await expectProgram(page, 'cube 12\nsphere 7');
  await page.keyboard.press('ControlOrMeta+z');
  await expectProgram(page, '-- oops');
});

test('a project with a hostile name goes out as a file and comes back whole', async ({ page }) => {
  const name = '../<img src=x onerror=alert(1)>=1+1';
  await openApp(page);
  await makeProject(page, name, 'cube 5');
  await showView(page, 'Side by side');
  await expect(page.locator('.blocklyBlockCanvas .blocklyDraggable').first()).toBeVisible();
  const file = await downloadFrom(page, () => chooseFromMenu(page, 'Save as a file'));
  const text = await downloadFrom(page, () => chooseFromMenu(page, 'Save as plain text'));
  expect([text.name, `${text.bytes}`]).toEqual(['img src=x onerror=alert(1) =1+1.mup', 'cube 5']);

  await dropFiles(textEditor(page), { ...file, name: 'renamed by an iPad.txt' });
  await expect(nameField(page)).toHaveValue(`${name} 2`);
  const [first, second] = (await storedProjects(page)).filter((project) => project.name.startsWith(name));
  expect(first.work).toEqual(second.work);
  await openGallery(page);
  await expect(cardNames(page)).toHaveText([`${name} 2`, name, 'My first project']);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test('of several files, each is known by its content and a bad one spoils no other', async ({ page }) => {
  await openApp(page);
  await pickFiles(
    page,
    { name: 'archive', bytes: readFileSync('test/projects/frozen/original-archive.json') },
    { name: 'photo.mup', bytes: '\x89PNG\0\0\0\rIHDR' },
    {
      name: 'class.zip',
      bytes: zipSync({ 'class/notepad.mup': Buffer.from('\ufeffcube 9\r\n', 'utf16le') }),
    },
    { name: 'huge.mup', bytes: Buffer.alloc(20_000_001, 'a') },
  );
  await expect(cardNames(page)).toHaveText(['notepad', 'My first project', 'old blocks', 'ring']);
  const alerts = gallery(page).getByRole('alert');
  await expect(alerts).toContainText([
    /kept them as comments in “old blocks”/,
    /“huge.mup”. It is too big.*“photo.mup”. It is not a project/,
  ]);
  await openFromGallery(page, 'notepad');
  await expect(statusLine(page)).toContainText('9 × 9 × 9');
});

test('a library follows its project, and travels in a link without meeting a namesake', async ({
  page,
  browser,
}) => {
  await openApp(page);
  await makeProject(page, 'Gears', 'to tooth = 3');
  await makeProject(page, 'Clock', 'import "gears" as g\nprint g.tooth * 11');
  await expect(messages(page)).toContainText('33');
  await openFromGallery(page, 'Gears');
  await writeProgram(page, 'to tooth = 4');
  await openFromGallery(page, 'Clock');
  await expect(messages(page)).toContainText('44');
  const link = await shareLink(page);
  await expectAccessible(page);

  const friend = await browser.newPage();
  await openApp(friend);
  await makeProject(friend, 'gears', 'to tooth = 5');
  await friend.goto(link);
  await expect(messages(friend)).toContainText('44');
  await friend.reload();
  await expect(messages(friend)).toContainText('44');
  expect(await storedProjects(friend)).toHaveLength(3);
  await chooseFromMenu(friend, 'Libraries');
  await expect(friend.getByText('A copy that came with this project.')).toBeVisible();
  await expectAccessible(friend);
  await friend.getByRole('button', { name: 'Use mine instead' }).click();
  await expect(messages(friend)).toContainText('55');
  await friend.close();
});

test('a link opens on a first visit, and one that is cut off says so', async ({ page }) => {
  const link = readFileSync('test/projects/frozen/link.txt', 'utf8').trim();
  await openApp(page, link);
  await expect(nameField(page)).toHaveValue('Zoë’s clock');
  await expect(statusLine(page)).toContainText('35 × 35 × 35');
  await page.goto('about:blank');
  await openApp(page, link.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('This link is cut off');
  expect(await storedProjects(page)).toMatchObject([{ name: 'Zoë’s clock' }]);
});

test('a program in another language arrives as blocks, with the library that was picked beside it', async ({
  page,
}) => {
  const sample = (name) => ({ name, bytes: readFileSync(`test/formats/programs/${name}`) });
  await openApp(page);
  await pickFiles(page, sample('stack.s3d'));
  await expect(page.getByRole('alert')).toContainText(/“stack.s3d”. Line \d+: .*washers/);
  await pickFiles(page, sample('stack.s3d'), sample('washers.s3d'));
  await expect(nameField(page)).toHaveValue('stack');
  await expect(
    page.locator('.blocklyBlockCanvas').getByText('part', { exact: false }).first(),
  ).toBeAttached();
  await expect(statusLine(page)).toContainText('mm');
});

test('a dropped lesson takes the bench, outlasts a reload, and gives way to the project', async ({
  page,
}) => {
  await openApp(page);
  await writeProgram(page, 'cube 3');
  const bytes = readFileSync('test/teaching/frozen/coaster.lesson.md');
  await dropFiles(textEditor(page), { name: 'from the teacher.txt', bytes });
  await expect(nameField(page)).toBeHidden();
  await writeProgram(page, 'move 77');
  await page.reload();
  await expectProgram(page, 'move 77');
  await chooseFromMenu(page, 'Back to my project');
  await expectProgram(page, 'cube 3');
  await page.reload();
  await expect(nameField(page)).toHaveValue('My first project');
});
