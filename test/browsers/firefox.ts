import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { findCommand, startDesktop } from './desktop.js';
import type { Driver } from './driver.js';

/** Puppeteer switches off updates and telemetry. Whatever is left goes to a proxy that hangs up. */
async function noCallsHome() {
  const proxy = createServer((socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const { port } = proxy.address();
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.push.connection.enabled': false,
  };
}

/** Firefox, over WebDriver BiDi. It is not headless, since then it has no WebGL 2. */
export async function startFirefox(): Promise<Driver> {
  const executablePath = findCommand('firefox-esr', 'firefox');
  const env = await startDesktop();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    env,
    timeout: 120_000,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: {
      ...(await noCallsHome()),
      'webgl.force-enabled': true,
      'browser.download.folderList': 2,
      'browser.download.dir': env.HOME,
      // Each of these would open a panel over the page, and take the focus.
      'browser.download.alwaysOpenPanel': false,
      'permissions.default.persistent-storage': 1,
    },
  });
  onTestFinished(() => browser.close());
  const [page] = await browser.pages();
  const { mouse, keyboard } = page;
  return {
    downloads: env.HOME,
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (run, ...args) => page.evaluate(run, ...args),
    async stroke([first, ...rest]) {
      await mouse.move(first.x, first.y);
      await mouse.down();
      for (const { x, y } of rest) await mouse.move(x, y);
      await mouse.up();
    },
    async press(...keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
  };
}
