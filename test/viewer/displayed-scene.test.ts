import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Workbench } from '../../src/ui/state/workbench.js';
import { SceneChooser } from '../../src/ui/viewer/displayed-scene.js';
import { cube, scene, united } from './scenes.js';

describe('choosing what to show', () => {
  let bench;
  let chooser;
  let holdEnded;
  const after = (running) => {
    bench.running.set(running);
    return chooser.choose();
  };
  const uncarved = () => ({
    scene: scene({ meshes: [cube()], faithful: false }),
    model: null,
    phase: 'uniting',
  });

  beforeEach(() => {
    vi.useFakeTimers();
    bench = new Workbench();
    chooser = new SceneChooser(bench, (holdEnded = vi.fn()));
  });
  afterEach(() => vi.useRealTimers());

  it('shows the preview first, and then the united model', () => {
    const run = uncarved();
    const model = united([cube()]);
    expect(after(run).meshes[0]).toBe(run.scene.meshes[0]);
    expect(after({ model }).meshes[0]).toBe(model.meshes[0]);
  });

  it('goes from one carved model to the next without the preview between', () => {
    const [first, second] = [united([cube()]), united([cube()])];
    const before = after({ ...uncarved(), model: first });
    expect(after(uncarved())).toBe(before);
    expect(after(uncarved())).toBe(before);
    expect(after({ model: second }).meshes[0]).toBe(second.meshes[0]);
  });

  it.each([
    ['the carving is slow', () => vi.runAllTimers(), 1],
    ['the run is stopped', () => bench.running.set({ phase: 'stopped' }), 0],
    ['other work is opened', () => chooser.release(), 0],
  ])('gives up the old model when %s', (_, happen, calls) => {
    after({ ...uncarved(), model: united([cube()]) });
    const run = uncarved();
    after(run);
    happen();
    expect(chooser.choose().scene).toBe(run.scene);
    expect(holdEnded).toHaveBeenCalledTimes(calls);
  });

  it('remembers the text of a scene that has gone stale', () => {
    after({ scene: scene(), resultSource: 'move 1' });
    expect(after({ stale: true, resultSource: 'mvoe 1' }).source).toBe('move 1');
  });

  it('prefers a moment of stepping, and leaves out hidden parts', () => {
    after({ scene: scene() });
    const meshes = [cube({ part: 'lid' }), cube({ part: 'box' })];
    bench.showing.set({ moment: { scene: scene({ meshes }) }, hiddenParts: new Set(['lid']) });
    expect(chooser.choose()).toMatchObject({ stepping: true, meshes: [{ part: 'box' }] });
  });
});
