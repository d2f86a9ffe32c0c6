import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { whenWorkerFailsToLoad, WorkerClient } from '../../src/workers/client.js';
import { Newest } from '../../src/workers/newest.js';
import { onDemand } from '../../src/geometry/support/on-demand.js';
import { FakeWorker, heldJob } from './fake-worker.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const outcome = (promise) => promise.catch((failure) => failure.reason);

function setUp(options = {}) {
  const held = heldJob();
  const workers = [];
  const spawn = () => workers[workers.push(new FakeWorker({ held, double: (n) => 2 * n })) - 1];
  const alive = () => workers.map((worker) => !worker.terminated);
  return { client: new WorkerClient(spawn, options), calls: held.calls, workers, alive };
}

test('jobs take turns in one worker', async () => {
  const { client, calls, alive } = setUp();
  const answers = Promise.all([client.call('held', 'a'), client.call('held', 'b')]);
  await pass();
  expect(calls.map((call) => call.input)).toEqual(['a']);
  calls[0].resolve(1);
  await pass();
  calls[1].resolve(2);
  expect(await answers).toEqual([1, 2]);
  expect(alive()).toEqual([true]);
});

test('large arrays are moved and small ones copied', async () => {
  const { client, calls } = setUp();
  const answer = client.call('held', null);
  await pass();
  const [large, small] = [new Float32Array(5000), new Float32Array(3)];
  calls[0].resolve({ meshes: [{ large, again: large.subarray(1), small }] });
  expect((await answer).meshes[0].large).toHaveLength(5000);
  expect([large.length, small.length]).toEqual([0, 3]);
});

test('progress is passed on, but not every hair of it', async () => {
  const { client, calls } = setUp();
  const heard = [];
  void client.call('held', null, { onProgress: (fraction) => heard.push(fraction) });
  await pass();
  [0, 0.001, 0.5, 1].forEach(calls[0].progress);
  await pass();
  expect(heard).toEqual([0, 0.5, 1]);
});

test('the newest call wins, and a late answer to an older one is not mistaken for it', async () => {
  const { client, calls, alive } = setUp({ graceMilliseconds: 100 });
  const newest = new Newest();
  const answers = ['a', 'b', 'c'].map((input) =>
    outcome(client.call('held', input, { signal: newest.next() })),
  );
  await pass(100);
  expect(calls.map((call) => call.input)).toEqual(['a', 'c']);
  calls[0].resolve('old');
  await pass();
  calls[1].resolve('new');
  expect(await Promise.all(answers)).toEqual(['cancelled', 'cancelled', 'new']);
  expect(alive()).toEqual([false, true]);
});

test('a cancelled job that ends in time keeps its worker', async () => {
  const { client, calls, alive } = setUp({ graceMilliseconds: 100 });
  const newest = new Newest();
  void outcome(client.call('held', null, { signal: newest.next() }));
  const answer = client.call('double', 2, { signal: newest.next() });
  await pass(50);
  calls[0].resolve('old');
  await pass(1000);
  expect([await answer, alive()]).toEqual([4, [true]]);
});

test('a slow job gets a spare, which takes over at the deadline', async () => {
  const { client, alive } = setUp({ spare: true });
  const answer = outcome(client.call('held', null, { deadlineSeconds: 2 }));
  await pass(1000);
  expect(alive()).toEqual([true, true]);
  await pass(1000);
  expect([await answer, await client.call('double', 4), alive()]).toEqual(['overdue', 8, [false, true]]);
});

test.each([
  ['a job throws', ({ calls }) => calls[0].reject(new Error('out of memory'))],
  ['the worker fails', ({ workers }) => workers[0].dispatchEvent(new Event('error'))],
])('when %s, the next job has a new worker', async (_, crash) => {
  const rig = setUp();
  const answers = Promise.all([outcome(rig.client.call('held', null)), rig.client.call('double', 1)]);
  await pass();
  crash(rig);
  expect(await answers).toEqual(['crashed', 2]);
  expect(rig.alive()).toEqual([false, true]);
});

test.each([
  [
    'its script',
    () => {
      const worker = Object.assign(new EventTarget(), { postMessage() {}, terminate() {} });
      queueMicrotask(() => worker.dispatchEvent(new Event('error')));
      return worker;
    },
  ],
  ['its jobs', () => new FakeWorker(Promise.reject(new TypeError('gone')))],
  [
    'what a job asks for',
    () => new FakeWorker({ double: onDemand(() => Promise.reject(new TypeError('gone'))).load }),
  ],
])('a worker that cannot load %s has not crashed, and is reported', async (_, spawn) => {
  const listener = vi.fn();
  whenWorkerFailsToLoad(listener);
  expect(await outcome(new WorkerClient(spawn).call('double', 1))).toBe('unloaded');
  expect(listener).toHaveBeenCalledOnce();
  const { client, calls } = setUp();
  const crash = outcome(client.call('held', null));
  await pass();
  calls[0].reject(new TypeError('gone'));
  expect(await crash).toBe('crashed');
  expect(listener).toHaveBeenCalledOnce();
});

test('a worker that cannot start is a crash', async () => {
  const client = new WorkerClient(() => {
    throw new Error('blocked');
  });
  expect(await outcome(client.call('double', 1))).toBe('crashed');
});

test('an idle worker is ended, and another starts on demand', async () => {
  const { client, alive } = setUp({ idleSeconds: 5 });
  await client.call('double', 1);
  await pass(5000);
  expect([await client.call('double', 2), alive()]).toEqual([4, [false, true]]);
});
