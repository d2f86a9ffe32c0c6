import { readdirSync, readFileSync } from 'node:fs';
import { Formatter } from '../../src/messages/formatter.js';
import { pseudoLocalise } from '../../src/messages/pseudo-localise.js';
import { downloadFrom, expect, statusLine, test } from './support/app.js';
import { blockNamed, blocksAtRest, blocksReady, openDrawer } from './support/blocks.js';
import { brokenLayout, englishLeft } from './support/page-faults.js';
import { dropFiles, expectSaved } from './support/projects.js';
import {
  buttonIn,
  chooseFiles,
  coasterText,
  expectPassed,
  handInFile,
  lessonFile,
  lessonPanel,
} from './support/teaching.js';

const formatter = new Formatter({
  tag: 'en-XB',
  direction: 'rtl',
  transform: pseudoLocalise,
  resources: readdirSync('locales/en').map((file) => readFileSync(`locales/en/${file}`, 'utf8')),
});
const t = (id, args?) => formatter.format({ id, args });

const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 40\n  yaw 90\nend\n';
const BUSY_PROGRAM = `-- a note
width = slider "width", 20, 5, 400
to post tall
  cuboid 0.2, 5, tall
end
part "lid"
for i in 1..3
  move 30
  post i * width
end
if width > 10
  print {1, 2}
end
`;

const front = (page) => page.locator('dialog[open]').last();
const press = (place, id, args?) => buttonIn(place, t(id, args)).first().click();
const showView = (page, view) => page.locator(`#tab-${view}`).click();

async function open(page) {
  await page.goto('./?language=en-XB');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await blocksReady(page);
}

