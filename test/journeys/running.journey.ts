import { expect, expectAccessible, messages, openApp, statusLine, test } from './support/app.js';
import { writeProgram } from './support/text.js';
import { expectDrawn, findTone } from './support/viewer.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function start(page, source, status) {
  await openApp(page);
  await writeProgram(page, source);
  await expect(statusLine(page)).toContainText(status);
}

test('an endless program can be stopped or edited away, and the next run works', async ({ page }) => {
  await start(page, 'while true\nend', 'Running');
  await press(page, 'Stop');
  await expect(statusLine(page)).toContainText('Stopped');
  await press(page, 'Run');
  await expect(statusLine(page)).toContainText('Running');
  await writeProgram(page, 'cuboid 3, 4, 5');
  await expect(statusLine(page)).toHaveText('3 × 4 × 5 mm');
  await expectDrawn(page);
});

test('a model that needs too much memory is stopped, and the user may go on', async ({ page }) => {
  const huge = 'nsides = 1250\ns = sphere 10\nprint round volume s';
  const goOn = page.getByRole('button', { name: 'Go on anyway' });
  await openApp(page);
  await page.evaluate(() =>
    localStorage.setItem('madeup-blocks.preferences', '{"version":1,"timeLimitSeconds":300}'),
  );
  await openApp(page);
  await writeProgram(page, huge);
  await expect(messages(page)).toContainText('Line 3 Joining all of this would need more than 1,000 MB');
  await goOn.click();
  await expect(messages(page)).toHaveText('4189', { timeout: 120_000 });
  await writeProgram(page, `${huge} + 1`.replace('volume s', '(volume s)'));
  await expect(goOn, 'another program has the limits again').toBeVisible();
});

test('the app carries on when its worker crashes in mid-run', async ({ page }) => {
  await start(page, 'cuboid 3, 4, 5', '3 × 4 × 5 mm');
  // The previewing worker is the oldest. It will die when a long program looks at the clock.
  await page.workers()[0].evaluate(() => {
    const { now } = performance;
    let calls = 0;
    performance.now = Date.now = () => {
      if (++calls > 3) throw new WebAssembly.RuntimeError('unreachable');
      return now.call(performance);
    };
  });
  await writeProgram(page, 'repeat 3000000\n  x = 1\nend\ncuboid 6, 7, 8');
  await expect(page.getByRole('alert')).toContainText('Your work is safe');
  await press(page, 'Try again');
  await expect(statusLine(page)).toHaveText('6 × 7 × 8 mm');
});

test('stepping grows the path, then the solid, and an edit ends it', async ({ page }) => {
  const source = 'for i in 1..4\n  move 20\n  yaw 90\n  print "side " + i\nend\nextrude 0, 0, 1, 5';
  await start(page, source, '20 × 20 × 5 mm');
  const { count: whole } = await expectDrawn(page);
  const scrubber = page.getByRole('slider', { name: 'Step' });
  const variables = page.getByRole('group', { name: 'Variables' });
  const red = async () => (await findTone(page, 'red')).count;

  await press(page, 'Step through');
  await expect(scrubber).toHaveAttribute('aria-valuetext', 'The start');
  await expect.poll(red).toBeLessThan(whole / 4);
  const { count: cursorOnly } = await findTone(page, 'path');

  for (let step = 0; step < 7; step++) await press(page, 'Step forward');
  await press(page, 'Step back');
  await expect(scrubber).toHaveAttribute('aria-valuetext', 'Step 6 of 17: move 20');
  await expect(variables).toHaveText('i = 2');
  await expect(messages(page)).toHaveText('side 1');
  await expectDrawn(page, 'path', cursorOnly + 100);
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Speed' }).selectOption('Fastest');
  await press(page, 'Play');
  await expect(scrubber).toHaveValue('17');
  await expectDrawn(page, 'red', whole * 0.6);
  await scrubber.press('ArrowLeft');
  await expect.poll(red).toBeLessThan(whole / 4);

  await writeProgram(page, 'cube 20');
  await expect(page.getByRole('button', { name: 'Step through' })).toBeVisible();
  await expectDrawn(page);
});

test('an endless program can be stepped with the keyboard alone', async ({ page }) => {
  await start(page, 'while true\n  yaw 1\nend', 'Running');
  await page.getByRole('button', { name: 'Step through' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Play' })).toBeFocused();
  await expect(page.getByText('only its first 20,000 steps')).toBeVisible();
  await page.keyboard.press('Space');
  await expect(page.getByRole('slider', { name: 'Step' })).not.toHaveValue('0');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Step through' })).toBeFocused();
});

test('the model follows a slider in mid-drag, and the value is kept', async ({ page }) => {
  await start(page, 'w = slider "<b>width", 20, 10, 60\ncuboid w, 5, 5', '20 × 5 × 5 mm');
  const box = await page.getByRole('slider', { name: '<b>width' }).boundingBox();
  await page.mouse.move(box.x + box.width * 0.2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 5 });
  await expect(statusLine(page)).toHaveText('60 × 5 × 5 mm');
  await page.mouse.up();

  const typed = page.getByRole('textbox', { name: 'Type a number for <b>width' });
  await typed.fill('33,2');
  await typed.press('Enter');
  await expect(statusLine(page)).toHaveText('33 × 5 × 5 mm');
  await page.reload();
  await expect(typed).toHaveValue('33');
  await press(page, 'Reset sliders');
  await expect(statusLine(page)).toHaveText('20 × 5 × 5 mm');
});

test('each named part can be hidden and shown', async ({ page }) => {
  const parts = 'part "box"\ncube s\npart "lid"\nmoveto 30, 0, 0\n.rgb = {0, 1, 0}\ncube s';
  await start(page, `s = slider "size", 20, 5, 25\n${parts}`, '50 × 20 × 20 mm');
  await expectDrawn(page, 'green');
  await page.getByRole('checkbox', { name: 'lid' }).uncheck();
  await expect.poll(async () => (await findTone(page, 'green')).count).toBeLessThan(1000);
  await expectDrawn(page, 'red');
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'lid' }).check();
  await expectDrawn(page, 'green');
});
