// Builds the app, the command line and the types, unless nothing has changed since the last build.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runScripts } from './tasks.js';

const FOLDERS = ['src', 'blocks', 'toolbox', 'locales', 'lessons', 'examples', 'public', 'scripts'];
const STAMP = 'node_modules/.cache/build-stamp';

function hashOf(folders, files = []) {
  const within = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const hash = createHash('sha256');
  for (const path of [...files, ...folders.filter(existsSync).flatMap(within)].sort()) {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const inputs = hashOf(
  FOLDERS,
  readdirSync('.').filter((name) => !name.endsWith('.md')),
);
const stamp = () => `${inputs} ${hashOf(['dist'])}`;

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  if (!(await runScripts(['build:app', 'build:node', 'build:types']))) process.exit(1);
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}
