import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { decodeText } from '../formats/decode-text.js';
import { currentLocale } from '../messages/format.js';
import { message, type Message } from '../messages/message.js';
import { fail, UserError } from '../messages/user-error.js';
import { isClutter } from '../projects/files/clutter.js';
import { gather, refused, type IncomingFile, type IncomingItem } from '../projects/files/gather.js';
import { MOST_AT_ONCE, MOST_ZIP_BYTES } from '../projects/files/limits.js';
import { bytesOf } from '../projects/files/unpack.js';
import { newWork } from '../projects/work.js';
import { readLesson, type LessonReading } from '../teaching/format/read-lesson.js';
import { MOST_HAND_IN_BYTES, readHandIn, type HandIn } from '../teaching/marking/hand-in.js';
import type { Lesson } from '../teaching/lesson.js';
import type { Paper } from '../teaching/marking/marking.js';
import { splitHandIns } from '../teaching/marking/pasted-hand-in.js';
import { looksLikeHandIn, looksLikeLesson } from '../teaching/recognise.js';
import { causeOf, readBytes, requireWithinLimit } from './terminal.js';
import { textOf, UnsureEncoding } from './text-of.js';

const unmarkable = (file: string, why: Message): Paper => ({
  file,
  read: () => Promise.reject(new UserError(why)),
});

/** The files at any depth. A link to a folder is not followed, since it may lead in a circle. */
async function filesUnder(folder: string): Promise<string[]> {
  const [folders, files] = [[folder], [] as string[]];
  for (const each of folders) {
    const entries = await readdir(each, { withFileTypes: true }).catch((error) => {
      if (each === folder) fail(message('cli-cannot-read', { path: each, cause: causeOf(error) }));
      // Reading it as a file will say what is wrong, in a row of its own.
      return void files.push(each);
    });
    for (const entry of entries ?? []) {
      if (isClutter(entry.name)) continue;
      if (entry.isDirectory()) folders.push(join(each, entry.name));
      else if (entry.isFile() || entry.isSymbolicLink()) files.push(join(each, entry.name));
    }
    if (folders.length + files.length > MOST_AT_ONCE) fail(message('file-too-many', { most: MOST_AT_ONCE }));
  }
  if (files.length === 0) fail(message('file-empty'));
  return files.sort(new Intl.Collator(currentLocale().tag, { numeric: true }).compare);
}

function asArrival(found: IncomingItem): IncomingFile {
  if (found.kind === 'file') return found;
  return refused(
    found.name,
    found.kind === 'backup' ? message('file-is-backup') : message('file-partly-read'),
  );
}

/** What is in one file, each under its path from the working folder. Throws a `UserError` if it cannot be read. */
async function* arrivalsIn(path: string): AsyncGenerator<IncomingFile & { path: string }> {
  const bytes = await readBytes(path, MOST_ZIP_BYTES / 1e6);
  // `gather` puts a zip's name before its contents' only if that name has a slash.
  const name = './file';
  for await (const found of gather([new File([bytes as BlobPart], name)], looksLikeHandIn)) {
    const arrival = asArrival(found);
    yield { ...arrival, path: path + arrival.file.name.slice(name.length) };
  }
}

/** A plain program is tried against every step. */
function programAsHandIn(path: string, source: string, lesson: Lesson): HandIn {
  const work = newWork({ source, seed: 1 });
  return { name: basename(path).slice(0, -4), lesson, steps: lesson.steps.map(({ id }) => ({ id, work })) };
}

async function papersOf(path: string, file: File, lesson: Lesson, named: boolean): Promise<Paper[]> {
  const bytes = await bytesOf(file, MOST_HAND_IN_BYTES);
  if (/\.mup$/i.test(path)) {
    return [{ file: path, read: async () => programAsHandIn(path, textOf(bytes), lesson) }];
  }
  // The lesson often lies in the same folder as the work.
  if (!named && looksLikeLesson(decodeText(bytes))) return [];
  return splitHandIns(textOf(bytes, looksLikeHandIn)).map((part) => ({
    file: path,
    read: async () => readHandIn(Buffer.from(part)),
  }));
}

function whyNot(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  throw error;
}

async function* papersInFile(path: string, lesson: Lesson, given: string): AsyncGenerator<Paper> {
  try {
    for await (const { file, problem, path: inner } of arrivalsIn(path)) {
      if (problem) yield unmarkable(inner, problem);
      else
        yield* await papersOf(inner, file, lesson, inner === given).catch((error) => [
          unmarkable(inner, whyNot(error)),
        ]);
    }
  } catch (error) {
    yield unmarkable(path, whyNot(error));
  }
}

/** The work in files, zips, e-mails and folders. Whatever cannot be read is a paper that says why. */
export async function* papersAt(paths: readonly string[], lesson: Lesson): AsyncGenerator<Paper> {
  for (const given of paths) {
    const isFolder = (await stat(given).catch(() => undefined))?.isDirectory();
    let found = false;
    try {
      for (const path of isFolder ? await filesUnder(given) : [given]) {
        for await (const paper of papersInFile(path, lesson, given)) {
          found = true;
          yield paper;
        }
      }
      if (!found) yield unmarkable(given, message('cli-no-work'));
    } catch (error) {
      yield unmarkable(given, whyNot(error));
    }
  }
}

const faultAt = (line: number, reason: Message) => ({ faults: [{ line, message: reason }] });

/** Reads a lesson's file, or the one lesson in a zip or an e-mail. Throws only if the file cannot be read at all. */
export async function readLessonAt(path: string): Promise<LessonReading> {
  const lessons: Uint8Array[] = [];
  for await (const { file, problem, path: inner } of arrivalsIn(path)) {
    if (problem && inner === path) return faultAt(1, problem);
    if (inner === path) requireWithinLimit(path, file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (inner === path || looksLikeLesson(decodeText(bytes))) lessons.push(bytes);
  }
  if (lessons.length !== 1) return faultAt(1, message('cli-not-one-lesson'));
  try {
    return readLesson(textOf(lessons[0], looksLikeLesson));
  } catch (error) {
    if (!(error instanceof UnsureEncoding)) throw error;
    return faultAt(error.line, error.reason);
  }
}
