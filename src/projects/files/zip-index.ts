import { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { message } from '../../messages/message.js';
import { fail, UserError } from '../../messages/user-error.js';
import { MOST_ZIP_ENTRIES } from './limits.js';

/** An entry of a zip, still packed. */
export interface PackedEntry {
  /** In UTF-8, or in a code page that the zip does not name. */
  readonly name: Uint8Array;
  readonly method: number;
  readonly encrypted: boolean;
  readonly checksum: number | undefined;
  /** Its size unpacked, if the zip is to be believed. */
  readonly claimedSize: number;
  /** Missing if the entry is not where the directory says. */
  readonly data: Uint8Array | undefined;
}

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const DESCRIPTOR = 0x08074b50;
const HEADER_BYTES = 30;
const FLAGS = { encrypted: 1, sizesFollow: 8 };
const ZIP64 = { field: 1, size: 0xffffffff };
const LETTER_P = 0x50;

/** Past the end, these read zeros. */
const u16 = (bytes: Uint8Array, at: number) => bytes[at] | (bytes[at + 1] << 8);
const u32 = (bytes: Uint8Array, at: number) => u16(bytes, at) + u16(bytes, at + 2) * 0x10000;

function localHeader(bytes: Uint8Array, at: number) {
  if (u32(bytes, at) !== LOCAL_HEADER) return undefined;
  const nameEnd = at + HEADER_BYTES + u16(bytes, at + 26);
  const start = nameEnd + u16(bytes, at + 28);
  return { name: bytes.subarray(at + HEADER_BYTES, nameEnd), extra: bytes.subarray(nameEnd, start), start };
}

function requireRoomAfter(entries: readonly PackedEntry[]): void {
  if (entries.length >= MOST_ZIP_ENTRIES) fail(message('file-too-many', { most: MOST_ZIP_ENTRIES }));
}

/** Tools differ over slashes, and over the code page of each copy of a name. */
function sameName(a: Uint8Array, b: Uint8Array): boolean {
  const plain = (name: Uint8Array) => name.filter((byte) => byte !== 0x2f && byte !== 0x5c).join();
  return [a, b].every((name) => name.some((byte) => byte >= 0x80)) || plain(a) === plain(b);
}

/** The entries that the central directory lists. Gives nothing if there is none, as in a zip that is cut off. */
export async function readDirectory(bytes: Uint8Array): Promise<PackedEntry[] | undefined> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { strictness: 'tolerant' });
  const entries: PackedEntry[] = [];
  const first = u32(bytes, 0) === DESCRIPTOR ? 4 : 0;
  let listsFirst = !localHeader(bytes, first);
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      requireRoomAfter(entries);
      const header = localHeader(bytes, entry.offset);
      const found = header && sameName(header.name, entry.rawFilename);
      if (found && entry.offset === first) listsFirst = true;
      entries.push({
        name: entry.filenameUTF8 ? new TextEncoder().encode(entry.filename) : entry.rawFilename,
        method: entry.compressionMethod,
        encrypted: entry.encrypted,
        checksum: entry.crc32,
        claimedSize: entry.uncompressedSize,
        data: found ? bytes.subarray(header.start, header.start + entry.compressedSize) : undefined,
      });
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    return undefined;
  }
  // The last directory in a cut-off zip may belong to a 3MF or a document that is stored inside it.
  return listsFirst ? entries : undefined;
}

function sizesInHeader(bytes: Uint8Array, at: number, extra: Uint8Array, start: number) {
  let [size, claimedSize] = [u32(bytes, at + 18), u32(bytes, at + 22)];
  for (let field = 0; size === ZIP64.size && field < extra.length; field += 4 + u16(extra, field + 2)) {
    if (u16(extra, field) === ZIP64.field)
      [claimedSize, size] = [u32(extra, field + 4), u32(extra, field + 12)];
  }
  return { checksum: u32(bytes, at + 14), claimedSize, end: start + size, next: start + size };
}

/**
 * A streamed entry is followed by its checksum and sizes, with or without a signature. The data may hold anything,
 * signatures too, so the true end is the one whose stated size is its distance from the start.
 */
function sizesAfterData(bytes: Uint8Array, start: number) {
  for (let at = bytes.indexOf(LETTER_P, start); at >= 0; at = bytes.indexOf(LETTER_P, at + 1)) {
    const signature = u32(bytes, at);
    if (signature === DESCRIPTOR && u32(bytes, at + 8) === at - start) {
      const isNarrow = [LOCAL_HEADER, CENTRAL_HEADER].includes(u32(bytes, at + 16));
      return { checksum: u32(bytes, at + 4), claimedSize: 0, end: at, next: at + (isNarrow ? 16 : 24) };
    }
    if (signature !== LOCAL_HEADER && signature !== CENTRAL_HEADER) continue;
    const end = [at - 12, at - 20].find((end) => end >= start && u32(bytes, end + 4) === end - start);
    if (end !== undefined) return { checksum: u32(bytes, end), claimedSize: 0, end, next: at };
  }
  return undefined;
}

/** For a zip with no directory: walks from each entry to the next, as far as they go. */
export function scanEntries(bytes: Uint8Array): PackedEntry[] {
  const entries: PackedEntry[] = [];
  let at = u32(bytes, 0) === DESCRIPTOR ? 4 : 0;
  for (let header = localHeader(bytes, at); header; header = localHeader(bytes, at)) {
    const { name, extra, start } = header;
    const flags = u16(bytes, at + 6);
    const sizes =
      flags & FLAGS.sizesFollow ? sizesAfterData(bytes, start) : sizesInHeader(bytes, at, extra, start);
    if (!sizes || sizes.end > bytes.length) break;
    requireRoomAfter(entries);
    const { checksum, claimedSize, end, next } = sizes;
    const encrypted = Boolean(flags & FLAGS.encrypted);
    entries.push({
      name,
      method: u16(bytes, at + 8),
      encrypted,
      checksum,
      claimedSize,
      data: bytes.subarray(start, end),
    });
    at = next;
  }
  return entries;
}
