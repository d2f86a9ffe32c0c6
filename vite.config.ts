import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { blocklyMedia } from './scripts/blockly-media.ts';
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts';

/** The page carries the policy itself, for hosts that cannot set headers. */
const policyInPage: Plugin = {
  name: 'policy-in-page',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Madeup Blocks',
    short_name: 'Madeup',
    description: 'Learn programming by making real things.',
    theme_color: '#4f46e5',
    background_color: '#eef0f7',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
    ],
  },
  workbox: { globPatterns: ['**/*'], clientsClaim: true, navigateFallback: null, inlineWorkboxRuntime: true },
});

export default defineConfig({
  base: './',
  plugins: [blocklyMedia(), policyInPage, offline],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    license: { fileName: 'LICENSES.md' },
    // The policy allows no fonts or fetches from data: addresses.
    assetsInlineLimit: 0,
    // Blockly is one chunk of about this many kilobytes.
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
  },
});
