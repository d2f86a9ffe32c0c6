import { Unzip, UnzipInflate, Zip, ZipDeflate, ZipPassThrough, type UnzipFile } from 'fflate';
import { fileMessages } from '../messages.js';
import { Refusal } from '../refusal.js';
import { MOST_ZIP_BYTES, MOST_ZIP_ENTRIES } from './limits.js';

export interface Entry {
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Deflate packs a thousand to one at best, so the limit is never overshot by more than 16 MB. */
const CHUNK_BYTES = 16_384;
const MILLISECONDS_PER_TURN = 30;
/** Folders, and the files that macOS and Windows add by themselves. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)/;

/** Gives a function to await in a long loop, which now and then lets the page breathe. */
function pacer(): () => Promise<void> {
  let turnBegan = Date.now();
  return async () => {
    if (Date.now() - turnBegan < MILLISECONDS_PER_TURN) return;
    await new Promise((resolve) => setTimeout(resolve));
    turnBegan = Date.now();
  };
}

export function isZip(start: Uint8Array): boolean {
  return start[0] === 0x50 && start[1] === 0x4b && start[2] < 8 && start[3] === start[2] + 1;
}

export async function zip(entries: readonly Entry[]): Promise<Blob> {
  const chunks: BlobPart[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as BlobPart);
  });
  const pace = pacer();
  for (const { path, bytes } of entries) {
    const file = new ZipDeflate(path);
    archive.add(file);
    file.push(bytes, true);
    await pace();
  }
  archive.end();
  return new Blob(chunks);
}

function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** The signatures of a zip's headers, and how far into each the entry's checksum lies. */
const CHECKSUM_OFFSETS = new Map([
  [0x04034b50, 14],
  [0x08074b50, 4],
  [0x02014b50, 16],
]);
const CLOSING_RECORD = 0x06054b50;

/** What the zip says of itself, which fflate does not check. One that is cut off promises no count of entries. */
function promisesOf(bytes: Uint8Array): { checksums: Set<number>; count: number | undefined } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number) => (at + 4 <= bytes.length ? view.getInt32(at, true) : 0);
  const checksums = new Set<number>();
  let count: number | undefined;
  for (let at = bytes.indexOf(0x50); at >= 0; at = bytes.indexOf(0x50, at + 1)) {
    if (word(at) === CLOSING_RECORD) count = word(at + 10) & 0xffff;
    const offset = CHECKSUM_OFFSETS.get(word(at));
    if (offset) checksums.add(word(at + offset));
    if (checksums.size > MOST_ZIP_ENTRIES * 2) throw new Refusal(fileMessages.tooMany(MOST_ZIP_ENTRIES));
  }
  return { checksums, count };
}

export interface Unzipped {
  readonly entries: readonly Entry[];
  /** False if the zip is cut off or damaged, so that these are only the entries that could be read. */
  readonly whole: boolean;
}

/** Counts the bytes that really come out, whatever sizes the zip claims. Throws a `Refusal` past a limit. */
export async function unzip(bytes: Uint8Array, mostBytes = MOST_ZIP_BYTES): Promise<Unzipped> {
  const promised = promisesOf(bytes);
  const entries: Entry[] = [];
  let [begun, finished, unpacked, claimed] = [0, 0, 0, 0];
  const read = (file: UnzipFile) => {
    const chunks: Uint8Array[] = [];
    const path = file.name.replaceAll('\\', '/');
    const summer = Object.assign(new ZipPassThrough(path), { ondata() {} });
    file.ondata = (error, chunk, final) => {
      if (error) return;
      unpacked += chunk.length;
      chunks.push(chunk);
      summer.push(chunk, final);
      if (!final || !promised.checksums.has(summer.crc | 0)) return;
      finished++;
      if (!CLUTTER.test(path)) entries.push({ path, bytes: joined(chunks.splice(0)) });
    };
    begun++;
    claimed += file.originalSize ?? 0;
    file.start();
  };
  const stream = new Unzip(read);
  stream.register(UnzipInflate);
  const pace = pacer();
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    try {
      stream.push(bytes.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= bytes.length);
    } catch {
      break;
    }
    if (begun > MOST_ZIP_ENTRIES) {
      throw new Refusal(fileMessages.tooMany(MOST_ZIP_ENTRIES));
    }
    if (Math.max(unpacked, claimed) > mostBytes) throw new Refusal(fileMessages.unpacksTooBig(mostBytes));
    await pace();
  }
  return { entries, whole: finished === promised.count };
}
