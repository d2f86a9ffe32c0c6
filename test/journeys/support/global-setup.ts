import { serveApp } from '../../support/serve.js';

export default async function start() {
  const server = await serveApp();
  process.env.APP_URL = server.url;
  return server.close;
}
