import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import {
  downloadFrom,
  expect,
  expectAccessible,
  openApp,
  statusLine,
  test,
  watchForFaults,
} from './support/app.js';
import { blockNamed, dragBlockIn, setNumber } from './support/blocks.js';
import { dropFiles, makeProject, nameField, storedProjects } from './support/projects.js';
import {
  buttonIn,
  chooseFiles,
  dialogNamed,
  expectPassed,
  expectStep,
  handInFile,
  lessonFile,
  lessonPanel,
  openDesk,
} from './support/teaching.js';
import { expectProgram, writeProgram } from './support/text.js';

const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 40\n  yaw 90\nend\n';
const rowOf = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

async function freshProfile(browser, baseURL) {
  const context = await browser.newContext({ baseURL });
  return { page: await context.newPage(), faults: watchForFaults(context, baseURL) };
}

test('a lesson is written, handed out, solved with blocks, handed in and marked', async ({
  page,
  browser,
  baseURL,
}) => {
  await openApp(page);
  await makeProject(
    page,
    'Answer',
    'moveto 0, 0, 0\nmoveto 25, 0, 0\nmoveto 25, 25, 0\nmoveto 0, 25, 0\nextrude 0, 0, 1, 5\n',
  );
  await openDesk(page);
  await buttonIn(page, /Write a lesson/).click();
  const editor = dialogNamed(page, 'Lesson editor');
  await editor.getByLabel('Lesson title').fill('Tiles: part #1');
  await editor.getByLabel('Toolbox').selectOption('1');
  await buttonIn(editor, '1. Step 1').click();
  await editor.getByLabel('Step title').fill('Make a tile');
  await editor.getByLabel('Instructions').fill('Make a **square** tile. ');
  await chooseFiles(buttonIn(editor, 'Add a picture'), {
    name: 'a.png',
    bytes: readFileSync('public/icon-192.png'),
  });
  await page.getByLabel('Describe the picture').fill('A badge');
  await page.keyboard.press('Enter');
  await expect(editor.getByRole('img', { name: 'A badge' })).toBeVisible();
  await buttonIn(editor, 'Add a check').click();
  await editor.getByLabel('Your message').fill('Make it 25 wide and 5 thick.');
  await expect(editor).toContainText('has checks but no solution');
  await buttonIn(editor.getByRole('group', { name: 'Solution' }), 'Use my current program').click();
  await buttonIn(editor.getByRole('group', { name: 'Starter' }), 'Build it with blocks').click();
  await dragBlockIn(page, 'Loops', 'repeat');
  await dragBlockIn(page, 'Move', 'yaw', { inside: blockNamed(page, 'repeat') });
  await buttonIn(page, 'Back to the lesson editor').click();
  await expect(editor.getByRole('textbox', { name: 'Starter' })).toHaveValue('repeat 4\n  yaw 90\nend\n');

  await page.reload();
  await openDesk(page);
  await buttonIn(page.getByRole('group', { name: 'Tiles: part #1' }), 'Hand out').click();
  await expect(dialogNamed(page, 'Hand out')).toContainText('The self-test passed');
  const lesson = await downloadFrom(page, () => buttonIn(page, 'Download the file').click());
  expect(String(lesson.bytes)).not.toContain('extrude');

  const { page: pupil, faults } = await freshProfile(browser, baseURL);
  await openApp(pupil);
  await dropFiles(pupil.locator('body'), lesson);
  await expectStep(pupil, 'Make a tile');
  await expect(lessonPanel(pupil).getByRole('img', { name: 'A badge' })).toBeVisible();
  await expect(buttonIn(pupil, 'Show the ghost')).toBeVisible();
  await dragBlockIn(pupil, 'Move', 'move', { inside: blockNamed(pupil, 'repeat') });
  await dragBlockIn(pupil, 'Solids', 'extrude', { under: blockNamed(pupil, 'repeat') });
  await setNumber(pupil, blockNamed(pupil, 'extrude'), '5', { nth: 3 });
  await buttonIn(pupil, 'Check my work').click();
  await expect(lessonPanel(pupil)).toContainText('You are missing 36% of the shape.');
  await setNumber(pupil, blockNamed(pupil, 'move'), '25');
  await expectPassed(pupil);
  await buttonIn(pupil, 'Hand in').click();
  await pupil.getByLabel('Your name').fill('Zoë');
  const work = await downloadFrom(pupil, () => buttonIn(pupil, 'Download my work').click());
  expect(faults).toEqual([]);
  await pupil.context().close();

  await page.keyboard.press('Escape');
  await dropFiles(dialogNamed(page, 'Teacher’s desk'), work);
  await expect(rowOf(page, 'Zoë')).toContainText('1 of 1');
  await expect(rowOf(page, 'Zoë').locator('img')).toBeVisible();
});

