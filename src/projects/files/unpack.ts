import { readBackup, type BackedUp } from './backup.js';
import { MOST_AT_ONCE, MOST_ZIP_BYTES } from './limits.js';
import { isZip, unzip } from './zip.js';
import { fileMessages } from '../messages.js';
import { Refusal } from '../refusal.js';

export interface Unpacked {
  readonly backup?: readonly BackedUp[];
  readonly files: readonly File[];
  /** False for a zip of which only a part could be read. */
  readonly whole: boolean;
}

/** Throws a `Refusal`, without reading anything, if the file is too big. */
export async function bytesOf(blob: Blob, most: number): Promise<Uint8Array> {
  if (blob.size > most) throw new Refusal(fileMessages.tooBig(most));
  const buffer = await blob.arrayBuffer().catch(() => undefined);
  if (!buffer) throw new Refusal(fileMessages.unreadable);
  return new Uint8Array(buffer);
}

/** A zip is a backup, or else so many files, such as a class's work from a school's website. Any other file is itself. */
export async function unpack(file: File): Promise<Unpacked> {
  if (!isZip(await bytesOf(file.slice(0, 4), 4))) return { files: [file], whole: true };
  const { entries, whole } = await unzip(await bytesOf(file, MOST_ZIP_BYTES));
  if (entries.length === 0) throw new Refusal(whole ? fileMessages.empty : fileMessages.cutOff);
  const backup = readBackup(entries);
  if (backup) return { backup, files: [], whole };
  // 3MF models and office documents are zips too.
  const paths = entries.map(({ path }) => path);
  if (paths.some((path) => path.endsWith('.model'))) throw new Refusal(fileMessages.model);
  if (paths.includes('[Content_Types].xml') || paths.includes('mimetype'))
    throw new Refusal(fileMessages.unknown);
  if (entries.length > MOST_AT_ONCE) throw new Refusal(fileMessages.tooMany(MOST_AT_ONCE));
  return { files: entries.map(({ path, bytes }) => new File([bytes], path)), whole };
}
