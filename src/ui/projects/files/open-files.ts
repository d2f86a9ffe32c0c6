import { parse } from '../../../builtins/madeup.js';
import { decodeText } from '../../../formats/decode-text.js';
import { readBackup } from '../../../projects/files/backup.js';
import { MOST_AT_ONCE, MOST_FILE_BYTES, MOST_ZIP_BYTES } from '../../../projects/files/limits.js';
import type { Imported } from '../../../projects/files/original-archive.js';
import { readProjects } from '../../../projects/files/read-text.js';
import { isZip, unzip } from '../../../projects/files/zip.js';
import { fileMessages } from '../../../projects/messages.js';
import { Refusal } from '../../../projects/refusal.js';
import { looksLikeHandIn, looksLikeLesson } from '../../../teaching/recognise.js';
import { notify } from '../../kit/notices.js';
import { fileText } from '../../strings/gallery.js';
import type { Projects } from '../projects.js';
import { restoreBackup } from './backups.js';

const REFUSALS_SHOWN = 3;
const SLOW_MILLISECONDS = 400;

/** What a set of files turned out to hold. */
class Haul {
  readonly projects: Imported[] = [];
  readonly lessons: { text: string; fileName: string }[] = [];
  /** Every file that is not a zip, in case they are a class's hand-ins. */
  readonly loose: File[] = [];
  readonly warnings: string[] = [];
  readonly refusals: string[] = [];
  readonly zipRefusals: string[] = [];
  hasHandIn = false;
}

async function bytesOf(blob: Blob, most: number): Promise<Uint8Array> {
  if (blob.size > most) throw new Refusal(fileMessages.tooBig(most));
  const buffer = await blob.arrayBuffer().catch(() => undefined);
  if (!buffer) throw new Refusal(fileMessages.unreadable);
  return new Uint8Array(buffer);
}

/** A backup is restored. Any other zip, such as a class's work from a school's website, is so many files. */
async function readZip(file: File, haul: Haul): Promise<void> {
  const { entries, whole } = await unzip(await bytesOf(file, MOST_ZIP_BYTES));
  const records = readBackup(entries);
  if (entries.length === 0) throw new Refusal(whole ? fileMessages.empty : fileMessages.cutOff);
  if (!whole) haul.warnings.push(fileText.zipCutOff(file.name));
  if (records) return restoreBackup(records);
  if (entries.some(({ path }) => path.endsWith('.model'))) throw new Refusal(fileMessages.model);
  // Office documents are zips too.
  if (entries.some(({ path }) => path === '[Content_Types].xml' || path === 'mimetype')) {
    throw new Refusal(fileMessages.unknown);
  }
  if (entries.length > MOST_AT_ONCE) throw new Refusal(fileMessages.tooMany(MOST_AT_ONCE));
  for (const { path, bytes } of entries) await read(new File([bytes], path), haul, false);
}

async function readText(file: File, haul: Haul): Promise<void> {
  haul.loose.push(file);
  const text = decodeText(await bytesOf(file, MOST_FILE_BYTES));
  if (looksLikeHandIn(text)) {
    haul.hasHandIn = true;
  } else if (looksLikeLesson(text)) {
    haul.lessons.push({ text, fileName: file.name });
  } else {
    const { projects, warnings } = readProjects(
      text,
      file.name,
      (source) => parse(source).diagnostics.length === 0,
    );
    haul.projects.push(...projects);
    haul.warnings.push(...warnings);
  }
}

async function read(file: File, haul: Haul, mayUnzip = true): Promise<void> {
  let zipped = false;
  try {
    zipped = mayUnzip && isZip(await bytesOf(file.slice(0, 4), 4));
    await (zipped ? readZip(file, haul) : readText(file, haul));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    (zipped ? haul.zipRefusals : haul.refusals).push(fileText.refused(file.name, error.message));
  }
}

function report(warnings: readonly string[], refusals: readonly string[]): void {
  for (const warning of warnings.slice(0, REFUSALS_SHOWN)) notify(warning, { tone: 'warn' });
  const shown = refusals.slice(0, REFUSALS_SHOWN);
  if (refusals.length > shown.length) shown.push(fileText.moreRefused(refusals.length - shown.length));
  if (shown.length > 0) notify(shown.join(' '), { tone: 'bad' });
}

/** One project opens. Several are added, and shown in the gallery. */
async function addProjects(projects: Projects, found: readonly Imported[]): Promise<void> {
  if (found.length === 1) return projects.create(found[0].project.name, found[0].project.work);
  if (found.length === 0) return;
  const added = await projects.shelf.addAll(found);
  void projects.openGallery();
  notify(added > 0 ? fileText.added(added) : fileText.alreadyHere, { tone: 'good' });
}

/** The one way in for picked or dropped files. Each is known by its content, and a bad one spoils no other. */
export async function openFiles(projects: Projects, files: readonly File[]): Promise<void> {
  if (files.length > MOST_AT_ONCE) return report([], [fileText.tooManyFiles(MOST_AT_ONCE)]);
  const haul = new Haul();
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => (dismiss = notify(fileText.working, { stays: true })), SLOW_MILLISECONDS);
  try {
    for (const file of files) await read(file, haul);
    if (!haul.hasHandIn) await addProjects(projects, haul.projects);
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
  // Among hand-ins, a file that cannot be read gets a row in the teacher's table and needs no message.
  report(haul.warnings, [...haul.zipRefusals, ...(haul.hasHandIn ? [] : haul.refusals)]);
}
