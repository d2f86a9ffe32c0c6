import { otherLanguageOf, importProgram } from '../../formats/importers/import-program.js';
import { message, type Message } from '../../messages/message.js';
import { fail, UserError } from '../../messages/user-error.js';
import { newProject } from '../project.js';
import { newWork } from '../work.js';
import type { FileContents } from './original-archive.js';
import { readProjects, stemOf } from './read-text.js';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface FilesRead extends FileContents {
  readonly errors: readonly { readonly name: string; readonly reason: Message }[];
}

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1).toLowerCase();

async function readFile({ name, text }: TextFile, neighbours: (name: string) => string | undefined) {
  const language = otherLanguageOf(name, text);
  if (!language || text.trim() === '') return readProjects(text, name);
  const imported = await importProgram(language, text, neighbours);
  if (imported.problem) {
    const { line, message: reason } = imported.problem;
    fail(message('file-mistake-at', { line, reason }));
  }
  const project = newProject(stemOf(name), newWork({ source: imported.source }));
  return { projects: [{ project }], warnings: [] };
}

/**
 * Finds the projects in files that were opened together, translating other languages into Madeup.
 * A bad file spoils no other, and one that is copied into another's translation is not a project as well.
 */
export async function readFiles(files: readonly TextFile[]): Promise<FilesRead> {
  const byName = new Map(files.map((file) => [baseName(file.name), file]));
  const found = new Map<TextFile, FileContents>();
  const absorbed = new Set<TextFile | undefined>();
  const errors = [];
  for (const file of files) {
    const used: (TextFile | undefined)[] = [];
    const neighbours = (name: string) => {
      used.push(byName.get(baseName(name)));
      return used.at(-1)?.text;
    };
    try {
      found.set(file, await readFile(file, neighbours));
      for (const library of used) absorbed.add(library);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push({ name: file.name, reason: error.reason });
    }
  }
  const kept = [...found].filter(([file]) => !absorbed.has(file)).map(([, contents]) => contents);
  return {
    projects: kept.flatMap(({ projects }) => projects),
    warnings: kept.flatMap(({ warnings }) => warnings),
    errors,
  };
}
