import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { findCommand, notInstalled, startDesktop, startProgram } from './desktop.js';
import type { Driver } from './driver.js';

const KEY_CODES = { Control: '\uE009', Enter: '\uE007', End: '\uE010' };

function findMiniBrowser() {
  const folders = ['/usr/libexec', '/usr/lib', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  const found = folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  if (!found) throw notInstalled('WebKitGTK’s MiniBrowser');
  return found;
}

/** The driver cannot pick a port and say which. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK, over plain WebDriver. Its MiniBrowser has no services of its own to call. */
export async function startWebKit(): Promise<Driver> {
  const [driver, withBus] = [findCommand('WebKitWebDriver'), findCommand('dbus-run-session')];
  const binary = findMiniBrowser();
  const env = await startDesktop();
  const port = await freePort();
  startProgram(withBus, [driver, `--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });

  const send = async (method, path, body?) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await expect.poll(() => send('GET', '/status')).toMatchObject({ ready: true });
  const alwaysMatch = {
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    timeouts: { script: 120_000 },
  };
  const session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
  onTestFinished(() => send('DELETE', session));
  const post = (path, body) => send('POST', session + path, body);
  await post('/window/rect', { x: 0, y: 0, width: 1366, height: 900 });

  const act = (type, actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  return {
    downloads: env.HOME,
    goto: (url) => post('/url', { url }),
    evaluate: (run, ...args) => post('/execute/sync', { script: `return (${run})(...arguments)`, args }),
    stroke(points) {
      const [first, ...rest] = points.map(({ x, y }) => ({
        type: 'pointerMove',
        x: Math.round(x),
        y: Math.round(y),
      }));
      return act('pointer', [
        first,
        { type: 'pointerDown', button: 0 },
        ...rest,
        { type: 'pointerUp', button: 0 },
      ]);
    },
    press(...keys) {
      const values = keys.map((key) => KEY_CODES[key] ?? key);
      return act('key', [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
      ]);
    },
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
  };
}
