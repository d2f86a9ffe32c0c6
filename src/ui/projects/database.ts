import { Database } from '../../projects/storage/database.js';
import { indexedDisk } from '../../projects/storage/disk.js';
import { readVersions, type HistoryKind } from '../../projects/storage/history.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import type { StoredHistory } from '../state/workbench.js';

const RETRY_MILLISECONDS = 5000;

const otherTabs = new BroadcastChannel('madeup-blocks');

/** The page's one database. */
export const database = new Database({
  disk: indexedDisk(),
  localStorage: () => localStorage,
  broadcast: (keys) => otherTabs.postMessage(keys),
});

export function storedHistory<Value, Content>(
  record: LiveRecord<Value>,
  kind: HistoryKind<Content>,
): StoredHistory<Content> {
  return { read: () => readVersions(database, kind, record.id), keepVersion: () => record.keepVersion() };
}

otherTabs.onmessage = (message: MessageEvent<string[]>) => void database.receiveBroadcast(message.data);
addEventListener('pagehide', () => database.prepareToClose());
document.addEventListener('visibilitychange', () =>
  document.hidden ? database.prepareToClose() : void database.catchUp(),
);
setInterval(() => database.state.failure && void database.flush(), RETRY_MILLISECONDS);
