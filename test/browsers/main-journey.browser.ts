import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { execute, folderWith } from '../cli/support.js';
import { measureStl } from '../support/measure-stl.js';
import { serveApp } from '../support/serve.js';
import { startFirefox } from './firefox.js';
import { userOf } from './user.js';
import { startWebKit } from './webkit.js';

// A space ends each typed line, so that Enter starts the next and takes no completion.
const CARVING = ' \nsubtract \nmoveto 0, 0, 0 \ncube 10';
const LETTERING = ' \nmoveto -15, -5, 38 \ntext "Zoe", 10, 5';
const CARVED_VOLUME = 40 ** 3 - 10 * 10 * 5;

const block = (name) => `mb-block-editor .blocklySvg .blocklyBlockCanvas [data-block="${name}"]`;

/** Runs in the page, since WebKit's driver has no console. The faults outlast a reload. */
function collectFaults() {
  const keep = (fault) => (sessionStorage.faults = `${sessionStorage.faults ?? ''}${fault}\n`);
  addEventListener('error', ({ error, message }) =>
    keep(error?.stack ? `${message} ${error.stack}` : message),
  );
  addEventListener('unhandledrejection', ({ reason }) => keep(`${reason} ${reason?.stack}`));
  addEventListener('securitypolicyviolation', (event) =>
    keep(`${event.violatedDirective} ${event.blockedURI}`),
  );
}

/** Serves a copy of the built app whose first script also collects faults. */
async function serveWatchedApp() {
  if (!existsSync('dist/app/index.html')) throw new Error('Run `npm run build` first.');
  const folder = folderWith();
  cpSync('dist/app', folder, { recursive: true });
  const [, entry] = readFileSync(join(folder, 'index.html'), 'utf8').match(/<script[^>]* src="([^"]+)"/);
  writeFileSync(join(folder, entry), `(${collectFaults})();${readFileSync(join(folder, entry), 'utf8')}`);
  const server = await serveApp(folder);
  onTestFinished(server.close);
  return server;
}

async function volumeByCommandLine(source) {
  const folder = folderWith({ 'a.mup': source });
  await execute(process.execPath, [
    'dist/node/cli.js',
    'run',
    join(folder, 'a.mup'),
    '--out',
    join(folder, 'a.stl'),
  ]);
  return measureStl(readFileSync(join(folder, 'a.stl'))).volume;
}

async function journey(driver, server) {
  const { click, type, dragIn, setNumber, exportStl, expectText, poll } = userOf(driver);
  const expectSize = (side) => expectText('mb-status-line').toBe(`${side} × ${side} × ${side} mm`);
  const expectSaved = () => poll(() => document.querySelector('.saved-mark').dataset.state).toBe('saved');
  const expectSolid = async (volume) =>
    expect(measureStl(await exportStl())).toMatchObject({
      closed: true,
      faults: [],
      shells: 1,
      volume: expect.closeTo(volume, 1),
    });
  const addText = async (text) => {
    await click('.cm-content');
    await driver.press('Control', 'End');
    await type(text);
  };

  // Drag a block in, and edit its number.
  await driver.goto(server.url);
  await expectText('mb-status-line').toMatch(/\d mm$/);
  await poll(() => document.querySelector('mb-viewer canvas').getContext('webgl2').isContextLost()).toBe(
    false,
  );
  await click('button', 'Project menu');
  await click('[role=menuitem]', 'New project');
  await expectText('mb-status-line').toBe('No solid yet');
  await dragIn('Shapes', 'place');
  await setNumber(block('cube'), '40');
  await expectSize(40);

  // A boolean, then lettering.
  await click('[role=tab]', 'Text');
  await expectText('.cm-line').toMatch(/^place cube 40\s*$/);
  await addText(CARVING);
  await expectSolid(CARVED_VOLUME);
  await addText(LETTERING);
  const lettered = await volumeByCommandLine(`place cube 40${CARVING}${LETTERING}`);
  expect(CARVED_VOLUME - lettered).toBeGreaterThan(100);
  await expectSolid(lettered);

  // The work is there after a reload, as text and as blocks.
  await expectSaved();
  await driver.goto(server.url);
  await expectText('.cm-line').toMatch(/^place cube 40\s+subtract\s.*\ntext "Zoe", 10, 5$/s);
  await click('[role=tab]', 'Blocks');
  await expectText(block('text')).toContain('Zoe');
  await expectSize(40);
  await expectSaved();

  // With the server gone, the app starts, exports the same solid, and checks a lesson from both sides.
  await poll(() => navigator.serviceWorker.controller?.state).toBe('activated');
  server.close();
  await driver.goto(`${server.url}?class=7b`);
  await expectSize(40);
  await expectSolid(lettered);
  await click('.app-bar button', 'Lessons');
  await click('dialog button:has(mb-target-picture)');
  await expectText('mb-lesson-panel h2').toBe('Take a walk');
  await dragIn('Move', 'move', block('moveto'));
  await setNumber(block('move'), '25');
  await click('mb-lesson-panel button', 'Check my work');
  await expectText('mb-lesson-panel .feedback').toMatch(/\w/);
  await expectText('mb-lesson-panel .cheer').toBe('');
  await setNumber(block('move'), '60');
  await expectText('mb-lesson-panel .cheer').toMatch(/\w/);

  expect(await driver.evaluate(() => sessionStorage.faults ?? '')).toBe('');
  await expectText('.notices .bad, .notices .warn').toBe('');
}

test.each([
  ['WebKit', startWebKit],
  ['Firefox', startFirefox],
])('the main journey in %s', async (name, start) => {
  const server = await serveWatchedApp();
  const driver = await start();
  try {
    await journey(driver, server);
  } catch (error) {
    mkdirSync('test-results', { recursive: true });
    await driver
      .screenshot()
      .then((picture) => writeFileSync(`test-results/${name}.png`, picture), console.error);
    throw error;
  }
});
