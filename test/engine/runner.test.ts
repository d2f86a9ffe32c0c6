// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { newWork } from '../../src/projects/work.js';
import { Runner } from '../../src/ui/run/runner.js';
import { Workbench } from '../../src/ui/state/workbench.js';
import { FakeWorker, heldJob } from './fake-worker.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

const pass = (milliseconds = 10) => vi.advanceTimersByTimeAsync(milliseconds);
const error = (code) => ({ severity: 'error', code });
const ran = (mesh, { faithful = true, problems = [] } = {}) => ({
  problems,
  scene: { meshes: [mesh], paths: [], faithful },
});

async function setUp(save = async () => {}) {
  const jobs = { run: heldJob(), unite: heldJob(), export: heldJob() };
  const bench = new Workbench();
  const runner = new Runner(bench, () => new FakeWorker(jobs));
  const finish = (job, output) => (jobs[job].calls.at(-1).resolve(output), pass());
  const edit = (source) => (bench.edit({ source }, 'text'), pass());
  const showing = () => {
    const { phase, scene, model, stale } = bench.running.state;
    return [phase, scene?.meshes[0], model, stale && 'stale'].filter(Boolean).join(' ');
  };
  bench.open(newWork({ source: 'a' }), { save });
  await pass();
  return { bench, runner, jobs, runs: jobs.run.calls, finish, edit, showing };
}

test('the preview comes first and the united model after', async () => {
  const { bench, jobs, finish, showing } = await setUp();
  expect(showing()).toBe('running');
  await finish('run', ran('A'));
  expect(showing()).toBe('uniting A');
  await pass(200);
  jobs.unite.calls[0].progress(0.5);
  await pass();
  expect(bench.running.state.progress).toBe(0.5);
  await finish('unite', { model: 'united' });
  expect(showing()).toBe('idle A united');
});

test('the second run stays on screen when the first finishes after it', async () => {
  const { runs, finish, edit, showing } = await setUp();
  await edit('b');
  await pass(200);
  await finish('run', ran('B'));
  runs[0].resolve(ran('A'));
  await pass();
  expect(showing()).toBe('uniting B');
});

test('uniting neither delays the next preview nor lends it its model', async () => {
  const { jobs, finish, edit, showing } = await setUp();
  await finish('run', ran('A', { faithful: false }));
  await edit('b');
  await finish('run', ran('B'));
  jobs.unite.calls[0].resolve({ model: 'united-A' });
  await pass();
  expect(showing()).toBe('uniting B');
});

test('after a mistake the last good model stays, and is still united', async () => {
  const { bench, finish, edit, showing } = await setUp();
  await finish('run', ran('A', { faithful: false }));
  await edit('b');
  await finish('run', ran('B', { problems: [error('unknown-name')] }));
  await finish('unite', { model: 'united' });
  expect([showing(), bench.running.state.resultSource]).toEqual(['idle A united stale', 'b']);
});

test('a limit shows what was built so far', async () => {
  const { finish, edit, showing } = await setUp();
  await finish('run', ran('A'));
  await edit('b');
  await finish('run', ran('B', { problems: [error('limit-time')] }));
  await pass(1000);
  expect(showing()).toBe('idle B');
});

test('a model that cannot be united gives its problem', async () => {
  const { bench, finish } = await setUp();
  await finish('run', ran('A', { faithful: false }));
  await finish('unite', { model: null, problem: error('too-far') });
  expect(bench.running.state.result.problems).toEqual([error('too-far')]);
});

test('muted hints are dropped', async () => {
  const { bench, finish } = await setUp();
  const [muted, other] = ['muted', 'other'].map((code) => ({ severity: 'hint', code }));
  bench.showing.set({ mutedHints: ['muted'] });
  await finish('run', ran('A', { problems: [muted, other] }));
  expect(bench.running.state.result.problems).toEqual([other]);
});

test('opening other work clears the model, even if that work is broken', async () => {
  const { bench, finish, showing } = await setUp();
  await finish('run', ran('A'));
  bench.open(newWork({ source: 'b' }), { save: async () => {} });
  expect(showing()).toBe('running');
  await pass();
  await finish('run', ran('B', { problems: [error('unknown-name')] }));
  expect(showing()).toBe('idle B stale');
});

test('a run waits for the save, but not for ever', async () => {
  const { runs, finish, edit } = await setUp(() => new Promise(() => {}));
  await finish('run', ran('A'));
  await edit('b');
  await pass(300);
  expect(runs).toHaveLength(1);
  await pass(200);
  expect(runs[1].input.source).toBe('b');
});

test('moving blocks runs nothing, and Run rolls the seed', async () => {
  const { bench, runner, runs, finish } = await setUp();
  await finish('run', ran('A'));
  bench.amend({ layout: {}, view: 'text' });
  await pass();
  expect(runs).toHaveLength(1);
  runner.run();
  await pass();
  expect(runs[1].input.seed).not.toBe(runs[0].input.seed);
});

test('a slider on the move lets each run finish, then catches up', async () => {
  const { bench, runs, finish, showing } = await setUp();
  await finish('run', ran('A'));
  for (const width of [1, 2, 3]) {
    bench.amend({ sliders: { width } });
    await pass(200);
  }
  await finish('run', ran('one'));
  expect(showing()).toBe('running one');
  expect(runs.map(({ input }) => input.sliders.width)).toEqual([undefined, 1, 3]);
});

test('Stop ends a run and dims the older model', async () => {
  const { runner, finish, edit, showing } = await setUp();
  await finish('run', ran('A'));
  await edit('b');
  runner.stop();
  await finish('run', ran('B'));
  expect(showing()).toBe('stopped A stale');
});

test('a crash is told of until a run works again', async () => {
  const { runs, finish, showing } = await setUp();
  vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  runs[0].reject(new Error('out of memory'));
  await pass();
  expect([showing(), document.body.textContent]).toEqual([
    'stopped',
    expect.stringContaining('Your work is safe'),
  ]);
  document.querySelector('button').click();
  await pass();
  await finish('run', ran('A'));
  expect([showing(), document.body.textContent]).toEqual(['uniting A', '']);
});

test('exporting takes the united model when there is one, and else the program on screen', async () => {
  const { runner, jobs, finish } = await setUp();
  await finish('run', ran('A', { faithful: false }));
  void runner.export({ format: 'stl' });
  await pass();
  await finish('export', []);
  await finish('unite', { model: 'united' });
  void runner.export({ format: 'stl' });
  await pass();
  expect(jobs.export.calls.map(({ input }) => input.from)).toMatchObject([
    { source: 'a' },
    { model: 'united' },
  ]);
});
