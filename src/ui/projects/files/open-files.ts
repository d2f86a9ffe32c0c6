import { decodeText } from '../../../formats/decode-text.js';
import { MOST_AT_ONCE, MOST_FILE_BYTES, MOST_ZIP_BYTES } from '../../../projects/files/limits.js';
import type { Imported } from '../../../projects/files/original-archive.js';
import { readFiles, type TextFile } from '../../../projects/files/read-files.js';
import { bytesOf, unpack } from '../../../projects/files/unpack.js';
import { Refusal } from '../../../projects/refusal.js';
import { looksLikeHandIn, looksLikeLesson } from '../../../teaching/recognise.js';
import { notify } from '../../kit/notices.js';
import { fileText } from '../../strings/gallery.js';
import type { Projects } from '../projects.js';
import { restoreBackup } from './backups.js';

const MESSAGES_SHOWN = 3;
const SLOW_MILLISECONDS = 400;

/** What the child must be told, held back until whatever opens is on the screen. */
class Report {
  readonly warnings: string[] = [];
  readonly refusals: string[] = [];

  async attempt<Result>({ name }: File, read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusals.push(fileText.refused(name, error.message));
      return undefined;
    }
  }

  show(): void {
    for (const warning of this.warnings.slice(0, MESSAGES_SHOWN)) notify(warning, { tone: 'warn' });
    const shown = this.refusals.slice(0, MESSAGES_SHOWN);
    if (this.refusals.length > shown.length)
      shown.push(fileText.moreRefused(this.refusals.length - shown.length));
    if (shown.length > 0) notify(shown.join(' '), { tone: 'bad' });
  }
}

/** Restores any backups, and gives the other files, out of their zips. */
async function unpackAll(projects: Projects, given: readonly File[], report: Report): Promise<File[]> {
  const files: File[] = [];
  let size = 0;
  for (const file of given) {
    const unpacked = await report.attempt(file, () => unpack(file));
    if (!unpacked) continue;
    if (!unpacked.whole) report.warnings.push(fileText.zipCutOff(file.name));
    if (unpacked.backup) await restoreBackup(projects, unpacked.backup);
    files.push(...unpacked.files);
    // A file that is too big by itself is never read, and gets its own message.
    for (const each of unpacked.files) size += each.size > MOST_FILE_BYTES && each === file ? 0 : each.size;
    if (files.length > MOST_AT_ONCE || size > MOST_ZIP_BYTES) {
      report.refusals.push(fileText.tooMuchAtOnce(MOST_AT_ONCE, MOST_ZIP_BYTES));
      return [];
    }
  }
  return files;
}

/** One project opens. Several are added, and shown in the gallery. */
async function addProjects(projects: Projects, found: readonly Imported[]): Promise<void> {
  if (found.length === 1) return projects.create(found[0].project.name, found[0].project.work);
  if (found.length === 0) return;
  const added = await projects.shelf.addAll(found);
  await projects.openGallery();
  notify(added > 0 ? fileText.added(added) : fileText.alreadyHere, { tone: 'good' });
}

async function route(projects: Projects, given: readonly File[], report: Report): Promise<void> {
  const files = await unpackAll(projects, given, report);
  const texts: TextFile[] = [];
  for (const file of files) {
    const bytes = await report.attempt(file, () => bytesOf(file, MOST_FILE_BYTES));
    if (bytes) texts.push({ name: file.name, text: decodeText(bytes) });
  }
  const marking = document.querySelector('mb-marking') && files.length > 0;
  if (marking || texts.some(({ text }) => looksLikeHandIn(text))) {
    const { openHandIns } = await import('../../lessons/entry.js');
    return openHandIns(projects.bench, projects, files);
  }
  const lessons = texts.filter(({ text }) => looksLikeLesson(text));
  const found = await readFiles(texts.filter((file) => !lessons.includes(file)));
  report.warnings.push(...found.warnings);
  report.refusals.push(...found.refusals.map(({ name, why }) => fileText.refused(name, why)));
  await addProjects(projects, found.projects);
  for (const { name, text } of lessons) {
    const { openLessonText } = await import('../../lessons/entry.js');
    await openLessonText(projects.bench, projects, text, name);
  }
}

/** The one way in for picked or dropped files. Each is known by its content. */
export async function openFiles(projects: Projects, files: readonly File[]): Promise<void> {
  const report = new Report();
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => (dismiss = notify(fileText.working, { stays: true })), SLOW_MILLISECONDS);
  try {
    await route(projects, files, report);
  } finally {
    clearTimeout(timer);
    dismiss?.();
    report.show();
  }
}
