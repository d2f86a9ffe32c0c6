import { Unzip, UnzipInflate, Zip, ZipDeflate, type UnzipFile } from 'fflate';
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

const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;

/** How many entries the zip's closing record promises. Nothing, if it is cut off before that record. */
function promisedEntries(bytes: Uint8Array): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const last = bytes.length - END_RECORD_BYTES;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) === 0x06054b50) return view.getUint16(at + 10, true);
  }
  return undefined;
}

export interface Unzipped {
  readonly entries: readonly Entry[];
  /** False if the zip is cut off or damaged, so that these are only the entries that could be read. */
  readonly whole: boolean;
}

/** Counts the bytes that really come out, whatever sizes the zip claims. Throws a `Refusal` past a limit. */
export async function unzip(bytes: Uint8Array, mostBytes = MOST_ZIP_BYTES): Promise<Unzipped> {
  const promised = promisedEntries(bytes);
  const entries: Entry[] = [];
  let [begun, finished, unpacked, claimed] = [0, 0, 0, 0];
  const read = (file: UnzipFile) => {
    const chunks: Uint8Array[] = [];
    const path = file.name.replaceAll('\\', '/');
    file.ondata = (error, chunk, final) => {
      if (error) return;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (final) finished++;
      if (final && !CLUTTER.test(path)) entries.push({ path, bytes: joined(chunks.splice(0)) });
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
    if (Math.max(begun, promised ?? 0) > MOST_ZIP_ENTRIES) {
      throw new Refusal(fileMessages.tooMany(MOST_ZIP_ENTRIES));
    }
    if (Math.max(unpacked, claimed) > mostBytes) throw new Refusal(fileMessages.unpacksTooBig(mostBytes));
    await pace();
  }
  return { entries, whole: finished === promised };
}
