import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '../hosting/content-security-policy.js';

const LOOPBACK = '127.0.0.1';

/** Serves the files of one folder, and nothing else, to this computer only. Port 0 takes any free port. */
export async function serveFolder(
  folder: string,
  port: number,
): Promise<{ server: Server; address: string }> {
  // `dev` looks at the disk for each request, so the folder may be rebuilt while it is served.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // The app asks for no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return { server, address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
