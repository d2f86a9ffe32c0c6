import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '../../src/hosting/content-security-policy.js';

const SUB_PATH = '/school/apps/madeup/';

/**
 * Serves a built app as a school would: under a sub-path, with the strict policy. After `withhold`, the paths that
 * match are missing, or with `status` 200 are answered by a page, as a filter or a catch-all route does.
 */
export async function serveApp(folder = 'dist/app') {
  const files = sirv(folder, { dev: true });
  let withheld: { paths: RegExp; status: number } | undefined;
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    if (!withheld?.paths.test(request.url.split('?')[0])) return files(request, response);
    response.writeHead(withheld.status, { 'Content-Type': 'text/html' }).end('<h1>Not here</h1>');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    withhold(paths?: RegExp, status = 404) {
      withheld = paths && { paths, status };
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
