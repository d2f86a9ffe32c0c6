import { expect, test } from 'vitest';
import { mergeWork } from '../../src/projects/merge.js';
import { newWork } from '../../src/projects/work.js';

const work = (layout) => newWork({ source: 'cube 5', layout });

test('a backup of the same text adds nothing, unless it holds loose blocks that are gone', () => {
  const stored = work({ stacks: [{ x: 5 }], parked: [] });
  expect(mergeWork(work({ stacks: [{ x: 90 }], parked: [] }), stored, undefined)).toBe(stored);
  expect(mergeWork(work({ parked: [{ piece: { type: 'number' } }] }), stored, undefined)).toBeUndefined();
});
