import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function notInstalled(what) {
  const packages = readFileSync('test/browsers/packages.txt', 'utf8').trim().replaceAll('\n', ' ');
  return new Error(
    `${what} is not installed, so this journey cannot run. \`npm test\` does not need it.\n` +
      `On Debian: sudo apt-get install ${packages}`,
  );
}

/** The path of the first of these commands that is installed. */
export function findCommand(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw notInstalled(names[0]);
  return found;
}

/** Starts a program that ends with the test, as does whatever it starts. */
export function startProgram(command, args, options) {
  const child = spawn(command, args, { ...options, detached: true });
  const ended = once(child, 'exit');
  const stop = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid);
  process.once('exit', stop);
  onTestFinished(async () => {
    stop();
    await ended;
  });
  return child;
}

/** A screen that nobody sees and an empty home folder, as the environment for a browser. Both end with the test. */
export async function startDesktop() {
  const command = findCommand('Xvfb');
  const home = mkdtempSync(join(tmpdir(), 'madeup-browser-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const args = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
  const screen = startProgram(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [display] = await Promise.race([once(screen.stdout, 'data'), once(screen, 'exit').then(() => [])]);
  if (!display) throw new Error('Xvfb could not start a screen.');
  return {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String(display).trim()}`,
    LANG: 'C.UTF-8',
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
    // Or Firefox would start a message bus of its own.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
}
