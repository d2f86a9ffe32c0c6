import { decodeText } from '../../formats/decode-text.js';
import { safeFileName } from '../../formats/file-name.js';
import { parseJson } from '../json.js';
import { fileMessages } from '../messages.js';
import { projectKind } from '../project.js';
import { Refusal } from '../refusal.js';
import type { Database } from '../storage/database.js';
import { firstEnvelope, isNewer, keyOf, type Kind } from '../storage/record.js';
import { rawAsText } from '../storage/set-aside.js';
import { MOST_ZIP_BYTES, MOST_ZIP_ENTRIES } from './limits.js';
import { zip, type Entry } from './zip.js';

const VERSION = 1;
const MANIFEST = 'madeup-blocks-backup.json';
/** Unzipped and zipped again, a backup gains an outer folder. */
const RECORD_PATH = /(?:^|\/)records\/([a-z-]+)\/([^/]+)\.json$/;
/** Room for the manifest, and for the zip's own headers. */
const SHARE_OF_LIMIT = 0.9;

const entry = (path: string, text: string): Entry => ({ path, bytes: new TextEncoder().encode(text) });

/** Ids may hold any character, and some file systems ignore case. */
function recordPath(key: string): string {
  const slash = key.indexOf('/');
  const escape = (unit: string) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `records/${key.slice(0, slash)}/${key.slice(slash + 1).replace(/[^a-z\d-]/g, escape)}.json`;
}

async function recordEntries(database: Database, kinds: readonly Kind<unknown>[]): Promise<Entry[]> {
  const collections = kinds.map((kind) => database.collection(kind));
  await Promise.all(collections.map(({ recovered }) => recovered));
  const records = new Map(await database.list(''));
  for (const { kind, live } of collections) {
    for (const record of live.filter(({ unsaved }) => unsaved)) {
      const { id, value, changed } = record;
      // The unsaved version goes in beside a stored one that it may be in conflict with.
      const clashes = record.isBehind(records.get(keyOf(kind, id)));
      records.set(keyOf(kind, clashes ? `${id}-unsaved` : id), {
        ...firstEnvelope({ kind, value }),
        changed,
      });
    }
  }
  const disposable = kinds.filter((kind) => kind.disposable).map((kind) => keyOf(kind, ''));
  return [...records]
    .filter(([key]) => !disposable.some((prefix) => key.startsWith(prefix)))
    .map(([key, raw]) => entry(recordPath(key), rawAsText(raw)));
}

/** Plain copies, so that the programs can be read with nothing but a text editor. */
async function programEntries(database: Database): Promise<Entry[]> {
  const uses = new Map<string, number>();
  const projects = await database.collection(projectKind).list();
  return projects
    .filter(({ value }) => value.binned === null)
    .map(({ value }) => {
      // Without brackets of its own, no name can be mistaken for a numbered one.
      const name = safeFileName(value.name.replace(/[[\]]/g, ' '));
      const use = (uses.get(name.toLowerCase()) ?? 0) + 1;
      uses.set(name.toLowerCase(), use);
      return entry(`programs/${name}${use > 1 ? ` [${use}]` : ''}.mup`, value.work.source);
    });
}

/** Everything on this device, saved or not. It is one zip, unless that would be too big to restore. */
export async function makeBackup(
  database: Database,
  kinds: readonly Kind<unknown>[],
  mostBytes = MOST_ZIP_BYTES,
): Promise<Blob[]> {
  const manifest = entry(MANIFEST, JSON.stringify({ version: VERSION, made: new Date().toISOString() }));
  const volumes = [{ entries: [manifest], size: 0 }];
  for (const each of [...(await recordEntries(database, kinds)), ...(await programEntries(database))]) {
    const { entries, size } = volumes.at(-1)!;
    const full = size + each.bytes.length > mostBytes * SHARE_OF_LIMIT || entries.length >= MOST_ZIP_ENTRIES;
    if (full && size > 0) volumes.push({ entries: [manifest], size: 0 });
    volumes.at(-1)!.entries.push(each);
    volumes.at(-1)!.size += each.bytes.length;
  }
  return Promise.all(volumes.map(({ entries }) => zip(entries)));
}

export interface BackedUp {
  readonly kindName: string;
  readonly id: string;
  /** The record, or its text if that is not JSON. */
  readonly raw: unknown;
}

/** The records in an unzipped backup. Gives nothing for any other zip, and throws a `Refusal` for a newer one. */
export function readBackup(entries: readonly Entry[]): BackedUp[] | undefined {
  const manifest = entries.find(({ path }) => path.split('/').at(-1) === MANIFEST);
  if (manifest && isNewer(parseJson(decodeText(manifest.bytes)), VERSION)) {
    throw new Refusal(fileMessages.newer);
  }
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
