import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { blocklyMedia } from './scripts/blockly-media.ts';
import { checks, withoutNodeModule } from './scripts/build-warnings.ts';
import { licences } from './scripts/licences.ts';
import { english, wordsInPage } from './scripts/page-words.ts';
import { CONTENT_SECURITY_POLICY } from './src/hosting/content-security-policy.ts';

/** The page carries the policy itself, for hosts that cannot set headers. */
const policyInPage: Plugin = {
  name: 'policy-in-page',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

/** Notes for translators are no use to a browser. */
const withoutFluentComments: Plugin = {
  name: 'without-fluent-comments',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.ftl?raw')) return null;
    const path = id.slice(0, -'?raw'.length);
    this.addWatchFile(path);
    return `export default ${JSON.stringify(readFileSync(path, 'utf8').replace(/^#.*\n/gm, ''))};`;
  },
};

const { collect: collectLicences, write: writeLicences } = licences();

/** GitHub Pages withholds any file whose name starts with an underscore. */
const output = {
  chunkFileNames: ({ name }: { name: string }) => `assets/${name.replace(/^[_.]+/, '')}-[hash].js`,
};

const rolldownOptions = { output, checks };

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/offline',
  filename: 'sw.ts',
  // IIS withholds `.webmanifest` until it is told the type.
  manifestFilename: 'manifest.json',
  injectRegister: false,
  manifest: {
    name: english('app-name'),
    short_name: english('app-short-name'),
    description: english('app-description'),
    theme_color: '#4f46e5',
    background_color: '#eef0f7',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
    ],
  },
  injectManifest: {
    globPatterns: ['**/*'],
    globIgnores: ['**/*.map'],
    rollupFormat: 'iife',
    buildPlugins: { vite: [collectLicences()] },
  },
});

export default defineConfig(({ command }) => ({
  base: './',
  logLevel: command === 'build' ? 'warn' : 'info',
  plugins: [
    withoutNodeModule,
    withoutFluentComments,
    blocklyMedia(),
    wordsInPage,
    policyInPage,
    offline,
    collectLicences(),
    writeLicences,
  ],
  worker: { format: 'es', plugins: () => [withoutNodeModule, collectLicences()], rolldownOptions },
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    // The oldest browsers that are supported. Nested rules are flattened for them.
    cssTarget: ['chrome111', 'firefox121', 'safari16.4'],
    rolldownOptions,
    // The policy allows no fonts or fetches from data: addresses.
    assetsInlineLimit: 0,
    // Blockly is one chunk of about this many kilobytes.
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
  },
}));
