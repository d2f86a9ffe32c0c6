import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importsOf } from '../interpreter/parse.js';
import { otherLanguageOf, importProgram, type OtherLanguage } from '../formats/importers/import-program.js';
import type { Diagnostic } from '../language/diagnostic.js';
import type { Program } from '../language/source.js';
import { message } from '../messages/message.js';
import { fail, UserError } from '../messages/user-error.js';
import { causeOf, readStart, requireWithinLimit } from './terminal.js';
import { textOf, UnsureEncoding } from './text-of.js';

/** No Madeup starts like this, but a saved project does, even one that has been cut short. */
const JSON_OBJECT = /^\s*\{\s*"[^"\n]*"\s*:/;

/** A file as a program, or the mistake that keeps it from being one. Problems are shown against `text`. */
export type ProgramReading = { readonly text: string } & (
  | { readonly program: Program; readonly placeInText?: (problem: Diagnostic) => Diagnostic }
  | { readonly problem: Diagnostic }
);

function textIn(path: string, bytes: Uint8Array): string {
  try {
    return textOf(bytes);
  } catch (error) {
    throw error instanceof UnsureEncoding
      ? new UserError(message('cli-in-file', { path, reason: error.reason }))
      : error;
  }
}

/** The text of a file in the same folder, whose extension may be left out of `name`. */
function neighbour(file: string, name: string, extension: string): string | undefined {
  if (/[/\\]/.test(name)) return undefined;
  const path = join(dirname(file), name.endsWith(extension) ? name : name + extension);
  if (!existsSync(path)) return undefined;
  try {
    requireWithinLimit(path, statSync(path).size);
    return textIn(path, readFileSync(path));
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(message('cli-cannot-read', { path, cause: causeOf(error) }));
  }
}

/** The libraries that a program imports, directly or not. The run reports missing ones. */
function librariesOf(file: string, source: string): Record<string, string> {
  const found = new Map<string, string>();
  const unread = [source];
  for (const text of unread) {
    for (const { library } of importsOf(text)) {
      const code = found.has(library) ? undefined : neighbour(file, library, '.mup');
      if (code === undefined) continue;
      found.set(library, code);
      unread.push(code);
    }
  }
  return Object.fromEntries(found);
}

async function readProject(file: string, text: string): Promise<ProgramReading> {
  const { isProjectFile, projectFromJson } = await import('../projects/files/project-file.js');
  const json = (await import('../projects/storage/json.js')).parseJson(text);
  if (!isProjectFile(json)) fail(message('cli-not-project', { path: file }));
  try {
    const { work } = projectFromJson(json);
    return { text: work.source, program: work };
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(message('cli-in-file', { path: file, reason: error.reason }))
      : error;
  }
}

async function readOtherLanguage(
  file: string,
  text: string,
  language: OtherLanguage,
): Promise<ProgramReading> {
  const imported = await importProgram(language, text, (name) => neighbour(file, name, '.s3d'));
  if (imported.problem) return { text, problem: imported.problem };
  // Columns do not survive translation, so the whole of the original line is marked.
  const placeInText = (problem: Diagnostic): Diagnostic => {
    const line = imported.originalLine(problem.line) ?? 1;
    const lines = text.split('\n', line);
    const [before, statement] = [lines.slice(0, -1), lines[line - 1].trim()];
    const indent = lines[line - 1].indexOf(statement);
    const start = before.reduce((sum, { length }) => sum + length + 1, indent);
    return { ...problem, line, column: indent + 1, span: { start, end: start + statement.length } };
  };
  return { text, program: { source: imported.source }, placeInText };
}

/** Reads Madeup with its neighbouring libraries, a project saved from the app, or another language. */
export async function readProgram(file: string): Promise<ProgramReading> {
  const bytes = await readStart(file);
  const text = textIn(file, bytes);
  const language = otherLanguageOf(file, text);
  if (language) return readOtherLanguage(file, text, language);
  requireWithinLimit(file, bytes.length);
  if (text.includes('\0')) fail(message('cli-not-text', { path: file }));
  if (JSON_OBJECT.test(text)) return readProject(file, text);
  return { text, program: { source: text, libraries: librariesOf(file, text) } };
}
