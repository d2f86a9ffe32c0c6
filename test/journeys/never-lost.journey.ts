import { existsSync, readFileSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { unzipSync } from 'fflate';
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
import { blockNamed, dragBlock } from './support/blocks.js';
import {
  cardNames,
  chooseFromMenu,
  expectSaved,
  gallery,
  holdDisk,
  makeProject,
  nameField,
  onDisk,
  openFromGallery,
  openGallery,
  pickFiles,
  storedProjects,
  quotaControl,
} from './support/projects.js';
import { expectProgram, writeProgram } from './support/text.js';

const sources = async (page) => (await storedProjects(page)).map(({ work }) => work.source).sort();
const programsIn = ({ bytes }) =>
  Object.entries(unzipSync(bytes)).flatMap(([path, file]) =>
    path.endsWith('.mup') ? `${Buffer.from(file)}` : [],
  );

test('a reload in mid-edit keeps the last key, even if its write had not finished', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'repeat 3 move (');
  await page.keyboard.type('12');
  await page.reload();
  await expect(page.getByRole('tab', { name: 'Text', exact: true })).toHaveAttribute('aria-selected', 'true');
  await expectProgram(page, 'repeat 3 move (12');

  await expectSaved(page);
  await holdDisk(page);
  await writeProgram(page, 'while true yaw 1');
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.reload();
  await expectProgram(page, 'while true yaw 1');
  expect(await sources(page)).toEqual(['while true yaw 1']);
});

test('blocks are where they were left, after a reload and in an idle tab', async ({ page, context }) => {
  const placeIn = async (tab) => {
    const transform = await blockNamed(tab, 'yaw').getAttribute('transform');
    return transform.match(/-?[\d.]+/g).map((number) => Math.round(Number(number)));
  };
  await openApp(page);
  await writeProgram(page, 'move 10\nyaw 90\n');
  await showView(page, 'Blocks');
  await expectSaved(page);
  const idle = await context.newPage();
  await openApp(idle);
  const before = await placeIn(idle);
  await dragBlock(page, blockNamed(page, 'yaw'), { at: { x: 400, y: 260 } });
  const after = await placeIn(page);
  expect(after).not.toEqual(before);
  await page.reload();
  for (const tab of [page, idle]) await expect.poll(() => placeIn(tab)).toEqual(after);
  expect(await storedProjects(page)).toHaveLength(1);
});

