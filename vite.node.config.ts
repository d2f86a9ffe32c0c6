import { defineConfig } from 'vite';

/** The command line and the library. Everything but Manifold, which finds its own wasm, is bundled. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['manifold-3d'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', engine: 'src/engine/index.ts' },
      // One flat folder, so that every chunk finds the app at the same relative place.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
