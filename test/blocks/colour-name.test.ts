import { expect, test } from 'vitest';
import { nameOfColour } from '../../blocks/model/colour-name.js';

test.each([
  ['#ffb31a', 'orange'],
  ['#cc9933', 'gold'],
  ['#e61a1a', 'red'],
  ['#ff001a', 'red'],
  ['#ffff00', 'yellow'],
  ['#00ff00', 'green'],
  ['#0000ff', 'blue'],
  ['#000066', 'navy'],
  ['#663300', 'brown'],
  ['#ffc0cb', 'pink'],
  ['#800080', 'purple'],
  ['#000000', 'black'],
  ['#777780', 'grey'],
  ['#fafafa', 'white'],
])('%s is called %s', (hex, name) => expect(nameOfColour(hex)).toBe(`swatch-${name}`));
