import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { newWork } from '../../src/projects/work.js';
import { cutFlat } from '../../src/ui/printing/cut-flat.js';
import { AS_BUILT, PrintChecker } from '../../src/ui/printing/print-checker.js';
import { verdictOf } from '../../src/geometry/printing/verdict.js';
import { undoOffer } from '../../src/ui/state/offer-undo.js';
import { preferences } from '../../src/ui/state/preferences.js';
import { Workbench } from '../../src/ui/state/workbench.js';
import { FakeWorker, heldJob } from '../engine/fake-worker.js';

const usual = preferences.state;
let benches = [];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  for (const bench of benches) bench.running.set({ phase: 'idle', model: null });
  benches = [];
  preferences.set(usual);
  undoOffer.set({ offer: null });
  vi.useRealTimers();
});

const pass = (milliseconds = 1000) => vi.advanceTimersByTimeAsync(milliseconds);
const reportOf = (kinds = [], unchecked = []) => ({
  findings: kinds.map((kind) => ({ kind, supportable: kind === 'island' || kind === 'overhang' })),
  unchecked,
});
const TURN = { axis: [1, 0, 0], degrees: 180 };

async function setUp() {
  const jobs = { checkPrint: heldJob(), findRemedies: heldJob() };
  const bench = new Workbench();
  benches.push(bench);
  bench.open(newWork(), { save: async () => {} });
  const checker = new PrintChecker(bench, () => new FakeWorker(jobs));
  const scene = { meshes: ['mesh'], faithful: true };
  const build = (model) => {
    bench.running.set({ phase: 'running' });
    bench.running.set({ phase: 'idle', scene, model, stale: false, result: { problems: [] } });
  };
  const answer = (job, output, at = -1) => (jobs[job].calls.at(at).resolve(output), pass(10));
  const said = () => {
    const { check } = checker.state;
    return check.status === 'done' ? `${check.model} ${verdictOf(check.report)}` : check.status;
  };
  build('A');
  await pass();
  return { bench, checker, jobs, checks: jobs.checkPrint.calls, build, answer, said };
}

test.each([
  [[], [], 'fine'],
  [[], ['thin'], 'partial'],
  [['island', 'overhang'], [], 'supports'],
  [['overhang', 'thin'], [], 'worry'],
  [['footing'], ['thin'], 'worry'],
])('findings %j with %j unchecked are called %s', (kinds, unchecked, verdict) => {
  expect(verdictOf(reportOf(kinds, unchecked))).toBe(verdict);
});

test('the roof of a sealed hollow is not said to need supports', () => {
  const findings = [{ kind: 'overhang', supportable: false }];
  expect(verdictOf({ findings, unchecked: [] })).toBe('worry');
});

test('a burst of edits is checked once, when it pauses', async () => {
  const { checks, build, answer, said } = await setUp();
  await answer('checkPrint', reportOf());
  for (const model of 'BCD') {
    build(model);
    await pass(100);
    expect(said()).toBe('waiting');
  }
  await pass();
  expect(checks.map(({ input }) => input.model)).toEqual(['A', 'D']);
});

test('an answer about an older model is dropped, whenever it comes', async () => {
  const { build, answer, said } = await setUp();
  build('B');
  await answer('checkPrint', reportOf(), 0);
  expect(said()).toBe('waiting');
  await pass();
  await answer('checkPrint', reportOf(['thin']));
  expect(said()).toBe('B worry');
});

test.each([
  ['a new run', ({ bench }) => bench.running.set({ phase: 'running' }), 'waiting'],
  ['a mistake', ({ bench }) => bench.running.set({ stale: true }), 'absent'],
  ['Stop', ({ bench }) => bench.running.set({ phase: 'stopped' }), 'absent'],
  ['an error', ({ bench }) => bench.running.set({ result: { problems: [{ severity: 'error' }] } }), 'absent'],
  ['another size', ({ checker }) => checker.pose({ scale: 2 }), 'waiting'],
  ['another side', ({ checker }) => checker.pose({ rotation: TURN }), 'waiting'],
  ['another bed', () => preferences.set({ bed: 'small' }), 'waiting'],
  ['another printer', () => preferences.set({ printer: 'fast' }), 'waiting'],
  ['another theme', () => preferences.set({ theme: 'light' }), 'A fine'],
])('what is said of a fine model straight after %s', async (_, change, expected) => {
  const world = await setUp();
  await world.answer('checkPrint', reportOf());
  expect(world.said()).toBe('A fine');
  change(world);
  expect(world.said()).toBe(expected);
});

test('a check that crashes or never ends gives no verdict, and can be tried again', async () => {
  const { checker, checks, answer, said } = await setUp();
  checks[0].reject(new Error('out of memory'));
  await pass();
  expect(said()).toBe('failed');
  checker.checkAgain();
  await pass(120_000);
  expect(said()).toBe('failed');
  checker.checkAgain();
  await pass();
  await answer('checkPrint', reportOf());
  expect(said()).toBe('A fine');
});

test('remedies are looked for only when they would be seen, and their failure leaves the findings', async () => {
  const { checker, jobs, answer, said } = await setUp();
  await answer('checkPrint', reportOf(['island']));
  expect(jobs.findRemedies.calls).toHaveLength(0);
  checker.show({ panelOpen: true });
  await pass();
  jobs.findRemedies.calls[0].reject(new Error('out of memory'));
  await pass();
  expect([said(), checker.state.check.remedies]).toEqual(['A supports', []]);
});

test('a chosen side outlasts an edit and is judged afresh, but does not reach other work', async () => {
  const { bench, checker, checks, build } = await setUp();
  checker.pose({ rotation: TURN });
  build('B');
  await pass();
  expect(checks.at(-1).input).toMatchObject({ model: 'B', setup: { transform: { rotation: TURN } } });
  bench.open(newWork(), { save: async () => {} });
  expect(checker.state.posture).toEqual(AS_BUILT);
});

test('a half-made lesson model is checked only on request', async () => {
  const { bench, checker, checks, build, answer, said } = await setUp();
  bench.showing.set({ halfMade: true });
  build('B');
  await pass();
  expect([said(), checks.length]).toEqual(['resting', 1]);
  checker.show({ panelOpen: true });
  await pass();
  await answer('checkPrint', reportOf(['pieces']));
  expect(said()).toBe('B worry');
  checker.show({ panelOpen: false });
  expect(said()).toBe('resting');
});

test.each([
  [{ fast: { minutes: 2, grams: 1.1 } }, 2],
  [{ classic: { minutes: 2 } }, 1],
  [null, 1],
  [{ fast: 'x' }, 1],
])('the stored corrections %j multiply the fast printer’s time by %d', async (calibrations, factor) => {
  const { checks } = await setUp();
  preferences.set({ printer: 'fast', calibrations });
  await pass();
  expect(checks.at(-1).input.setup.printer.calibration.minutes).toBe(factor);
});

test.each(['sphere 9', 'sphere 9\n', 'sphere 9 -- a ball'])(
  'cutting %j flat is one step of undo',
  (source) => {
    const bench = new Workbench();
    bench.open(newWork({ source }), { save: async () => {} });
    cutFlat(bench, 2.5);
    const { start, end } = bench.selection.state.span;
    expect(bench.work.source).toBe(`${source.trimEnd()}\ncutbase 2.5\n`);
    expect(bench.work.source.slice(start, end)).toBe('cutbase 2.5');
    bench.undo();
    expect(bench.work.source).toBe(source);
  },
);
