import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;
/** The folder of the innermost package on a path. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Libraries that another has copied into its own files, where no bundler can see them. */
const COPIED_IN: Record<string, { name: string; version: string; author: string }[]> = {
  'opentype.js': [{ name: 'tiny-inflate', version: '1.0.3', author: 'Devon Govett' }],
};

/** For a package that names the MIT licence and ships no copy of it. The terms are those of our own. */
function mitLicence(author: string): string {
  return readFileSync('LICENSE', 'utf8').replace(/^Copyright .*$/m, () => `Copyright (c) ${author}`);
}

/** The same for the Apache licence, whose text names no owner. Manifold ships it unchanged. */
function apacheLicence(author: string): string {
  return `By ${author}\n\n${readFileSync('node_modules/manifold-3d/LICENSE', 'utf8')}`;
}

const STANDARD_TEXTS: Partial<Record<string, (author: string) => string>> = {
  MIT: mitLicence,
  'Apache-2.0': apacheLicence,
};

const entry = (name: string, version: string, licence: string, text: string) =>
  `## ${name} - ${version} (${licence})\n\n${text.trim()}\n`;

function entriesFor(folder: string): string[] {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  const standard = author && STANDARD_TEXTS[license]?.(author.name ?? author);
  if (texts.length === 0 && standard) texts.push(standard);
  if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence text to pass on.`);
  return [
    entry(name, version, license, texts.join('\n\n')),
    ...(COPIED_IN[name] ?? []).map((each) => entry(each.name, each.version, 'MIT', mitLicence(each.author))),
  ];
}

/**
 * Lists the licences of all that a build holds, in its `LICENSES.md`. Vite's own list sees one bundle, but each
 * worker is a bundle of its own: give each of them a `collect()`, and the main build `write` as well, last.
 */
export function licences(): { collect: () => Plugin; write: Plugin } {
  const folders = new Set<string>();
  let outDir: string;
  const collect = (): Plugin => ({
    name: 'collect-licences',
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const [folder] = PACKAGE_FOLDER.exec(source.replace('\0', '').replaceAll('\\', '/')) ?? [];
        if (folder) folders.add(resolve(folder));
      }
    },
  });
  const write: Plugin = {
    name: 'write-licences',
    apply: 'build',
    enforce: 'post',
    configResolved: ({ root, build }) => void (outDir = resolve(root, build.outDir)),
    // The service worker is bundled as the main build closes.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler(error) {
        if (error) return;
        const entries = [...new Set([...folders].flatMap(entriesFor))].sort();
        const head =
          '# Licences\n\nThis build of Madeup Blocks holds these libraries, under these licences.\n';
        writeFileSync(join(outDir, 'LICENSES.md'), [head, ...entries].join('\n'));
      },
    },
  };
  return { collect, write };
}
