import { expect, test } from 'vitest';
import { bedNamed } from '../../src/geometry/printing/beds.js';

test('a stored bed that is not known is the medium one', () => {
  expect(['small', '', 'constructor'].map(bedNamed)).toEqual(['small', 'medium', 'medium']);
});
