import { addPlugins, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import type { WithheldFileReport } from './reports.js';

/** As much of a service worker's scope as is used: its full types cannot be loaded beside the page's. */
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: {
      includeUncontrolled: boolean;
    }): Promise<{ postMessage(report: WithheldFileReport): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'activate',
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
};

/** The app works without any other file, such as its manifest, icons, cursors and the page's font. */
const NEEDED = /\.(html|js|css|wasm)$/;

const fileOf = ({ url }: Request) => url.slice(self.registration.scope.length).split('?')[0];

addPlugins([
  {
    // Some hosts and filters answer for a missing file with a page, which must not be kept in its place.
    async fetchDidSucceed({ request, response, event }) {
      const isPage = response.headers.get('Content-Type')?.startsWith('text/html');
      const isWrong = event.type === 'install' && isPage && !fileOf(request).endsWith('.html');
      return isWrong ? new Response(null, { status: 404 }) : response;
    },
    // Returning a response lets the installation go on without the file. Workbox does not cache that response.
    async handlerDidError({ request, event }) {
      if (event.type !== 'install') return undefined;
      const file = fileOf(request);
      if (!NEEDED.test(file)) return new Response();
      for (const page of await self.clients.matchAll({ includeUncontrolled: true }))
        page.postMessage({ type: 'WITHHELD', file });
      return undefined;
    },
  },
]);

// Learning platforms and mail programs add a query to the address, and no file here depends on one.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/^/] });

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
