import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell has no interface of its own to draw, so it is the quickest. */
const COMMANDS = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
];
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

export function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return process.env.CHROME_PATH || [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}

export function findBrowser() {
  const found = installedBrowser();
  if (!found) throw new Error('Install Chrome, or set CHROME_PATH to a Chromium browser.');
  return found;
}
