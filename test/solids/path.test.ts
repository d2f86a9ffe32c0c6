import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FIRST_BRUSH, PathBuilder, verticesOf } from '../../src/geometry/path/path.js';
import { seeded } from '../support/property.js';

it('gives each vertex the brush that it was added with, and never changes a path once given', () => {
  const brushes = [1, 2, 3].map((radius) => ({ ...FIRST_BRUSH, radius }));
  const moves = fc.array(fc.constantFrom(...brushes, brushes[0], 'look', 'clear'), { size: 'medium' });
  const law = (moves) => {
    const builder = new PathBuilder();
    const looks = [];
    let vertices = [];
    for (const [site, move] of [...moves, 'look'].entries()) {
      if (move === 'look') looks.push([builder.toPath(), vertices]);
      else if (move === 'clear') {
        builder.clear();
        vertices = [];
      } else {
        builder.add([site, 1, 2], move, site);
        vertices = [...vertices, { point: [site, 1, 2], brush: move, site }];
      }
    }
    for (const [path, expected] of looks) expect(verticesOf(path)).toStrictEqual(expected);
  };
  fc.assert(fc.property(moves, law), seeded());
});
