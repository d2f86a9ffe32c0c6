import { message, type Message } from '../../messages/message.js';
import { fail, UserError } from '../../messages/user-error.js';
import { readBackup } from './backup.js';
import { MOST_AT_ONCE, MOST_NESTING, MOST_ZIP_BYTES } from './limits.js';
import { bytesOf, unpack } from './unpack.js';
import type { ZipEntry } from './zip.js';

/** A file, named by its path within what was given. One with a `problem` cannot be used, and may be empty. */
export interface IncomingFile {
  readonly file: File;
  readonly problem?: Message;
}

export type IncomingItem =
  | ({ readonly kind: 'file' } & IncomingFile)
  /** `given` is false for one that lay among other files in a zip, a folder or an e-mail. */
  | {
      readonly kind: 'backup';
      readonly name: string;
      readonly entries: readonly ZipEntry[];
      readonly given: boolean;
    }
  | { readonly kind: 'partlyRead'; readonly name: string };

interface Search {
  /** Whether the words of an e-mail are themselves wanted. */
  readonly isWork: (text: string) => boolean;
  /** What may still come out of the file that was given, however deeply it is packed. */
  readonly room: { bytes: number; files: number };
  readonly depth: number;
}

export const refused = (name: string, problem: Message) =>
  ({ kind: 'file', file: new File([], name), problem }) as const;

function itemWithError(name: string, error: unknown): IncomingItem {
  if (error instanceof UserError) return refused(name, error.reason);
  throw error;
}

const marksBackup = ({ name }: File) => readBackup([{ path: name, bytes: new Uint8Array() }]) !== undefined;
const backupFolderOf = ({ name }: File) => name.replace(/((records\/[^/]+|programs)\/)?[^/]*$/, '');

/** Takes out the files that make up backups. Safari unzips one as it downloads, so a folder may be one too. */
function separateBackups(files: readonly File[]): { backups: Map<string, File[]>; others: File[] } {
  const backups = new Map(files.filter(marksBackup).map((file) => [backupFolderOf(file), [] as File[]]));
  const others: File[] = [];
  for (const file of files) {
    const folder = backupFolderOf(file);
    const isPart = marksBackup(file) || file.name.startsWith(`${folder}programs/`);
    ((isPart && backups.get(folder)) || others).push(file);
  }
  return { backups, others };
}

async function backupOf(name: string, parts: readonly File[], given: boolean): Promise<IncomingItem> {
  if (parts.reduce((size, part) => size + part.size, 0) > MOST_ZIP_BYTES) {
    fail(message('file-too-big', { megabytes: MOST_ZIP_BYTES / 1e6 }));
  }
  const entries: ZipEntry[] = [];
  for (const part of parts) entries.push({ path: part.name, bytes: await bytesOf(part, MOST_ZIP_BYTES) });
  return { kind: 'backup', name, entries, given };
}

async function* contentsOf(file: File, search: Search): AsyncGenerator<IncomingItem> {
  const { room, depth } = search;
  const { kind, files, unopened, whole } = await unpack(file, search.isWork);
  if (kind === 'plain') return yield { kind: 'file', file };
  if (depth >= MOST_NESTING) fail(message('file-too-deep'));
  const { backups, others } = separateBackups(files);
  room.bytes -= files.reduce((size, each) => size + each.size, 0);
  room.files -= others.length + unopened.length;
  if (room.bytes < 0) fail(message('file-unzips-too-big', { megabytes: MOST_ZIP_BYTES / 1e6 }));
  if (room.files < 0) fail(message('file-too-many', { most: MOST_AT_ONCE }));

  // A class's zip may come again under another name, with latecomers, and its files should keep theirs.
  const isOutermostZip = kind === 'zip' && depth === 0 && !file.name.includes('/');
  const pathOf = (name: string) => (isOutermostZip ? name : [file.name, name].filter(Boolean).join('/'));
  if (!whole) yield { kind: 'partlyRead', name: file.name };
  for (const [folder, parts] of backups) {
    yield await backupOf(pathOf(folder) || file.name, parts, isOutermostZip && others.length === 0);
  }
  for (const { path, reason } of unopened) yield refused(pathOf(path), reason);
  for (const each of others) {
    const name = pathOf(each.name);
    try {
      yield* contentsOf(new File([each], name), { ...search, depth: depth + 1 });
    } catch (error) {
      if (room.bytes < 0 || room.files < 0) throw error;
      yield itemWithError(name, error);
    }
  }
}

/** Everything in these files, out of its zips and e-mails. A bad file spoils no other. */
export async function* gather(
  given: readonly File[],
  isWork: Search['isWork'],
): AsyncGenerator<IncomingItem> {
  const { backups, others } = separateBackups(given);
  for (const [folder, parts] of backups) {
    const name = folder || parts[0].name;
    if (parts.length === 1) others.push(parts[0]);
    else
      yield await backupOf(name, parts, parts.length === given.length).catch((error) =>
        itemWithError(name, error),
      );
  }
  for (const file of others) {
    try {
      yield* contentsOf(file, { isWork, room: { bytes: MOST_ZIP_BYTES, files: MOST_AT_ONCE }, depth: 0 });
    } catch (error) {
      yield itemWithError(file.name, error);
    }
  }
}
