import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The packaged browser has no interface of its own to draw, so it is the quicker one where it runs. */
const CAN_USE_PACKAGED = process.platform === 'linux' && process.arch === 'x64';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

/** Keeps the browser from calling home, and lets it draw WebGL with no graphics card. */
export const browserArguments = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--enable-unsafe-swiftshader',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
  if (!found) throw new Error('Install Chrome, or set CHROME_PATH to a Chromium browser.');
  return found;
}

/** The Chromium that ships in a package, with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser() {
  // The package unpacks its libraries only on Amazon's Linux, and does not export the functions that do it.
  const entry = pathToFileURL(createRequire(import.meta.url).resolve('@sparticuz/chromium'));
  const inside = (path) => new URL(`../../${path}`, entry);
  const [{ default: chromium }, { inflate }, { setupLambdaEnvironment }] = await Promise.all(
    ['index', 'lambdafs', 'helper'].map((name) => import(inside(`build/esm/${name}.js`).href)),
  );
  await inflate(fileURLToPath(inside('bin/al2023.tar.br')));
  setupLambdaEnvironment(join(tmpdir(), 'al2023/lib'));
  return chromium.executablePath();
}

/** Finds a browser, and leaves its path in the environment for child processes. */
export async function findBrowser() {
  return (process.env.CHROME_PATH ||= CAN_USE_PACKAGED ? await packagedBrowser() : installedBrowser());
}