test('an edit is stored before it runs', async ({ page }) => {
  await openApp(page);
  await writeProgram(page, 'print "first"');
  await expect(messages(page)).toContainText('first');
  const release = await holdDisk(page);
  // The run stops waiting 100 ms after "Saving…" appears, so the page itself notes the messages at that moment.
  const noted = await messages(page).evaluateHandle((region) => {
    const noted = { text: null };
    const note = () => document.body.textContent.includes('Saving…') && (noted.text ??= region.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return noted;
  });
  await writeProgram(page, 'print "second"');
  await expect(page.getByText('Saving…')).toBeVisible();
  expect(await noted.evaluate(({ text }) => text)).not.toContain('second');
  await release();
  await expect(messages(page)).toContainText('second');
});

/** Stops the browser and its storage service at the same instant. A launcher script may be what leads their group. */
function killWithGroup(pid) {
  if (process.platform === 'win32') return process.kill(pid, 'SIGKILL');
  const group = existsSync('/proc')
    ? readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ')[2]
    : pid;
  return process.kill(-group, 'SIGKILL');
}

test('the browser is killed a second after an edit', async ({ baseURL, launchOptions }) => {
  const profile = await mkdtemp(join(tmpdir(), 'madeup-profile-'));
  const launch = () =>
    chromium.launchPersistentContext(profile, { ...launchOptions, baseURL, serviceWorkers: 'block' });
  let context = await launch();
  try {
    const page = context.pages()[0];
    await openApp(page);
    await makeProject(page, 'Rocket', 'move 1');
    const session = await context.browser().newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await page.keyboard.type('23');
    // The second is the promise under test: nothing else is waited for.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const closed = context.waitForEvent('close');
    killWithGroup(processInfo.find(({ type }) => type === 'browser').id);
    await closed;

    context = await launch();
    const reopened = await context.newPage();
    await openApp(reopened);
    await expect(nameField(reopened)).toHaveValue('Rocket');
    await expectProgram(reopened, 'move 123');
  } finally {
    await context.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
});

test('of two tabs an idle one follows, and a race keeps both', async ({ page, context }) => {
  await openApp(page);
  await writeProgram(page, 'move 1');
  await expectSaved(page);
  const other = await context.newPage();
  await openApp(other);
  await writeProgram(other, 'move 2');
  await expectProgram(page, 'move 2');
  await writeProgram(page, 'move 3');
  await expectProgram(other, 'move 3');
  expect(await sources(page)).toEqual(['move 3']);

  const release = await holdDisk(page);
  await writeProgram(page, 'move 4');
  await writeProgram(other, 'move 5');
  await release();
  await expect(other.getByRole('alert')).toContainText('Both are kept');
  await expect(nameField(other)).toHaveValue('My first project (other version)');
  expect(await sources(page)).toEqual(['move 4', 'move 5']);

  await Promise.all([page.reload(), other.reload()]);
  await expectProgram(page, 'move 4');
  await expectProgram(other, 'move 5');
});

test('a full quota is reported, the work downloads, and it is saved when there is room', async ({
  page,
  baseURL,
}) => {
  const setQuota = await quotaControl(page, baseURL);
  await setQuota(20_000);
  await openApp(page);
  const source = `print "${randomBytes(60_000).toString('base64')}".length`;
  await writeProgram(page, source);
  await expect(page.getByRole('alert')).toContainText('This device is full');
  await expect(page.getByRole('button', { name: 'Not saved' })).toBeVisible();
  await expect(messages(page)).toContainText('80000');
  const backup = await downloadFrom(page, () =>
    page.getByRole('button', { name: 'Download my work' }).click(),
  );
  expect(programsIn(backup)).toEqual([source]);

  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await expect(messages(page)).toContainText('80000');
  await setQuota();
  await expectSaved(page);
  expect(await sources(page)).toEqual([source]);
});

test('with no storage at all the app works, says so, and offers the download', async ({ page }) => {
  await page.addInitScript(() => {
    delete window.indexedDB;
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await openApp(page);
  await expect(page.getByRole('alert')).toContainText('will not let me save');
  await writeProgram(page, 'cube 7');
  await expect(statusLine(page)).toContainText('7 × 7 × 7');
  await expectAccessible(page);
  await chooseFromMenu(page, 'New project');
  await expect(nameField(page)).toHaveValue('New project');
  await writeProgram(page, 'cube 8');
  await openFromGallery(page, 'My first project');
  await expectProgram(page, 'cube 7');
  const backup = await downloadFrom(page, () =>
    page.getByRole('button', { name: 'Download my work' }).click(),
  );
  expect(programsIn(backup).sort()).toEqual(['cube 7', 'cube 8']);
});

test('with no IndexedDB, work still outlasts a reload', async ({ page }) => {
  await page.addInitScript(() => delete window.indexedDB);
  await openApp(page);
  await writeProgram(page, 'cube 7');
  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await expectProgram(page, 'cube 7');
  await expect(page.getByRole('button', { name: 'Not saved' })).toBeVisible();
});

test('a damaged record is set aside and a newer one left alone', async ({ page }) => {
  await openApp(page);
  await makeProject(page, 'Kite', 'move 1\nmove 2');
  await writeProgram(page, 'move 3');
  await expectSaved(page);
  const { key } = (await storedProjects(page)).find(({ name }) => name === 'Kite');
  const damaged = { version: 1, value: { name: 'Kite', work: 'scrambled' } };
  const newer = { version: 2, hologram: true };
  await onDisk(page, { [key]: damaged, 'project/future': newer });
  await page.reload();
  await expect(nameField(page)).toHaveValue('My first project');

  await page.getByRole('button', { name: 'Show me' }).click();
  const file = await downloadFrom(page, () =>
    gallery(page).getByRole('button', { name: 'Download' }).click(),
  );
  expect(JSON.parse(file.bytes)).toEqual(damaged);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Open its last good version' }).click();
  await expectProgram(page, 'move 1\nmove 2');
  await openGallery(page);
  await expect(gallery(page)).toContainText('A newer Madeup Blocks saved 1 more project');
  expect((await onDisk(page))['project/future']).toEqual(newer);
});

test('back up, wipe, restore', async ({ page, context, baseURL }) => {
  await openApp(page);
  await writeProgram(page, 'cube 1');
  await makeProject(page, 'Kite', 'move 1\nmove 2');
  await writeProgram(page, 'move 3');
  await expectSaved(page);
  const lesson = { version: 1, revision: 1, changed: 5, writer: '', edit: 0, value: { text: 'A lesson' } };
  const before = await onDisk(page, { 'lesson/kites': lesson });
  const backup = await downloadFrom(page, () => chooseFromMenu(page, 'Back up everything'));

  await page.goto('about:blank');
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(baseURL).origin, storageTypes: 'all' });
  await openApp(page);
  await expect(nameField(page)).toHaveValue('My first project');
  await nameField(page).fill('Made since');
  await pickFiles(page, { ...backup, name: 'no ending' });
  await expect(page.getByText('The backup is restored, with 2 projects added.')).toBeVisible();
  await expect(cardNames(page)).toHaveText(['Made since', 'Kite', 'My first project']);
  const after = await onDisk(page);
  for (const [key, { value, changed }] of Object.entries(before)) {
    expect(after[key]).toMatchObject({ value, changed });
  }
  await openFromGallery(page, 'Kite');
  await expectProgram(page, 'move 3');
});

test('persistent storage is asked for at the first edit, and not before', async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await openApp(page);
  await expectSaved(page);
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await writeProgram(page, 'move 1');
  await writeProgram(page, 'move 2');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});
