import { Zip, ZipDeflate } from 'fflate';
import { MOST_ZIP_BYTES } from './limits.js';
import { pacer } from './pacer.js';
import type { Unzipped } from './unzip.js';

export interface ZipEntry {
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export function isZip(start: Uint8Array): boolean {
  return start[0] === 0x50 && start[1] === 0x4b && start[2] < 8 && start[3] === start[2] + 1;
}

export async function zip(entries: readonly ZipEntry[]): Promise<Blob> {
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

/** Throws a `UserError` past a limit. The reader loads only when there is a zip to read. */
export async function unzip(bytes: Uint8Array, mostBytes = MOST_ZIP_BYTES): Promise<Unzipped> {
  return (await import('./unzip.js')).readZip(bytes, mostBytes);
}
