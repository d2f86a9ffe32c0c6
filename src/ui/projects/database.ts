import { Database } from '../../projects/storage/database.js';
import { indexedDisk } from '../../projects/storage/disk.js';

const RETRY_MILLISECONDS = 5000;

const otherTabs = new BroadcastChannel('madeup-blocks');

/** The page's one database. */
export const database = new Database({
  disk: indexedDisk(),
  localStorage: () => localStorage,
  broadcast: (keys) => otherTabs.postMessage(keys),
});

otherTabs.onmessage = (message: MessageEvent<string[]>) => void database.heard(message.data);
addEventListener('pagehide', () => database.prepareToClose());
document.addEventListener('visibilitychange', () =>
  document.hidden ? database.prepareToClose() : void database.catchUp(),
);
setInterval(() => database.state.trouble && void database.flush(), RETRY_MILLISECONDS);
