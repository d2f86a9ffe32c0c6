import { resolve } from 'node:path';
import { build } from 'vite';

const OUT = 'node_modules/.cache/element-tests';

/**
 * Bundles the element tests with Vite, so that stylesheets, workers and Blockly's UMD files load as
 * they do in the app. Gives the bundled test files.
 */
export async function bundleElementTests(files) {
  const { output } = await build({
    configFile: false,
    base: './',
    logLevel: 'error',
    publicDir: false,
    worker: { format: 'es' },
    build: {
      outDir: OUT,
      target: 'es2022',
      minify: false,
      cssCodeSplit: false,
      rolldownOptions: {
        input: files,
        external: [/^\/__web-dev-server__/],
        makeAbsoluteExternalsRelative: false,
      },
    },
  });
  const pathsOf = (wanted) => output.filter(wanted).map(({ fileName }) => `${OUT}/${fileName}`);
  return {
    tests: pathsOf((file) => file.isEntry).map((path) => resolve(path)),
    styles: pathsOf((file) => file.fileName.endsWith('.css')),
  };
}
