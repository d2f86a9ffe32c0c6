import { describe, expect, it } from 'vitest';
import { coordinates, describe as describeShown } from '../../src/ui/viewer/describe.js';
import { visibleSpans, sitesWithin, vertexAt } from '../../src/ui/viewer/sites.js';
import { cube, path, scene, site } from './scenes.js';

const displayed = (given) => ({ scene: scene(given), meshes: given.meshes ?? [] });

describe('what a selection made', () => {
  // A function at 0..20 whose body makes something at 5..10, called at 30..35 and at 40..45.
  const sites = [site(30, 35), site(5, 10, 0), site(40, 45), site(5, 10, 2), site(50, 60)];
  it.each([
    ['one call of a function', 30, 35, [1, 1, 0, 0, 0]],
    ['a line inside the function', 5, 10, [0, 1, 0, 1, 0]],
    ['the whole definition', 0, 20, [0, 1, 0, 1, 0]],
    ['a number inside a call', 43, 45, [0, 0, 1, 1, 0]],
    ['a line that makes nothing', 22, 28, [0, 0, 0, 0, 0]],
  ])('%s', (_, start, end, flags) => {
    expect([...sitesWithin(sites, { start, end })]).toEqual(flags);
  });

  it('follows a caller that is listed later', () => {
    expect([...sitesWithin([site(5, 10, 1), site(30, 35)], { start: 30, end: 35 })]).toEqual([1, 1]);
  });
});

describe('going through a model by key', () => {
  const paths = [
    path(
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
      [0, 0],
      'used',
    ),
    path([[2, 0, 0]], [1]),
  ];

  it('lists each visible piece once, in the order of the text', () => {
    const pieces = visibleSpans(displayed({ meshes: [cube({ site: 2 }), cube({ site: 2 })], paths }));
    expect(pieces.map(({ start }) => start)).toEqual([5, 10]);
  });

  it('counts vertices round both ends', () => {
    expect([0, 2, 3, -1].map((index) => vertexAt(displayed({ paths }), index).point.x)).toEqual([0, 2, 0, 2]);
    expect(vertexAt(displayed({}), 0)).toBeNull();
  });
});

describe('words for a model', () => {
  it('drops noise from coordinates, but not a tiny model’s digits', () => {
    expect(coordinates({ x: 29.999998, y: -1e-15, z: 1.236 })).toEqual({ x: 30, y: 0, z: 1.24 });
    expect(coordinates({ x: 0.00123, y: 0, z: -0.002 })).toEqual({ x: 0.00123, y: 0, z: -0.002 });
  });

  it('gives colours, size, pieces and the cursor', () => {
    const meshes = [cube(), cube({ at: [20, 0, 0], colour: [0, 0.3, 1] })];
    expect(describeShown(displayed({ meshes }), 2)).toBe(
      'The model is red and blue. It is 30 mm wide, 10 mm deep and 10 mm tall. It is in 2 pieces. The cursor is at x 0, y 0, z 0.',
    );
  });
});
