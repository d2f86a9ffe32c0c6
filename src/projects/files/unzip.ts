import { Inflate, ZipPassThrough } from 'fflate';
import { decodeZipNames } from '../../formats/code-pages/detect.js';
import { concatenate } from '../../formats/export/text.js';
import { message, type Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { isClutter } from './clutter.js';
import { pacer } from './pacer.js';
import { readDirectory, scanEntries, type PackedEntry } from './zip-index.js';
import type { ZipEntry } from './zip.js';

/** Deflate packs a thousand to one at best, so the limit is never overshot by more than 16 MB. */
const CHUNK_BYTES = 16_384;
const METHODS = { stored: 0, deflated: 8 };

export interface Unzipped {
  readonly entries: readonly ZipEntry[];
  /** Entries that are there, but locked or packed by a rare method. */
  readonly unopened: readonly { readonly path: string; readonly reason: Message }[];
  /** False if the zip is cut off or damaged, so that these are only the entries that could be read. */
  readonly whole: boolean;
}

/** Gives nothing for a damaged entry. `count` is told of the bytes as they come out, and may throw. */
async function extract({ data, method, checksum }: PackedEntry, count: (bytes: number) => Promise<void>) {
  if (!data) return undefined;
  const chunks: Uint8Array[] = [];
  // This is the only way to fflate's CRC-32.
  const summer = Object.assign(new ZipPassThrough(''), { ondata() {} });
  let fresh = 0;
  const keep = (chunk: Uint8Array, final: boolean) => {
    chunks.push(chunk);
    summer.push(chunk, final);
    fresh += chunk.length;
  };
  const stream = method === METHODS.deflated && data.length > 0 ? new Inflate(keep) : { push: keep };
  for (let offset = 0; offset === 0 || offset < data.length; offset += CHUNK_BYTES) {
    try {
      stream.push(data.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= data.length);
    } catch {
      return undefined;
    }
    await count(fresh);
    fresh = 0;
  }
  return summer.crc >>> 0 === checksum ? concatenate(chunks) : undefined;
}

function obstacleTo({ encrypted, method }: PackedEntry): Message | undefined {
  if (encrypted) return message('file-locked');
  return Object.values(METHODS).includes(method) ? undefined : message('file-other-packing');
}

/** Counts the bytes that really come out, whatever sizes the zip claims. Throws a `UserError` past a limit. */
export async function readZip(bytes: Uint8Array, mostBytes: number): Promise<Unzipped> {
  const directory = await readDirectory(bytes);
  const listed = directory ?? scanEntries(bytes);
  const total = (size: (entry: PackedEntry) => number) => listed.reduce((sum, entry) => sum + size(entry), 0);
  const tooBig = new UserError(message('file-unzips-too-big', { megabytes: mostBytes / 1e6 }));
  // Entries that share their data are a kind of bomb.
  if (
    total(({ claimedSize }) => claimedSize) > mostBytes ||
    total(({ data }) => data?.length ?? 0) > bytes.length * 2
  ) {
    throw tooBig;
  }
  const pace = pacer();
  let unpacked = 0;
  const count = (more: number) => ((unpacked += more) > mostBytes ? Promise.reject(tooBig) : pace());

  const names = decodeZipNames(listed.map(({ name }) => name));
  const entries: ZipEntry[] = [];
  const unopened = [];
  let whole = directory !== undefined;
  for (const [index, packed] of listed.entries()) {
    const path = names[index].replaceAll('\\', '/').normalize();
    if (!packed.data) whole = false;
    if (path.endsWith('/') || path.split('/').some(isClutter)) continue;
    const reason = obstacleTo(packed);
    const content = reason ? undefined : await extract(packed, count);
    if (content) entries.push({ path, bytes: content });
    else if (reason) unopened.push({ path, reason });
    else whole = false;
  }
  return { entries, unopened, whole };
}
