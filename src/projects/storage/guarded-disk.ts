import type { Disk } from './disk.js';

/** Why work is not being stored. `newer`: its record belongs to a later version of the app. */
export type Trouble = 'full' | 'blocked' | 'newer';

const PATIENCE_MILLISECONDS = 10_000;

export function troubleOf(error: unknown): Trouble {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

/** Some private windows never answer. After one long silence, calls fail at once until an answer comes. */
export function guardedDisk(disk: Disk, patience = PATIENCE_MILLISECONDS): Disk {
  let silent = false;
  function guard<Result>(ask: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = () => {
        silent = true;
        reject(new Error('IndexedDB does not answer.'));
      };
      if (silent) return giveUp();
      const timer = setTimeout(giveUp, patience);
      void ask()
        .then(resolve, reject)
        .finally(() => {
          silent = false;
          clearTimeout(timer);
        });
    });
  }
  return {
    read: (keys) => guard(() => disk.read(keys)),
    list: (prefix) => guard(() => disk.list(prefix)),
    change: (key, decide) => guard(() => disk.change(key, decide)),
  };
}
