import { describe, expect, test } from 'vitest';
import { runProgram } from '../../src/engine/run.js';
import { newWork } from '../../src/projects/work.js';
import { movableShape } from '../../src/ui/pointing/code/moving-shapes.js';
import { sequenceOf } from '../../src/ui/pointing/code/sequence.js';
import { Gesture } from '../../src/ui/pointing/tools/gesture.js';
import { obstacleOf } from '../../src/ui/pointing/tools/present.js';
import { Workbench } from '../../src/ui/state/workbench.js';
import { surveyed } from './support.js';

/** A workbench whose program has just run. */
async function contextFor(source) {
  const bench = new Workbench();
  bench.open(newWork({ source }), { save: async () => {} });
  const result = await runProgram({ source });
  bench.running.set({ result, resultSource: source, scene: result.scene });
  return { bench, stage: { displayed: { scene: result.scene }, millimetresPerPixel: () => 0.1 } };
}

describe('a tool', () => {
  test.each([
    ['cube 9', {}, undefined],
    ['cube 9', { phase: 'uniting' }, undefined],
    ['cube 9', { phase: 'running' }, 'pointing-behind'],
    ['cube 9', { resultSource: 'cube 8' }, 'pointing-behind'],
    ['cube 9', { phase: 'stopped', stale: true }, 'pointing-stopped'],
    ['cube 9\ndrill 1', { phase: 'uniting' }, 'pointing-behind'],
    ['cube 9\ndrill 1', { phase: 'stopped' }, 'pointing-stopped'],
    ['cube 9\nmvoe 1', { stale: true }, 'pointing-mistake'],
    ['cube 9\nprint 1 / 0', {}, 'pointing-mistake'],
  ])('with %j and %j meets %s', async (source, running, obstacle) => {
    const context = await contextFor(source);
    context.bench.running.set(running);
    expect(obstacleOf(context)).toBe(obstacle);
  });

  test('does not work while stepping', async () => {
    const context = await contextFor('cube 9');
    context.bench.showing.set({ moment: { scene: context.stage.displayed.scene, span: null, output: [] } });
    expect(obstacleOf(context)).toBe('pointing-stepping');
  });
});

describe('a gesture', () => {
  async function arrows() {
    const [context, { tree, survey }] = await Promise.all([contextFor('cube 9'), surveyed('cube 9')]);
    const movable = movableShape(tree, survey, sequenceOf(tree, survey), 0);
    return {
      bench: context.bench,
      grab: (axis, last?) => new Gesture(context, { movable, axes: [axis] }, last),
    };
  }

  test('is one step of undo, and the next can begin at once', async () => {
    const { bench, grab } = await arrows();
    const first = grab(0);
    for (const amount of [1.2, 2.6, 4.4]) first.moveTo([amount]);
    const second = grab(2, first);
    second.nudge([-1]);
    expect([bench.work.source, second.position]).toEqual(['jump 4, 0, -1\ncube 9', [4, 0, -1]]);
    bench.undo();
    expect(bench.work.source).toBe('jump 4, 0, 0\ncube 9');
    bench.undo();
    expect(bench.editing.state).toMatchObject({ work: { source: 'cube 9' }, canUndo: false });
  });

  test.each(['cancelled', 'dragged back'])(
    'that is %s leaves no trace, and spares the one before',
    async (how) => {
      const { bench, grab } = await arrows();
      const first = grab(0);
      first.moveTo([4]);
      const second = grab(1, first);
      second.moveTo([3]);
      if (how === 'dragged back') second.moveTo([0.2]);
      second.cancel();
      expect(bench.editing.state).toMatchObject({ work: { source: 'jump 4, 0, 0\ncube 9' }, canRedo: false });
      expect(bench.undoStep.source).toBe('cube 9');
    },
  );
});
