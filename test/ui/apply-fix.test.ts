// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { newWork } from '../../src/projects/work.js';
import { applyFix } from '../../src/ui/kit/apply-fix.js';
import { Workbench } from '../../src/ui/state/workbench.js';

const fix = { label: { id: 'fix-mend' }, edits: [{ start: 0, end: 2, text: 'move' }] };

function benchWith(source) {
  const bench = new Workbench();
  bench.open({ ...newWork(), source }, { save: async () => {} });
  return bench;
}

test('a fix is one undo step, and a second press does nothing', () => {
  const bench = benchWith('fd 1');
  applyFix(bench, fix, 'fd 1');
  applyFix(bench, fix, 'fd 1');
  expect(bench.work.source).toBe('move 1');
  bench.undo();
  expect([bench.work.source, bench.editing.state.canUndo]).toEqual(['fd 1', false]);
});

test('a fix leaves text alone that has changed since it was made', () => {
  const bench = benchWith('-- mine\nfd 1');
  applyFix(bench, fix, 'fd 1');
  expect(bench.work.source).toBe('-- mine\nfd 1');
});
