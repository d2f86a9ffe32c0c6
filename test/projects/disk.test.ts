import 'fake-indexeddb/auto';
import { afterEach, expect, it, vi } from 'vitest';
import { indexedDisk } from '../../src/projects/storage/disk.js';
import { guardedDisk } from '../../src/projects/storage/guarded-disk.js';

const TIMEOUT = 10_000;
const never = () => new Promise(() => {});
const store = (disk, key, value) => disk.change(key, () => [[key, value]]);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const useFakeTimeouts = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

it.each([
  ['read', (disk) => disk.read(['a']), [1]],
  ['list', (disk) => disk.list(''), [['a', 1]]],
  ['write', (disk) => store(disk, 'a', 2).then(() => disk.read(['a'])), [2]],
])('a %s on a connection that was closed unannounced is made on a new one', async (name, use, expected) => {
  const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
  const disk = guardedDisk(indexedDisk(`closed-${name}`));
  await store(disk, 'a', 1);
  transaction.mock.contexts[0].close();
  expect(await use(disk)).toEqual(expected);
});

it('a first open that never answers is overtaken by a second', async () => {
  useFakeTimeouts();
  vi.spyOn(indexedDB, 'open').mockReturnValueOnce({});
  const reading = guardedDisk(indexedDisk('slow')).read(['a']);
  await vi.advanceTimersByTimeAsync(2000);
  expect(await reading).toEqual([undefined]);
});

it('waits only once for a disk that never answers, and keeps trying until it does', async () => {
  useFakeTimeouts();
  const open = vi.spyOn(indexedDB, 'open').mockReturnValue({});
  const disk = guardedDisk(indexedDisk('silent'));
  const first = expect(disk.read(['a'])).rejects.toThrow('does not answer');
  await vi.advanceTimersByTimeAsync(TIMEOUT);
  await first;
  for (let round = 0; round < 5; round++) {
    await expect(disk.read(['a'])).rejects.toThrow('does not answer');
    await vi.advanceTimersByTimeAsync(TIMEOUT);
  }
  open.mockRestore();
  vi.useRealTimers();
  await vi.waitFor(() => store(disk, 'a', 1), { timeout: 30_000 });
  expect(await disk.read(['a'])).toEqual([1]);
});

it('a write that was reported as failed does not land later', async () => {
  useFakeTimeouts();
  const change = vi.fn(never);
  const writing = expect(store(guardedDisk({ change }), 'a', 1)).rejects.toThrow('does not answer');
  await vi.advanceTimersByTimeAsync(TIMEOUT);
  await writing;
  expect(change.mock.calls[0][1](undefined)).toEqual([]);
});
