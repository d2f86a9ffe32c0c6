import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { execute, folderWith } from './support.js';

const scriptsIn = (folder) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));

/** Builds again with source maps, which tell what each script holds without asking the code that lists licences. */
async function bundledPackages(config, built) {
  const folder = folderWith({});
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const vite = ['node_modules/vite/bin/vite.js', 'build', '-c', config, '--sourcemap', 'hidden'];
  const { code, stderr } = await execute(process.execPath, [...vite, '--outDir', folder], process.cwd());
  expect(code, stderr).toBe(0);
  expect(scriptsIn(folder)).toHaveLength(scriptsIn(built).length);
  const maps = scriptsIn(folder)
    .map((script) => join(folder, `${script}.map`))
    .filter(existsSync);
  const sources = maps.flatMap((map) => JSON.parse(readFileSync(map, 'utf8')).sources);
  return new Set(sources.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []));
}

const IN_WORKERS = ['manifold-3d', 'opentype.js', 'earcut'];

test.each([
  ['dist/app', 'vite.config.ts', [...IN_WORKERS, 'workbox-precaching', 'blockly']],
  ['dist/node', 'vite.node.config.ts', [...IN_WORKERS, 'sirv', '@polka/url']],
])('%s gives the licence of everything that it holds', async (built, config, known) => {
  const bundled = await bundledPackages(config, built);
  expect([...bundled]).toEqual(expect.arrayContaining(known));

  const [, ...parts] = readFileSync(join(built, 'LICENSES.md'), 'utf8').split(/^## (\S+) - \d\S* \(.+\)$/m);
  const texts = new Map(parts.flatMap((part, at) => (at % 2 === 0 ? [[part, parts[at + 1]]] : [])));
  // A font has no source map, and opentype.js holds its own copy of tiny-inflate.
  expect([...texts.keys()]).toEqual(
    expect.arrayContaining([...bundled, '@fontsource/nunito', 'tiny-inflate']),
  );
  expect([...texts.keys()]).not.toContain('vitest');
  for (const [name, text] of texts) {
    expect(text, name).toMatch(/permission|permitted|licensed under/i);
    expect(text, name).not.toContain('Madeup Blocks contributors');
  }
});
