import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

export const SOURCE_FOLDERS = ['src', 'blocks', 'toolbox'];

/** A source file's folders, from its layer down. `blocks` and `toolbox` are layers like those in `src`. */
export function foldersOf(path) {
  return path
    .replace(/^src\//, '')
    .split('/')
    .slice(0, -1);
}

/** The path in the project that an import names, or nothing for a package or a file outside the source. */
export function resolveImport(importer, specifier) {
  if (!/^[./]/.test(specifier)) return undefined;
  const path = posix.join(specifier.startsWith('/') ? '.' : posix.dirname(importer), specifier);
  return SOURCE_FOLDERS.includes(path.split('/')[0]) ? path : undefined;
}

/**
 * An import as an edge between the two folders where the paths part, so `ui/a/deep` → `ui/b` is `ui/a` → `ui/b`.
 * The files that lie directly in the shared folder count as one more folder beside its subfolders.
 */
export function edgeBetween(importer, imported) {
  const [from, to] = [importer, imported].map(foldersOf);
  if (from.join() === to.join()) return undefined;
  let depth = 0;
  while (from[depth] === to[depth]) depth++;
  return [from, to].map((folders) => [...folders.slice(0, depth), folders[depth] ?? '*'].join('/'));
}

/** Every edge that the files on disk make, with the file that makes it. */
export function readEdges(root) {
  const paths = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map(
      (path) => `${folder}/${path.replaceAll('\\', '/')}`,
    ),
  );
  return paths
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(root, path), 'utf8'), true, true);
      return importedFiles.flatMap(({ fileName }) => {
        const imported = resolveImport(path, fileName);
        const [from, to] = (imported && edgeBetween(path, imported)) ?? [];
        return from ? [{ from, to, path }] : [];
      });
    });
}

/** The shortest chain of edges from one folder to another, by breadth-first search. */
export function findChain(edges, start, goal) {
  const chains = new Map([[start, []]]);
  for (const [folder, chain] of chains) {
    if (folder === goal) return chain;
    for (const edge of edges) {
      if (edge.from === folder && !chains.has(edge.to)) chains.set(edge.to, [...chain, edge]);
    }
  }
  return undefined;
}
