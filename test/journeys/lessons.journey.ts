import {
  downloadFrom,
  expect,
  expectAccessible,
  openApp,
  showView,
  statusLine,
  test,
} from './support/app.js';
import {
  blockNamed,
  dragBlockIn,
  keyBlockIn,
  keyNumber,
  outlineOf,
  pressUntilFocused,
  setNumber,
  tapBlockIn,
} from './support/blocks.js';
import { dropFiles, expectSaved, nameField, pickFiles } from './support/projects.js';
import {
  buttonIn,
  coasterText,
  dialogNamed,
  expectPassed,
  expectStep,
  lessonFile,
  lessonPanel,
} from './support/teaching.js';
import { expectProgram, writeProgram } from './support/text.js';
import { viewerAtRest } from './support/viewer.js';

const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 40\n  yaw -90\nend\n';

/** The first lesson, as the drawer, the block and the number for each move of each step. */
const FIRST_LESSON = [
  [['Move', 'move', '60']],
  [
    ['Move', 'yaw'],
    ['Move', 'move', '30'],
  ],
  [
    ['Move', 'yaw'],
    ['Move', 'move', '20'],
  ],
  [['Solids', 'dowel']],
];

async function openCoaster(page, text = coasterText) {
  await openApp(page);
  await pickFiles(page, lessonFile(text));
  await expect(lessonPanel(page)).toBeVisible();
}

test('a child sees what is off, gets hints one at a time, and finishes', async ({ page }) => {
  await openCoaster(page);
  const panel = lessonPanel(page);
  const viewer = page.locator('mb-viewer');
  await expect(panel.locator('mb-block-picture svg')).toBeVisible();
  await showView(page, 'Text');
  await expect(panel.locator('pre.snippet')).toContainText('yaw 90');

  await buttonIn(panel, 'Give me a hint').click();
  await expect(panel.locator('.hint')).toHaveText([/four sides/]);
  await buttonIn(panel, 'Check my work').click();
  await expect(panel.locator('.feedback')).toHaveText([/120 mm of the ghost’s path/, /does not use a loop/]);
  await expect(viewer).toContainText(/missing/i);
  await expectAccessible(page);

  await writeProgram(page, SQUARE);
  await expectPassed(page);
  await buttonIn(panel, 'Next step').click();
  await expectStep(page, 'Make it solid');
  await expectProgram(page, SQUARE);
  await writeProgram(page, `${SQUARE}extrude 0, 0, 1, 6\n`);
  await buttonIn(panel, 'Check my work').click();
  await expect(panel.locator('.feedback')).toHaveText('You have 100% extra.');
  await expect(viewer).toContainText(/extra/i);
  await writeProgram(page, `${SQUARE}extrude 0, 0, 1, 3\n`);
  await expectPassed(page);
  await expect(viewer).not.toContainText(/extra/i);

  await buttonIn(panel, 'Finish').click();
  await expect(dialogNamed(page, 'Lesson complete!').getByRole('img', { name: 'Your model' })).toBeVisible();
  await expectAccessible(page);
  await buttonIn(page, 'Export for the printer').click();
  await expect(dialogNamed(page, 'Export')).toContainText('40');
  await page.keyboard.press('Escape');
  await buttonIn(panel, 'Finish').click();
  await buttonIn(page, 'All lessons').click();
  await expect(buttonIn(page, /A square coaster.*Finished/)).toBeVisible();
  await expect(buttonIn(page, /A square coaster.*Finished/).locator('img')).toBeVisible();
  await expectAccessible(page);
});

test('work survives a reload, a second tab and a new version of the lesson', async ({ page, context }) => {
  await openCoaster(page);
  await writeProgram(page, SQUARE);
  await expectPassed(page);
  await buttonIn(page, 'Next step').click();
  await expectStep(page, 'Make it solid');
  await writeProgram(page, 'cube 7 -- mine');
  await page.reload();
  await expectStep(page, 'Make it solid');
  await expectProgram(page, 'cube 7 -- mine');

  const other = await context.newPage();
  await openApp(other);
  await expectStep(other, 'Make it solid');
  await writeProgram(other, 'cube 8 -- mine');
  await expectProgram(page, 'cube 8 -- mine');
  await other.close();

  const updated = coasterText
    .replace('## Walk a square', '## Four sides')
    .replace('Make it solid {#solid}', 'Lift it');
  await dropFiles(page.locator('body'), lessonFile(updated));
  await expectStep(page, 'Lift it');
  await buttonIn(page, 'Step 1: Four sides (done)').click();
  await expectStep(page, 'Four sides');
  await expectProgram(page, SQUARE);
  await page.getByText('steps that this lesson no longer has').click();
  await buttonIn(page, 'A square coaster: Make it solid').click();
  await expect(nameField(page)).toHaveValue('A square coaster: Make it solid');
  await expectProgram(page, 'cube 8 -- mine');
  await expectSaved(page);
  await page.reload();
  await expect(nameField(page)).toBeVisible();
  await expect(lessonPanel(page)).toHaveCount(0);
});

