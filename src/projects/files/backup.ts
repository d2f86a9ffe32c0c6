import * as v from 'valibot';
import { decodeText } from '../../formats/decode-text.js';
import { fileNameFor } from '../../formats/export/default-names.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { parseJson } from '../storage/json.js';
import { projectKind } from '../project.js';
import type { Database } from '../storage/database.js';
import { isNewer, keyOf, readRecord, type Kind } from '../storage/record.js';
import { rawAsText } from '../storage/set-aside.js';
import { takeSnapshot, type DatabaseSnapshot } from '../storage/snapshot.js';
import { MOST_ZIP_BYTES, MOST_ZIP_ENTRIES } from './limits.js';
import { zip, type ZipEntry } from './zip.js';

const VERSION = 1;
const MANIFEST = 'madeup-blocks-backup.json';
/** Unzipped and zipped again, a backup gains an outer folder. */
const RECORD_PATH = /(?:^|\/)records\/([a-z-]+)\/([^/]+)\.json$/;
/** Room for the manifest, and for the zip's own headers. */
const SHARE_OF_LIMIT = 0.9;

const entry = (path: string, text: string): ZipEntry => ({ path, bytes: new TextEncoder().encode(text) });

/** Ids may hold any character, and some file systems ignore case. */
function recordPath(key: string): string {
  const slash = key.indexOf('/');
  const escape = (unit: string) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `records/${key.slice(0, slash)}/${key.slice(slash + 1).replace(/[^a-z\d-]/g, escape)}.json`;
}

/** Plain copies, so that the programs can be read with nothing but a text editor. */
function programEntries(records: DatabaseSnapshot['records']): ZipEntry[] {
  const uses = new Map<string, number>();
  return [...records]
    .filter(([key]) => key.startsWith(keyOf(projectKind, '')))
    .map(([, raw]) => readRecord(projectKind, raw))
    .filter((project) => typeof project !== 'string')
    .sort((a, b) => b.changed - a.changed)
    .filter(({ value }) => value.binned === null)
    .map(({ value }) => {
      // Without brackets of its own, no name can be mistaken for a numbered one.
      const name = fileNameFor(value.name.replace(/[[\]]/g, ' '));
      const use = (uses.get(name.toLowerCase()) ?? 0) + 1;
      uses.set(name.toLowerCase(), use);
      return entry(`programs/${name}${use > 1 ? ` [${use}]` : ''}.mup`, value.work.source);
    });
}

export interface Backup extends Pick<DatabaseSnapshot, 'complete' | 'missing'> {
  /** One zip, unless that would be too big to restore. None if storage is unreadable and memory holds nothing. */
  readonly zips: readonly Blob[];
}

/** Everything on this device, saved or not. A backup that is not complete says so in its manifest too. */
export async function makeBackup(
  database: Database,
  kinds: readonly Kind<unknown>[],
  mostBytes = MOST_ZIP_BYTES,
): Promise<Backup> {
  const { records, complete, missing } = await takeSnapshot(database, kinds);
  if (!complete && records.size === 0) return { zips: [], complete, missing };
  const about = { version: VERSION, made: new Date().toISOString(), ...(!complete && { missing }) };
  const manifest = entry(MANIFEST, JSON.stringify(about));
  const recordEntries = [...records].map(([key, raw]) => entry(recordPath(key), rawAsText(raw)));
  const volumes = [{ entries: [manifest], size: 0 }];
  for (const each of [...recordEntries, ...programEntries(records)]) {
    const { entries, size } = volumes.at(-1)!;
    const full = size + each.bytes.length > mostBytes * SHARE_OF_LIMIT || entries.length >= MOST_ZIP_ENTRIES;
    if (full && size > 0) volumes.push({ entries: [manifest], size: 0 });
    volumes.at(-1)!.entries.push(each);
    volumes.at(-1)!.size += each.bytes.length;
  }
  return { zips: await Promise.all(volumes.map(({ entries }) => zip(entries))), complete, missing };
}

export interface BackupRecord {
  readonly kindName: string;
  readonly id: string;
  /** The record, or its text if that is not JSON. */
  readonly raw: unknown;
}

function manifestIn(entries: readonly ZipEntry[]): unknown {
  const found = entries.find(({ path }) => path.split('/').at(-1) === MANIFEST);
  return found && (parseJson(decodeText(found.bytes)) ?? {});
}

/** For a backup that was not complete when it was made: the titles of the work that it is known to lack. */
export function missingFromBackup(entries: readonly ZipEntry[]): readonly string[] | undefined {
  const manifest = manifestIn(entries);
  return v.is(v.object({ missing: v.array(v.string()) }), manifest) ? manifest.missing : undefined;
}

/** The records in an unzipped backup. Gives nothing for any other zip, and throws a `UserError` for a newer one. */
export function readBackup(entries: readonly ZipEntry[]): BackupRecord[] | undefined {
  const manifest = manifestIn(entries);
  if (isNewer(manifest, VERSION)) fail(message('file-newer'));
  const records = entries.flatMap(({ path, bytes }) => {
    const [, kindName, escaped] = RECORD_PATH.exec(path) ?? [];
    if (!kindName) return [];
    const id = escaped.replace(/%([\da-f]{4})/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    const text = decodeText(bytes);
    return { kindName, id, raw: parseJson(text) ?? text };
  });
  return manifest || records.length > 0 ? records : undefined;
}