async function write(page, source) {
  await showView(page, 'text');
  await page.locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

/** Waits for what should be showing, then inspects the page. A fault does not end the journey. */
async function inspect(page, name, awaited?) {
  if (awaited) await expect(awaited.first()).toBeVisible();
  await blocksAtRest(page);
  await page.evaluate(() => document.fonts.ready);
  expect.soft(await page.evaluate(englishLeft), `English in ${name}`).toEqual([]);
  expect.soft(await page.evaluate(brokenLayout), `the layout of ${name}`).toEqual([]);
}

const dialogTitled = (page, id, args?) => page.getByRole('dialog', { name: t(id, args), exact: true });

async function inspectAndClose(page, name, awaited) {
  await inspect(page, name, awaited);
  await page.keyboard.press('Escape');
  await expect(awaited.first()).toBeHidden();
}

async function chooseFromMenu(page, id) {
  await press(page, 'project-bar-menu');
  await page.getByRole('menuitem', { name: t(id) }).click();
}

test('the inspection finds planted faults, and passes over marked content', async ({ page }) => {
  await open(page);
  const faultsWith = (markup, find) =>
    page
      .evaluate((markup) => {
        document.querySelector('#planted')?.remove();
        document.body.insertAdjacentHTML('beforeend', `<div id="planted">${markup}</div>`);
        // The page's policy forbids style attributes.
        for (const each of document.querySelectorAll('[data-css]')) each.style.cssText = each.dataset.css;
      }, markup)
      .then(() => page.evaluate(find));

  for (const markup of [
    '<p>Hello</p>',
    '<p>\u2068ñ\u2069 Hello</p>',
    '<img alt="Hello">',
    '<input dir="auto" placeholder="Hello">',
    '<p title="Hello">1</p>',
    '<button aria-label="Hello"></button>',
    '<select><option>1<option>Hello</select>',
    '<p translate="no"><b translate="yes">Hello</b></p>',
  ])
    expect(await faultsWith(markup, englishLeft), markup).toEqual([expect.stringContaining('Hello')]);
  const content =
    '<p translate="no">a</p><p lang="en">b</p><bdi>c</bdi><code>d</code><p dir="auto">f</p>\u2066e\u2069';
  expect(await faultsWith(content, englishLeft)).toEqual([]);

  for (const [fault, markup] of [
    ['too wide', '<p data-css="width: 3000px">1</p>'],
    ['cut off', '<p data-css="width: 9px; overflow: hidden"><button>123</button></p>'],
    ['words spill', '<button data-css="width: 20px">123456789</button>'],
    ['collides', '<button>123</button><button data-css="margin-inline-start: -20px">456</button>'],
    ['code right to left', '<code data-css="direction: rtl">1</code>'],
  ])
    expect(await faultsWith(markup, brokenLayout)).toEqual([expect.stringContaining(fault)]);
});

for (const [device, width, height] of [
  ['a laptop', 1366, 768],
  ['a tablet', 820, 1180],
]) {
  test.describe(`right to left on ${device}`, () => {
    test.use({ viewport: { width, height } });

    test('the editors, stepping, export, help and settings', async ({ page }) => {
      await open(page);
      await inspect(page, 'the first screen', statusLine(page).getByText('×'));
      await page.getByLabel(t('block-editor-level')).selectOption({ index: 2 });
      await write(page, BUSY_PROGRAM);
      await inspect(page, 'Text', page.locator('mb-controls .parts'));
      await press(page, 'text-editor-find');
      await inspectAndClose(page, 'Find', page.locator('.cm-search'));
      await showView(page, 'split');
      await inspect(page, 'both editors', blockNamed(page, 'if'));

      await showView(page, 'blocks');
      await blockNamed(page, 'part').locator('.blocklyText').first().click({ button: 'right' });
      await inspect(page, 'a block’s menu', page.getByRole('menuitem'));
      await page.getByRole('menuitem', { name: t('block-menu-explain') }).click();
      await inspectAndClose(page, 'a block’s help', dialogTitled(page, 'block-menu-explain'));
      const drawers = await page.getByRole('treeitem').allInnerTexts();
      expect(drawers.length).toBeGreaterThan(10);
      for (const drawer of drawers) {
        await openDrawer(page, drawer.trim());
        await inspect(page, `the drawer ${drawer.trim()}`);
      }
      await openDrawer(page, t('category-variables'));
      await page.locator('.blocklyFlyoutButton').click();
      await inspectAndClose(page, 'naming a variable', dialogTitled(page, 'variable-make.title'));

      await press(page, 'stepping-start');
      for (let step = 0; step < 2; step++) await press(page, 'stepping-forward');
      await inspect(page, 'stepping', page.locator('.step-variable'));
      await press(page, 'stepping-leave');

      await page.locator('mb-verdict-button button').click();
      await page.locator('mb-print-panel summary').click();
      await inspect(page, 'the print panel', page.locator('mb-print-panel .worry'));
      await press(page, 'print-correct');
      await inspectAndClose(page, 'correcting a printer', dialogTitled(page, 'print-correct'));

      await press(page, 'shell-export');
      await expect(page.locator('.export-preview img')).toBeVisible();
      await inspect(page, 'the print check', page.locator('.export-check .worry'));
      await page.getByRole('radio', { name: 'SVG' }).check();
      await inspectAndClose(page, 'exporting a slice', page.locator('.export-cut'));
      await press(page, 'shell-help');
      await inspect(page, 'help', dialogTitled(page, 'shell-help'));
      await press(front(page), 'shell-settings');
      await inspectAndClose(page, 'settings', dialogTitled(page, 'shell-settings'));
      await page.keyboard.press('Escape');

      await write(page, 'nsides = 2\nmove 10\nmove 10\nmvoe 5\n');
      await inspect(page, 'an error in Text', page.locator('mb-console .bad'));
      await write(page, 'nsides = 2\nmove 10\nmove 10\ndowel\n');
      await showView(page, 'blocks');
      await inspect(
        page,
        'an error in Blocks',
        page.locator('mb-console .bad', { hasText: t('builtin-nsides') }),
      );
      await press(page, 'shell-export');
      await inspect(page, 'exporting an error', page.locator('.export-error'));
    });

    test('pointing and building', async ({ page }) => {
      await open(page);
      await inspect(page, 'the first model', statusLine(page).getByText('×'));
      await press(page, 'pointing-menu');
      await inspect(page, 'the tools', page.getByRole('menuitem'));
      await page.getByRole('menuitem', { name: t('pointing-revolve') }).click();
      await expect(page.locator('.tool-bar')).toContainText(t('pointing-revolve.line'));
      for (const key of ['Enter', 'ArrowRight']) await page.keyboard.press(key);
      await inspect(page, 'drawing', buttonIn(page, t('pointing-take-back')));
    });

    test('projects and files', async ({ page }) => {
      await open(page);
      await write(page, 'cube 10');
      await expectSaved(page);
      await press(page, 'project-bar-menu');
      await inspectAndClose(page, 'the project menu', page.getByRole('menuitem'));
      await chooseFromMenu(page, 'project-menu-share');
      await inspectAndClose(page, 'sharing', front(page).getByRole('textbox'));
      await chooseFromMenu(page, 'project-menu-history');
      await inspectAndClose(page, 'history', page.locator('.history-version'));
      await downloadFrom(page, () => chooseFromMenu(page, 'project-menu-back-up'));
      await inspect(page, 'a notice', page.locator('.notices .note'));
      await dropFiles(page.locator('body'), {
        name: 'old.mup',
        bytes: Buffer.from('print "Gerg\xf5"', 'latin1'),
      });
      await inspectAndClose(page, 'choosing an encoding', page.locator('dialog fieldset'));
      await dropFiles(page.locator('body'), { name: 'cut.madeup', bytes: '{"format":"madeup-project","ver' });
      await inspect(page, 'a refused file', page.getByRole('alert'));

      await press(page, 'project-bar-projects');
      await inspect(page, 'the gallery', page.locator('.work-card'));
      await page.locator('.work-card [aria-haspopup]').first().click();
      await page.getByRole('menuitem', { name: t('project-menu-rename') }).click();
      await inspectAndClose(page, 'renaming', page.locator('input[name=answer]'));
      await page.locator('.work-card [aria-haspopup]').first().click();
      await inspect(page, 'a card’s menu', page.getByRole('menuitem'));
      await page.getByRole('menuitem', { name: t('project-menu-move-to-bin') }).click();
      await page.locator('.gallery-sections button').nth(2).click();
      await inspect(page, 'the bin', buttonIn(page, t('gallery-delete-forever')));
      await press(page, 'gallery-delete-forever');
      await inspect(page, 'deleting', dialogTitled(page, 'gallery-delete-forever'));
    });

    test('a lesson, from the map to handing in', async ({ page }) => {
      const panel = lessonPanel(page);
      await open(page);
      await press(page, 'shell-lessons');
      await inspectAndClose(page, 'the lesson map', buttonIn(page, t('lesson-map-desk')));
      await dropFiles(page.locator('body'), lessonFile(coasterText.replace('### Hints', '### Hnits')));
      await inspectAndClose(page, 'a faulty lesson', dialogTitled(page, 'lesson-invalid'));
      await dropFiles(page.locator('body'), lessonFile());
      await inspect(page, 'a step', panel.locator('mb-block-picture svg'));
      await press(panel, 'lesson-first-hint');
      await press(panel, 'lesson-check');
      await inspect(page, 'feedback', panel.locator('.feedback'));
      await write(page, SQUARE);
      await expectPassed(page);
      await inspect(page, 'a passed step');
      await press(panel, 'lesson-next-step');
      await press(panel, 'lesson-hand-in');
      await inspectAndClose(page, 'handing in', page.getByLabel(t('lesson-hand-in-name')));
      await write(page, `${SQUARE}extrude 0, 0, 1, 3\n`);
      await expectPassed(page);
      await press(panel, 'lesson-finish');
      await inspect(page, 'finishing', dialogTitled(page, 'lesson-finished'));
      await press(page, 'lesson-all-lessons');
      await inspect(page, 'the map, with work done', buttonIn(page, t('lesson-afresh-title')));
      await press(page, 'lesson-afresh-title');
      await inspect(page, 'starting afresh', dialogTitled(page, 'lesson-afresh-title'));
    });

    test('the teacher’s desk', async ({ page }) => {
      const coaster = page.getByRole('listitem').filter({ hasText: 'A square coaster' }).first();
      await open(page);
      await press(page, 'shell-lessons');
      await press(page, 'lesson-map-desk');
      await chooseFiles(page.getByRole('button', { name: t('desk-add-file') }), lessonFile());
      await coaster.locator('summary').click();
      await inspect(page, 'the desk');
      await press(coaster, 'desk-worksheet');
      await page.getByLabel(t('worksheet-answers')).check();
      await inspectAndClose(page, 'a worksheet', page.locator('mb-worksheet mb-block-picture svg'));
      await press(coaster, 'desk-hand-out');
      await expect(buttonIn(page, t('hand-out-link'))).toBeEnabled();
      await inspectAndClose(page, 'handing out', buttonIn(page, t('hand-out-link')));

      await press(coaster, 'desk-edit');
      await inspect(page, 'the lesson editor', page.getByLabel(t('lesson-editor-lesson-title')));
      await press(front(page), 'teacher-numbered-step', { number: 1, title: 'Walk a square' });
      await inspect(page, 'a step in the lesson editor', page.getByLabel(t('lesson-editor-step-title')));
      await press(front(page), 'lesson-editor-build');
      await inspect(page, 'building a starter', buttonIn(page, t('lesson-editor-back')));
      await press(page, 'lesson-editor-back');
      await expect(dialogTitled(page, 'lesson-editor-title')).toBeVisible();
      await page.keyboard.press('Escape');

      await open(page);
      await press(page, 'shell-lessons');
      await press(page, 'lesson-map-desk');
      await page.getByRole('button', { name: t('desk-mark') }).click();
      await inspect(page, 'marking, empty', buttonIn(page, t('marks-add')));
      await chooseFiles(
        buttonIn(page, t('marks-add')).first(),
        handInFile('Ada', { square: SQUARE, solid: 'cube 3' }),
        handInFile('Ben', { square: 'mvoe 1' }),
        { name: 'cut.json', bytes: handInFile('Cai', {}).bytes.slice(0, 80) },
      );
      await expect(page.locator('td.score')).toHaveCount(2);
      await inspect(page, 'marks');
      await page.locator('td button.mark').nth(1).click();
      await inspect(page, 'a pupil’s work', page.locator('mb-pupils-work .feedback'));
    });
  });
}