test('without storage a lesson still works, and the work can be handed in', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await openCoaster(page);
  await writeProgram(page, SQUARE);
  await expectPassed(page);
  await buttonIn(page, 'Next step').click();
  await expectStep(page, 'Make it solid');
  await buttonIn(page, 'Hand in').click();
  await page.getByLabel('Your name').fill('Ada');
  await expectAccessible(page);
  const { name, bytes } = await downloadFrom(page, () => page.keyboard.press('Enter'));
  expect(name).toBe('Ada - A square coaster.hand-in.json');
  expect(JSON.parse(bytes).steps).toMatchObject([{ id: 'square', work: { source: SQUARE } }]);
});

test('a faulty lesson names its line, and a hostile one is only text', async ({ page }) => {
  await openApp(page);
  await pickFiles(page, lessonFile(coasterText.replace('### Hints', '### Hnits')));
  await expect(dialogNamed(page, 'cannot be opened')).toContainText(
    'Line 38: A step has no part called “Hnits”',
  );
  await page.keyboard.press('Escape');

  const markup = '<img src=x onerror=alert(1)><script>alert(2)</script>';
  const prose = `${markup} [go](javascript:alert(3)) [web](https://a.example) ![cat](https://a.example/c.png) <iframe src="https://a.example">`;
  const hostile = coasterText
    .replace('A square coaster', markup)
    .replace('Walk a square {', `${markup} {`)
    .replace('Do it', prose)
    .replace('Let a loop', markup);
  await pickFiles(page, lessonFile(hostile));
  await expectStep(page, markup);
  await expect(lessonPanel(page).locator('mb-prose').last()).toContainText(markup);
  await expect(lessonPanel(page).locator('.checklist')).toContainText(markup);
  await expect(lessonPanel(page).locator('a, img, script, iframe')).toHaveCount(0);
});

test('the first lesson, by keyboard alone', async ({ page }) => {
  await openApp(page);
  await pressUntilFocused(page, 'Tab', buttonIn(page, 'Lessons'));
  await page.keyboard.press('Enter');
  await pressUntilFocused(page, 'Tab', buttonIn(page, 'Start: A hook'));
  await page.keyboard.press('Enter');
  const blocks = page.locator('mb-block-editor .injectionDiv');
  const focusProgram = async () => {
    await expect(lessonPanel(page).getByRole('heading', { level: 2 })).toBeFocused();
    await pressUntilFocused(page, 'Tab', blocks);
    await page.keyboard.press('w');
  };
  const moveOn = async (label) => {
    await expectPassed(page);
    await pressUntilFocused(page, 'Shift+Tab', buttonIn(page, label));
    await page.keyboard.press('Enter');
  };
  for (const moves of FIRST_LESSON) {
    await focusProgram();
    for (const [drawer, name, number] of moves) {
      await pressUntilFocused(
        page,
        'ArrowDown',
        page
          .locator('mb-block-editor .blocklySvg .blocklyBlockCanvas [data-block]:not(.blocklyShadow)')
          .last(),
      );
      await keyBlockIn(page, drawer, name);
      if (number) await keyNumber(page, number);
    }
    await moveOn('Next step');
  }
  await focusProgram();
  await pressUntilFocused(page, 'ArrowDown', blockNamed(page, 'moveto'));
  await keyBlockIn(page, 'Solids', '.radius', ['ArrowUp']);
  await keyNumber(page, '4');
  await moveOn('Finish');
  await expect(dialogNamed(page, 'Lesson complete!')).toBeVisible();
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test('the first lesson, by touch alone', async ({ page }) => {
    const touch = true;
    await openApp(page);
    await buttonIn(page, 'Lessons').tap();
    await buttonIn(page, 'Start: A hook').tap();
    let walked = 0;
    for (const [index, moves] of FIRST_LESSON.entries()) {
      await expect(lessonPanel(page)).toContainText(`Step ${index + 1} of`);
      for (const [drawer, name, number] of moves) {
        await tapBlockIn(page, drawer, name, { touch });
        if (number) await setNumber(page, blockNamed(page, 'move', walked++), number, { touch });
      }
      await expectPassed(page);
      await buttonIn(page, 'Next step').tap();
    }
    await expectStep(page, 'Make it strong');
    const [top, space] = await Promise.all([
      outlineOf(blockNamed(page, 'moveto')).boundingBox(),
      page.locator('.block-space').boundingBox(),
    ]);
    await dragBlockIn(page, 'Solids', '.radius', {
      at: { x: top.x - space.x, y: top.y - space.y - 30 },
      touch,
    });
    await setNumber(page, blockNamed(page, '.radius'), '4', { touch });
    await expectPassed(page);
    await viewerAtRest(page);
    await expect(statusLine(page)).toContainText('mm');
    await buttonIn(page, 'Finish').tap();
    await expect(dialogNamed(page, 'Lesson complete!')).toBeVisible();
  });
});
