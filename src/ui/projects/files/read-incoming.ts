import { detectText, type Detection } from '../../../formats/code-pages/detect.js';
import { message, type Message } from '../../../messages/message.js';
import { UserError } from '../../../messages/user-error.js';
import { gather, refused, type IncomingFile, type IncomingItem } from '../../../projects/files/gather.js';
import { MOST_AT_ONCE, MOST_FILE_BYTES, MOST_ZIP_BYTES } from '../../../projects/files/limits.js';
import type { TextFile } from '../../../projects/files/read-files.js';
import { bytesOf } from '../../../projects/files/unpack.js';
import { looksLikeHandIn, looksLikeLesson } from '../../../teaching/recognise.js';
import { askEncodings } from './encoding-dialog.js';
import { whileOpening, withReport, type OpeningReport } from './report.js';

export type IncomingBackup = Extract<IncomingItem, { kind: 'backup' }>;

/** A file as text. One with a `problem` has none. */
export interface IncomingText extends TextFile {
  readonly problem?: Message;
  /** Present while the text is only a guess at its code page. */
  readonly doubt?: NonNullable<Detection['doubt']> & { readonly bytes: Uint8Array };
}

async function decoded({ file, problem }: IncomingFile): Promise<IncomingText> {
  const { name } = file;
  if (problem) return { name, text: '', problem };
  try {
    const bytes = await bytesOf(file, MOST_FILE_BYTES);
    const { text, doubt } = detectText(bytes, navigator.languages);
    return { name, text, doubt: doubt && { ...doubt, bytes } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { name, text: '', problem: error.reason };
  }
}

async function collect(
  given: readonly File[],
  report: OpeningReport,
  onBackup: (backup: IncomingBackup) => unknown,
) {
  const files: IncomingFile[] = [];
  let size = 0;
  for await (const found of gather(given, looksLikeHandIn)) {
    if (found.kind === 'partlyRead')
      report.warnings.push(message('opening-partly-read', { name: found.name }));
    if (found.kind === 'backup') await onBackup(found);
    if (found.kind !== 'file') continue;
    // A file that is too big by itself is never read, and gets its own message.
    const fits = found.file.size <= MOST_FILE_BYTES;
    files.push(
      fits ? found : refused(found.file.name, message('file-too-big', { megabytes: MOST_FILE_BYTES / 1e6 })),
    );
    size += fits ? found.file.size : 0;
    if (files.length > MOST_AT_ONCE || size > MOST_ZIP_BYTES) {
      report.errors.push(
        message('opening-too-much', { files: MOST_AT_ONCE, megabytes: MOST_ZIP_BYTES / 1e6 }),
      );
      return [];
    }
  }
  const texts: IncomingText[] = [];
  for (const file of files) texts.push(await decoded(file));
  return texts;
}

/** The text of every file, out of its zips and e-mails. Backups are handed over one at a time, as they are large. */
export function readIncoming(
  given: readonly File[],
  report: OpeningReport,
  onBackup: (backup: IncomingBackup) => unknown,
): Promise<IncomingText[]> {
  return whileOpening(collect(given, report, onBackup));
}

/** For a button that asks for lessons. A single text is taken for one, so that its reader can say what it lacks. */
export function readIncomingLessons(
  given: readonly File[],
  store: (lessons: readonly TextFile[]) => Promise<void>,
): Promise<void> {
  return withReport(async (report) => {
    const files = await readIncoming(given, report, ({ name }) =>
      report.refuse(name, message('file-not-lesson')),
    );
    const isLesson = ({ text }: TextFile) => looksLikeLesson(text);
    const lessons = [];
    for (const file of await askEncodings(files, isLesson)) {
      if (!file.problem && (files.length === 1 || isLesson(file))) lessons.push(file);
      else report.refuse(file.name, file.problem ?? message('file-not-lesson'));
    }
    await store(lessons);
  });
}
