import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { CONTENT_SECURITY_POLICY } from '../../src/hosting/content-security-policy.js';
import { serveFolder } from '../../src/cli/server.js';
import { execute, folderWith } from './support.js';

async function setUp() {
  const files = { 'app/index.html': 'page', 'app/a.wasm': 'wasm', 'app-2/b': 'private', b: 'private' };
  const { server } = await serveFolder(join(folderWith(files), 'app'), 0);
  onTestFinished(() => void server.close());
  const { address: host, port } = server.address();
  // `fetch` would tidy the path before sending it.
  const ask = async (path, options = {}) => {
    const [response] = await once(request({ host, port, path, agent: false, ...options }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { ask, host, port };
}

test('serves the app on loopback, under the policy', async () => {
  const { ask, host } = await setUp();
  expect(host).toBe('127.0.0.1');
  expect(await ask('/')).toMatchObject({
    body: 'page',
    headers: { 'content-security-policy': CONTENT_SECURITY_POLICY },
  });
  expect((await ask('/a.wasm')).headers['content-type']).toBe('application/wasm');
});

test('gives out nothing but the app, and survives odd requests', async () => {
  const { ask } = await setUp();
  for (const path of [
    '/../b',
    '/%2e%2e/b',
    '/..%2fb',
    '/..\\b',
    '/../app-2/b',
    '//../b',
    '/%00',
    '/%',
    '/a.wasm/b',
  ]) {
    expect([path, (await ask(path)).status]).toEqual([path, 404]);
  }
  expect((await ask('/', { method: 'PUT' })).status).toBe(405);
  expect((await ask('/', { headers: { range: 'bytes=3-1' } })).body).toBe('page');
});

test('a busy port is explained', async () => {
  const { port } = await setUp();
  const { code, stderr } = await execute(process.execPath, ['dist/node/cli.js', '--port', String(port)]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('something else is using it')]);
});
