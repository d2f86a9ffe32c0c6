import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importsOf } from '../builtins/madeup.js';
import type { Program } from '../engine/result.js';
import { Refusal as FileRefusal } from '../projects/refusal.js';
import { cliText } from './messages.js';
import { readText, Refusal } from './terminal.js';

const EXTENSION = '.mup';
/** No Madeup starts like this, but a saved project does, even one that has been cut short. */
const JSON_OBJECT = /^\s*\{\s*"[^"\n]*"\s*:/;

/** The libraries that a program imports, directly or not, from its own folder. The run reports missing ones. */
async function neighbouringLibraries(file: string, source: string): Promise<Record<string, string>> {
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

async function savedProject(file: string, text: string): Promise<Program> {
  const { isProjectFile, readProjectFile } = await import('../projects/files/project-file.js');
  const { parseJson } = await import('../projects/json.js');
  if (!isProjectFile(parseJson(text))) throw new Refusal(cliText.notProject(file));
  try {
    return readProjectFile(text).work;
  } catch (error) {
    throw error instanceof FileRefusal ? new Refusal(cliText.inFile(file, error.message)) : error;
  }
}

/** Madeup text with its neighbouring libraries, or a project saved from the app. Content decides which. */
export async function readProgram(file: string): Promise<Program> {
  const text = await readText(file);
  if (text.includes('\0')) throw new Refusal(cliText.notText(file));
  if (JSON_OBJECT.test(text)) return savedProject(file, text);
  return { source: text, libraries: await neighbouringLibraries(file, text) };
}
