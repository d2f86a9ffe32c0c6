import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';
import { checks } from './scripts/build-warnings.ts';
import { licences } from './scripts/licences.ts';

/** Manifold looks for its wasm beside its own script. */
const manifoldWasm: Plugin = {
  name: 'manifold-wasm',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('manifold-3d/manifold.wasm'));
    this.emitFile({ type: 'asset', fileName: 'manifold.wasm', source });
  },
};

const { collect: collectLicences, write: writeLicences } = licences();

/** The command line and the library. Every dependency is bundled, so the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [manifoldWasm, collectLicences(), writeLicences],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      checks,
      input: {
        cli: 'src/cli/main.ts',
        engine: 'src/engine/index.ts',
        'check-thread': 'src/cli/check-thread.ts',
      },
      // One flat folder, so that every chunk finds the wasm and the app at the same relative place.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