test('thirty hand-ins are marked, and a bad or endless one spoils only its row', async ({ page }) => {
  const pupils = Array.from({ length: 26 }, (_, index) =>
    handInFile(`Pupil ${index + 1}`, { square: SQUARE, solid: `cuboid 40, 40, ${index % 2 ? 4 : 3}` }),
  );
  const odd = [
    handInFile('Endless', { square: 'while true 1', solid: 'while true 1' }),
    handInFile('=1+1 <b>', { square: SQUARE }, 'formula.json'),
    handInFile('Pupil 1', { solid: 'cube 3' }, 'namesake.json'),
    { name: 'cut.json', bytes: pupils[0].bytes.slice(0, 80) },
  ];
  await openApp(page);
  await makeProject(page, 'Mine', 'sphere 5');
  const projects = await storedProjects(page);
  await openDesk(page);
  await buttonIn(page, /Mark hand-ins/).click();
  await chooseFiles(buttonIn(page, 'Add hand-ins'), ...pupils, ...odd);
  await chooseFiles(buttonIn(page, 'Add the lesson file'), lessonFile());
  await buttonIn(page, 'Cancel').click();
  await expect(rowOf(page, 'Endless')).toContainText('Waiting');
  await buttonIn(page, 'Mark the rest').click();
  await expect(dialogNamed(page, 'Marking')).toContainText(
    '29 pupils · 13 passed every step · 1 file not marked',
    { timeout: 90_000 },
  );
  await expect(rowOf(page, 'Endless')).toContainText(/0 of 2\s+Error\s+Error/);
  await expect(rowOf(page, 'cut.json')).toContainText('cut off');
  await expectAccessible(page);

  const csv = (await downloadFrom(page, () => buttonIn(page, /CSV/).click())).bytes.toString('utf16le');
  expect(csv).toContain(`"'=1+1 <b>"\t"Passed"\t"Not started"\t1\t2`);
  expect(csv.trim().split('\r\n')).toHaveLength(31);
  const models = Object.keys(
    unzipSync((await downloadFrom(page, () => buttonIn(page, /STLs/).click())).bytes),
  );
  expect(models).toHaveLength(27);
  expect(models).toEqual(expect.arrayContaining(['Pupil 1.stl', 'Pupil 1 (2).stl', 'Pupil 26.stl']));

  await expect(rowOf(page, 'Pupil 1 namesake.json')).toContainText('0 of 2');
  await buttonIn(page, 'Take namesake.json off the table').click();
  await expect(dialogNamed(page, 'Marking')).toContainText('28 pupils');
  await expect(rowOf(page, 'Pupil 1')).toContainText('2 of 2');

  await buttonIn(page, 'Not yet: open step 2 of Pupil 2').click();
  await expect(statusLine(page)).toContainText('40 × 40 × 4');
  await expect(page.locator('mb-pupils-work')).toContainText('You have 33% extra.');
  await expectAccessible(page);
  await writeProgram(page, 'cube 1');
  await buttonIn(page, 'Back to marking').click();
  await expect(rowOf(page, 'Pupil 2')).toContainText('1 of 2');
  await page.keyboard.press('Escape');
  await expect(nameField(page)).toHaveValue('Mine');
  await expectProgram(page, 'sphere 5');
  expect((await storedProjects(page)).map(({ work }) => work.source)).toEqual(
    projects.map(({ work }) => work.source),
  );
});

