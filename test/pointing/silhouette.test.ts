import { expect, test } from 'vitest';
import { closedAtSpindle } from '../../src/ui/pointing/snapping/silhouette.js';
import { cornersOf } from './support.js';

test.each([
  ['a vase', '10 0, 15 10, 5 25, 10 35', '0 0, 10 0, 15 10, 5 25, 10 35, 0 35'],
  ['a rocket', '10 0, 10 25, 0 40', '0 0, 10 0, 10 25, 0 40'],
  ['a cup, on the left', '-10 0, -15 30, -13 30, -9 2', '0 0, -10 0, -15 30, -13 30, -9 2, 0 2'],
  ['a cone from axis to axis', '0 0, 10 0, 0 10', '0 0, 10 0, 0 10'],
  ['a ring whose ends are level', '10 0, 15 5, 20 0', '10 0, 15 5, 20 0'],
  ['a ring that ends on its far side', '10 0, 10 10, 20 10, 20 5', '10 0, 10 10, 20 10, 20 5'],
])('%s', (_, drawn, closed) => {
  expect(closedAtSpindle(cornersOf(drawn), [0, 0, 1])).toEqual(cornersOf(closed));
});
