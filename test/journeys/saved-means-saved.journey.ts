import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { downloadFrom, expect, expectAccessible, openApp, showView, test } from './support/app.js';
import { blockNamed, blocksReady, dragBlock } from './support/blocks.js';
import {
  cardNames,
  chooseFromMenu,
  expectSaved,
  gallery,
  makeProject,
  nameField,
  onDisk,
  openFromGallery,
  openGallery,
  pickFiles,
  storedProjects,
} from './support/projects.js';
import { buttonIn, coasterText, dialogNamed, expectStep, lessonFile, openDesk } from './support/teaching.js';
import { expectProgram, readProgram, writeProgram } from './support/text.js';

const MINE = 'move 17\nyaw 45\nmove 23\n';

async function openCoaster(page) {
  await openApp(page);
  await pickFiles(page, lessonFile());
  await expectStep(page, 'Walk a square');
}

/** Lets a journey close the page's connections, and refuse new ones, as Safari may. */
function watchConnections(page) {
  return page.addInitScript(() => {
    const open = indexedDB.open.bind(indexedDB);
    const connections = [];
    indexedDB.open = (name) => {
      if (sessionStorage.refuse) throw new DOMException('', 'UnknownError');
      const request = open(name);
      request.addEventListener('success', () => connections.push(request.result));
      return request;
    };
    window.dropConnections = (refuse) => {
      sessionStorage.refuse = refuse ? 'yes' : '';
      for (const connection of connections) connection.close();
    };
  });
}
const dropConnections = (page, refuse) => page.evaluate((refuse) => window.dropConnections(refuse), refuse);

test('a step’s work comes back after it is thrown away, started again or typed over', async ({ page }) => {
  await openCoaster(page);
  const starter = await readProgram(page);
  await writeProgram(page, MINE);
  await showView(page, 'Blocks');
  await blocksReady(page);
  const throwAway = () => dragBlock(page, blockNamed(page, 'move'), { at: { x: 10, y: 200 } });
  await throwAway();
  await page.locator('.notices .note', { hasText: 'You deleted 3 blocks.' }).getByText('Undo').click();
  await expect(blockNamed(page, 'yaw')).toBeVisible();
  await throwAway();
  await page.reload();
  await buttonIn(page, 'History of this step').click();
  await expectAccessible(page);
  await buttonIn(page, 'Go back to this version').click();
  await expectProgram(page, MINE);

  await page.getByRole('textbox', { name: /program/i }).press('ControlOrMeta+End');
  await page.keyboard.type('yaw 1');
  await buttonIn(page, 'Start this step again').click();
  await expectProgram(page, starter);
  await buttonIn(page, 'Skip to the next step').click();
  await expect(page.getByText('This step is back at its start')).toHaveCount(0);
  await buttonIn(page, 'Step before').click();
  await expectStep(page, 'Walk a square');
  await chooseFromMenu(page, 'History');
  await buttonIn(page, 'Go back to this version').click();
  await expectProgram(page, `${MINE}yaw 1`);
});

test('a teacher’s draft has a history', async ({ page }) => {
  await openApp(page);
  await openDesk(page);
  await buttonIn(page, /Write a lesson/).click();
  const notes = page.getByRole('textbox', { name: 'Teacher’s notes' });
  await notes.fill('Bring the callipers and some spare filament.');
  await notes.fill('x');
  await page.reload();
  await openDesk(page);
  await buttonIn(page, 'Edit').click();
  await buttonIn(dialogNamed(page, 'Lesson editor'), 'History').click();
  await buttonIn(page, 'Go back to this version').click();
  await expect(notes).toHaveValue('Bring the callipers and some spare filament.');
});

test('the pupils’ copy of a lesson does not replace the teacher’s unasked', async ({ page }) => {
  await openCoaster(page);
  await pickFiles(page, lessonFile(readFileSync('test/teaching/frozen/coaster-for-class.lesson.md', 'utf8')));
  const question = dialogNamed(page, 'Replace the copy that is here?');
  await expect(question).toBeVisible();
  // Long enough for a slow opening to be announced.
  await page.waitForTimeout(500);
  await expect(page.getByText('Opening your files')).toHaveCount(0);
  await buttonIn(question, 'Cancel').click();
  await expectSaved(page);
  expect((await onDisk(page))['lesson/square-coaster'].value.text).toBe(coasterText);
});

