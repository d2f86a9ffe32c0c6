import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildProgram } from '../../src/engine/index.js';
import { Budget, OverBudget } from '../../src/geometry/support/budget.js';

const build = (source, limits = {}) => buildProgram({ source, seed: 1, timeLimitSeconds: 100, ...limits });
const problemsOf = ({ result }) => result.problems.map(({ code, line }) => `${code} ${line}`);

const BEADS = `cuboid 200, 2, 2
to bead = sphere 3
nsides = 16
for i to 30
  jumpto 5 * i - 70, 0, 0
  bead
end
cube 4`;

/** Few triangles go in, and the square of the teeth come out. */
const COMBS = `yaw 3
pitch 2
for i to 200
  place cuboid 400, 0.5, 10
  jump 0, 1, 0
end
jump -100, -100, -1
subtract
for i to 200
  place cuboid 0.5, 400, 12
  jump 1, 0, 0
end`;

describe('a model past a limit', () => {
  test.each([
    [{ memoryLimitMegabytes: 2 }, /more than 2 MB/],
    [{ unitingLimitSeconds: 1e-9 }, /would take more than/],
  ])('%j is stopped at the line that makes most of it, and keeps its preview', async (limits, words) => {
    const built = await build(BEADS, limits);
    expect(problemsOf(built)).toEqual(['limit-uniting 2']);
    expect(built.result.problems[0].message).toMatch(words);
    expect(built.model).toBeNull();
    expect(built.result.scene.meshes).not.toEqual([]);
  });

  test('is the same model under limits that it keeps to', async () => {
    const limited = await build(BEADS, { memoryLimitMegabytes: 1000, unitingLimitSeconds: 1000 });
    expect(limited.model.measures).toEqual((await build(BEADS)).model.measures);
  });

  test('is not blamed for shapes that are repeated', async () => {
    const built = await build('repeat 200 sphere 40', { memoryLimitMegabytes: 100 });
    expect(built.model.measures.watertight).toBe(true);
  });

  test.each([
    ['s = sphere 10\nprint volume s', 'limit-uniting 2'],
    ['s = sphere 10\nh = hull s\nh', 'limit-uniting 1'],
    ['s = (sphere 10) - (cube 3)\nplace s', 'limit-uniting 2'],
  ])('%j is held to the limit on memory', async (source, problem) => {
    expect(problemsOf(await build(source, { memoryLimitMegabytes: 1 }))).toEqual([problem]);
  });

  test('is stopped where no estimate saw it coming, and the next model is made as usual', async () => {
    await build('text "A", 10, 2');
    expect(problemsOf(await build(COMBS, { memoryLimitMegabytes: 30 }))).toEqual(['limit-uniting 4']);
    expect((await build('cube 4\nsubtract\ncube 2')).model.measures.volume).toBeCloseTo(56);
    expect((await build('text "B", 10, 2')).model.measures.watertight).toBe(true);
  });
});

test('running out of memory without any limit is a message too', async () => {
  await build('cube 1\nsphere 1');
  const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
    throw new RangeError('Out of memory');
  });
  onTestFinished(() => grow.mockRestore());
  expect(problemsOf(await build(COMBS))).toEqual(['out-of-memory 4']);
});

describe('the estimate of time', () => {
  /** The second at which work that reaches each fraction at each second is stopped, under a limit of 60. */
  function stoppedAt(fractionAt) {
    let second = 0;
    const progress = new Budget({ seconds: 60, now: () => 1000 * second }).pace(() => {});
    try {
      for (; fractionAt(second) < 1; second++) progress(fractionAt(second));
      return null;
    } catch (error) {
      expect(error).toBeInstanceOf(OverBudget);
      return second;
    }
  }

  test.each([
    ['ten minutes of work early', (second) => second / 600, 4],
    ['work that stands still at the limit', () => 0.5, 61],
    ['no work that is in time', (second) => second / 59, null],
    ['no work that starts slowly and is in time', (second) => Math.max(second / 80, second / 20 - 1), null],
  ])('stops %s', (_, fractionAt, second) => expect(stoppedAt(fractionAt)).toBe(second));
});
