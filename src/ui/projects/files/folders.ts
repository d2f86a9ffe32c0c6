import { message } from '../../../messages/message.js';
import { isClutter } from '../../../projects/files/clutter.js';
import { MOST_FOLDER_ENTRIES } from '../../../projects/files/limits.js';
import { withReport } from './report.js';

const fileOf = (entry: FileSystemFileEntry) =>
  new Promise<File>((resolve, reject) => entry.file(resolve, reject));

/** A reader gives a hundred or so at a time, and then none. */
async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    yield* batch.filter(({ name }) => !isClutter(name));
  }
}

/** The files of a drop that holds folders, each named by its path. Says what it had to leave out. */
export function filesInFolders(dropped: readonly FileSystemEntry[]): Promise<File[]> {
  return withReport(async (report) => {
    const entries = [...dropped];
    const found: FileSystemFileEntry[] = [];
    const unreadable = ({ name }: FileSystemEntry) => report.refuse(name, message('file-unreadable'));
    // Everything is listed before anything is read, so that a huge folder is refused quickly.
    for (const entry of entries) {
      if (entry.isFile) found.push(entry as FileSystemFileEntry);
      try {
        for await (const child of entry.isFile ? [] : childrenOf(entry as FileSystemDirectoryEntry)) {
          if (entries.push(child) <= MOST_FOLDER_ENTRIES) continue;
          report.refuse(dropped[0].name, message('file-too-many', { most: MOST_FOLDER_ENTRIES }));
          return [];
        }
      } catch {
        unreadable(entry);
      }
    }
    if (found.length + report.errors.length === 0) report.refuse(dropped[0].name, message('file-empty'));
    const files: File[] = [];
    for (const entry of found) {
      const file = await fileOf(entry).catch(() => unreadable(entry));
      if (file) files.push(new File([file], entry.fullPath.slice(1).normalize()));
    }
    return files.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  });
}
