import { readdirSync } from 'node:fs';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { bundleElementTests } from './scripts/bundle-element-tests.js';
import { browserArguments, findBrowser } from './test/support/browser.js';

const FOLDER = 'test/elements';
const chosen = readdirSync(FOLDER).filter(
  (name) => name.endsWith('.element.ts') && name.includes(process.env.ONLY ?? ''),
);
const { tests, styles } = await bundleElementTests(chosen.map((name) => `${FOLDER}/${name}`));

export default {
  files: tests,
  // Given `localhost` or 127.0.0.1, the runner listens on every interface. Only Linux has this other loopback address.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000 } },
  browsers: [chromeLauncher({ launchOptions: { executablePath: findBrowser(), args: browserArguments } })],
  plugins: [sendKeysPlugin(), sendMousePlugin()],
  middleware: [
    (context, next) => {
      context.url = context.url.replace(/^\/blockly-media\//, '/node_modules/blockly/media/');
      return next();
    },
  ],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en-GB">
      ${styles.map((path) => `<link rel="stylesheet" href="/${path}">`).join('')}
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
