import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname, parse } from 'node:path';
import { exportBuilt } from '../engine/library.js';
import type { Built } from '../engine/result.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import type { Destination } from './run-options.js';
import { causeOf } from './terminal.js';

/** Writes the model, and beside an STL one more for each named part. Gives the paths that it wrote. */
export async function save(built: Built, { path, options }: Destination): Promise<string[]> {
  const named = { ...options, name: parse(path).name };
  const files = await exportBuilt(built, named);
  if (options.format === 'stl' && built.result.parts.length > 0) {
    files.push(...(await exportBuilt(built, { ...named, format: 'stl-parts' })));
  }
  const extension = extname(path);
  const written: string[] = [];
  for (const { suffix, bytes } of files) {
    const target = path.slice(0, -extension.length) + suffix + extension;
    try {
      await mkdir(dirname(target), { recursive: true });
      await writeFile(target, bytes);
    } catch (error) {
      fail(message('cli-cannot-write', { path: target, cause: causeOf(error) }));
    }
    written.push(target);
  }
  return written;
}