test('a lesson goes out as a link and as a worksheet, from screens that are clean under axe', async ({
  page,
  browser,
  baseURL,
}) => {
  await openApp(page);
  await openDesk(page);
  await chooseFiles(buttonIn(page, /Add a lesson file/), lessonFile());
  const coaster = page.getByRole('group', { name: 'A square coaster' });
  await expect(coaster).toBeVisible();
  await expectAccessible(page);

  await buttonIn(coaster, 'Worksheet').click();
  const sheet = page.locator('.sheet');
  await expect(sheet.getByRole('img', { name: 'What this step makes' })).toHaveCount(2);
  await expect(sheet).not.toContainText('360 degrees');
  await page.getByLabel('Solutions and notes').check();
  await expect(sheet).toContainText('360 degrees');
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(sheet).toBeVisible();
  for (const other of [page.locator('mb-app'), coaster, buttonIn(page, 'Print')])
    await expect(other).toBeHidden();
  expect(String(await page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(2);
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');

  await buttonIn(coaster, 'Edit').click();
  await buttonIn(page, '1. Walk a square').click();
  await expect(dialogNamed(page, 'Lesson editor')).toContainText('The self-test passed');
  await expectAccessible(page);
  await buttonIn(page, 'Try it').click();
  await expectStep(page, 'Walk a square');
  await buttonIn(page, 'Back to the lesson editor').click();
  await buttonIn(dialogNamed(page, 'Lesson editor'), 'Hand out').click();
  await expectAccessible(page);
  await buttonIn(page, 'Make a link').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const { page: pupil, faults } = await freshProfile(browser, baseURL);
  await pupil.goto(link);
  await expectStep(pupil, 'Walk a square');
  await writeProgram(pupil, SQUARE);
  await expectPassed(pupil);
  expect(faults).toEqual([]);
  await pupil.context().close();
});

test('the editor claims no pass for an empty lesson, and suits the first check to a path', async ({
  page,
}) => {
  await openApp(page);
  await writeProgram(page, SQUARE);
  await openDesk(page);
  await buttonIn(page, /Write a lesson/).click();
  const editor = dialogNamed(page, 'Lesson editor');
  await expect(editor).toContainText('No step has a check yet');
  await expect(editor.getByLabel('Toolbox')).toBeInViewport();
  await buttonIn(editor, '1. Step 1').click();
  await buttonIn(editor.getByRole('group', { name: 'Solution' }), 'Use my current program').click();
  await buttonIn(editor, 'Add a check').click();
  await expect(editor.getByLabel('Kind of check')).toHaveValue('path');
  await expect(editor.getByLabel('Your message')).toBeInViewport();
  await expect(editor).toContainText('The self-test passed');
  await buttonIn(editor, 'Add a hint').click();
  await expect(editor.getByRole('textbox', { name: 'Hint 1' })).toBeFocused();
});

test('a class’s zip that is dropped again adds only the latecomers', async ({ page }) => {
  const zipOf = (...names) => {
    const files = names.map((name) => handInFile(name, { square: SQUARE }));
    const entries = files.map(({ name, bytes }) => [name, Buffer.from(bytes)]);
    return { name: 'class.zip', bytes: zipSync(Object.fromEntries(entries)) };
  };
  await openApp(page);
  await dropFiles(page.locator('body'), zipOf('Ada', 'Ben'));
  await expect(rowOf(page, 'Ben')).toBeVisible();
  await dropFiles(dialogNamed(page, 'Marking'), zipOf('Ada', 'Ben', 'Cai'));
  await expect(page.locator('tbody').getByRole('rowheader')).toHaveText(['Ada', 'Ben', 'Cai']);
});
