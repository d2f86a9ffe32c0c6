import { expect, test, vi } from 'vitest';
import { newWork } from '../../src/projects/work.js';
import { Workbench } from '../../src/ui/state/workbench.js';

function openBench(source = 'a') {
  const saveTarget = { save: vi.fn(async () => {}), release: vi.fn() };
  const bench = new Workbench();
  bench.open(newWork({ source }), saveTarget);
  return { bench, saveTarget };
}

test('opening saves nothing, and an edit is saved before anyone hears of it', () => {
  const { bench, saveTarget } = openBench();
  expect(saveTarget.save).not.toHaveBeenCalled();
  let savesWhenTold;
  bench.editing.subscribe(() => (savesWhenTold = saveTarget.save.mock.calls.length));
  bench.edit({ source: 'b' }, 'text');
  expect(savesWhenTold).toBe(1);
});

test('blocks and text share one history, and a change of view is no step in it', () => {
  const { bench } = openBench();
  bench.edit({ source: 'b', layout: { moved: true } }, 'blocks');
  bench.amend({ view: 'text' });
  bench.edit({ source: 'c' }, 'text');
  bench.undo();
  bench.undo();
  expect(bench.work).toMatchObject({ source: 'a', layout: null, view: 'text' });
  bench.redo();
  expect(bench.work).toMatchObject({ source: 'b', layout: { moved: true } });
});

test('edits of one group are one step', () => {
  const { bench } = openBench();
  for (const source of ['1', '2', '3']) bench.edit({ source }, 'blocks', 'drag');
  bench.undo();
  expect(bench.work.source).toBe('a');
  expect(bench.editing.state).toMatchObject({ canUndo: false, canRedo: true });
});

test('undo never reaches into other work', () => {
  const { bench, saveTarget } = openBench();
  bench.edit({ source: 'b' }, 'text');
  bench.open(newWork({ source: 'other' }), { save: async () => {} });
  bench.undo();
  expect(bench.work.source).toBe('other');
  expect(saveTarget.release).toHaveBeenCalledOnce();
});

test('saves an edit that is still being typed without showing it, and can take it back', () => {
  const saved = [];
  const bench = new Workbench();
  bench.open(newWork({ source: 'old' }), { save: async ({ source }) => void saved.push(source) });
  bench.saveProvisional({ source: 'half typed', layout: null });
  bench.amend({ seed: -1 });
  expect(bench.work.source).toBe('old');
  bench.saveProvisional(null);
  bench.saveProvisional({ source: 'typed', layout: null });
  bench.edit({ source: 'entered' }, 'blocks');
  bench.saveProvisional(null);
  expect(saved).toEqual(['half typed', 'half typed', 'old', 'typed', 'entered']);
});
