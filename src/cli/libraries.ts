import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importsOf } from '../builtins/madeup.js';
import { readText } from './terminal.js';

const EXTENSION = '.mup';

/** The libraries that a program imports, directly or not, from its own folder. The run reports missing ones. */
export async function neighbouringLibraries(file: string, source: string): Promise<Record<string, string>> {
  const found = new Map<string, string>();
  const unread = [source];
  for (const text of unread) {
    for (const { library } of importsOf(text)) {
      const path = join(dirname(file), library.endsWith(EXTENSION) ? library : library + EXTENSION);
      if (found.has(library) || /[/\\]/.test(library) || !existsSync(path)) continue;
      found.set(library, await readText(path));
      unread.push(found.get(library)!);
    }
  }
  return Object.fromEntries(found);
}
