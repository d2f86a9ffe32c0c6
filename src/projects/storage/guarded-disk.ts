import type { Disk } from './disk.js';

/** Why work is not being stored. `newer`: its record belongs to a later version of the app. */
export type StorageFailure = 'full' | 'blocked' | 'newer';

const TIMEOUT_MILLISECONDS = 10_000;

export function failureOf(error: unknown): StorageFailure {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

const silence = () => new Error('IndexedDB does not answer.');

/**
 * A disk whose calls always settle. One that fails is retried on a new connection, because Safari drops
 * connections unannounced. One that times out opens a circuit breaker, because some private windows never
 * answer: later calls fail at once, and probe a new connection in the background until the disk is back.
 */
export function guardedDisk(disk: Disk, timeout = TIMEOUT_MILLISECONDS): Omit<Disk, 'disconnect'> {
  let silent = false;
  let probing = false;

  function timed<Result>(ask: (expired: () => boolean) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      let expired = false;
      const timer = setTimeout(() => {
        silent = expired = true;
        reject(silence());
      }, timeout);
      const retry = (error: unknown) => {
        if (expired || failureOf(error) === 'full') throw error;
        disk.disconnect();
        return ask(() => expired);
      };
      void ask(() => expired)
        .catch(retry)
        .finally(() => {
          silent = false;
          clearTimeout(timer);
        })
        .then(resolve, reject);
    });
  }

  async function probe(): Promise<void> {
    probing = true;
    disk.disconnect();
    await timed(() => disk.read([''])).catch(() => {});
    probing = false;
  }

  const guard: typeof timed = (ask) => {
    if (!silent) return timed(ask);
    if (!probing) void probe();
    return Promise.reject(silence());
  };

  return {
    read: (keys) => guard(() => disk.read(keys)),
    keys: (prefix) => guard(() => disk.keys(prefix)),
    list: (prefix) => guard(() => disk.list(prefix)),
    // A write that was reported as failed must not land later, on top of newer ones.
    change: (key, decide) => guard((expired) => disk.change(key, (raw) => (expired() ? [] : decide(raw)))),
  };
}
