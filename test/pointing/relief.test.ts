import { expect, test } from 'vitest';
import { reliefOn } from '../../src/ui/pointing/snapping/relief.js';
import { cornersOf, modelOf } from './support.js';

const reliefOf = async (source, outline) =>
  reliefOn((await modelOf(source)).meshes, cornersOf(outline), [0, -1, 0]);

const TOWER = 'place cylinder 60, 15';

test.each([
  ['a door from its tip', TOWER, '0 30, 10 20, 10 0, -10 0, -10 20', { depth: 10, length: 7 }],
  ['the same door from its foot', TOWER, '-10 0, -10 20, 0 30, 10 20, 10 0', { depth: 10, length: 7 }],
  ['a door on a flat wall', 'place cube 25', '-5 0, -5 15, 5 15, 5 0', { depth: 12.5, length: 2 }],
  ['a fin beside the tower', TOWER, '10 0, 30 0, 10 20', null],
])('%s', async (_, source, outline, relief) => expect(await reliefOf(source, outline)).toEqual(relief));