test('a dropped connection costs nothing, and an unreadable disk is never called empty', async ({ page }) => {
  await watchConnections(page);
  await openApp(page);
  await makeProject(page, 'Kite', 'cube 3');
  await pickFiles(page, lessonFile());
  await expectStep(page, 'Walk a square');
  await writeProgram(page, MINE);
  await buttonIn(page, 'Skip to the next step').click();
  await expect(buttonIn(page, 'Step before')).toBeEnabled();
  await expectSaved(page);
  const backUp = () => downloadFrom(page, () => chooseFromMenu(page, 'Back up everything'));
  const handIn = async () => {
    await page.getByLabel('Your name').fill('Ada');
    return JSON.parse(String((await downloadFrom(page, () => page.keyboard.press('Enter'))).bytes));
  };

  await dropConnections(page, false);
  expect(Object.keys(unzipSync((await backUp()).bytes))).toContain('programs/Kite.mup');
  await dropConnections(page, false);
  await buttonIn(page, 'Hand in').click();
  const whole = await handIn();
  expect([whole.steps[0].work.source, whole.incomplete]).toEqual([MINE, undefined]);

  await dropConnections(page, true);
  const part = await backUp();
  expect(part.name).toContain('incomplete');
  await expect(page.getByText(/This backup is not whole.*“Kite”/)).toBeVisible();
  await buttonIn(page, 'Hand in').click();
  await expect(dialogNamed(page, 'Hand in')).toContainText('may lack your work on “Walk a square”');
  expect((await handIn()).incomplete).toBe(true);

  await dropConnections(page, false);
  await openFromGallery(page, 'Kite');
  await pickFiles(page, part);
  await expect(page.getByText(/That backup was not whole.*“Kite”/)).toBeVisible();

  await dropConnections(page, true);
  await page.reload();
  await openGallery(page);
  await expect(gallery(page)).toContainText('some projects may not be shown');
  await dropConnections(page, false);
  await expect(nameField(page)).toHaveValue('Kite');
  await openGallery(page);
  await expect(cardNames(page)).toHaveText(['Kite', 'My first project']);
});

test('a tab is told when another bins its project or starts its lesson afresh', async ({ page, context }) => {
  await openApp(page);
  await makeProject(page, 'Kite', 'cube 3');
  const other = await context.newPage();
  await openApp(other);
  await openGallery(other);
  await buttonIn(other, 'More for Kite').click();
  await other.getByRole('menuitem', { name: 'Move to the bin' }).click();
  await expect(buttonIn(page, 'In the bin')).toBeVisible();
  await buttonIn(page, 'Put it back').click();
  await expectSaved(page);
  await expect(cardNames(other)).toContainText(['Kite']);

  await pickFiles(page, lessonFile());
  await expectStep(page, 'Walk a square');
  const starter = await readProgram(page);
  await writeProgram(page, MINE);
  await expectSaved(page);
  await other.keyboard.press('Escape');
  await buttonIn(other, 'Lessons').click();
  await buttonIn(other, 'Start a lesson afresh').click();
  await buttonIn(other, 'Keep the work and start afresh').click();
  await expect(page.getByRole('alert')).toContainText('started afresh');
  await expectProgram(page, starter);
  await expectStep(other, 'Walk a square');
  await writeProgram(other, 'move 99');
  await expectProgram(page, 'move 99');
  expect((await storedProjects(page)).filter(({ work }) => work.source === MINE)).toHaveLength(1);
});

test('what is typed in an open field outlasts a reload, and an input method keeps its keys', async ({
  page,
}) => {
  const field = page.locator('.blocklyHtmlInput');
  const openField = async (block, words) => {
    await showView(page, 'Blocks');
    await blocksReady(page);
    await blockNamed(page, block).getByText(words).first().click({ force: true });
  };
  await openApp(page);
  await writeProgram(page, 'to tower\n  move 1\nend\ntower\n');
  await openField('define', 'tower');
  await page.keyboard.type('hut');
  await page.keyboard.press('Escape');
  await expect.poll(async () => (await storedProjects(page))[0].work.source).toContain('to tower');

  await openField('define', 'tower');
  await page.keyboard.type('big');
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  for (const key of ['Escape', 'Enter']) {
    await compose('と');
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await (key === 'Enter' ? session.send('Input.insertText', { text: '塔' }) : compose(''));
    await expect(field).toBeFocused();
  }
  await expect(field).toHaveValue('big塔');
  await page.reload();
  await expectProgram(page, 'to big塔\n  move 1\nend\nbig塔\n');

  await writeProgram(page, 'print "first"\n');
  await openField('print', 'first');
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await page.keyboard.type('before the next frame');
  await page.reload();
  await expectProgram(page, 'print "before the next frame"\n');

  const long = `move ) ${'yaw 1 '.repeat(10)}`.trim();
  for (const [source, editor] of [
    ['move )', field],
    [long, page.getByRole('textbox', { name: 'Words' })],
  ]) {
    await writeProgram(page, source);
    await openField('raw', /move/);
    await editor.fill('cube 42');
    await page.reload();
    await expect.poll(() => readProgram(page)).toContain('cube 42');
  }
});
