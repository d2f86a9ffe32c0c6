import { execSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';

export const RELEASED = '4768e78';

/** Builds the released library from git, with today's dependencies, and gives the path of its entry point. */
export function buildReleasedLibrary(): string {
  const folder = resolve('node_modules/.cache/bench', RELEASED);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execSync(`git archive ${RELEASED} | tar -x -C "${folder}"`);
  execSync('npx vite build -c vite.node.config.ts --logLevel error', { cwd: folder });
  return resolve(folder, 'dist/node/engine.js');
}
