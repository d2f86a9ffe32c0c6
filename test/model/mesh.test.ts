import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openEdgesOf, pairEdges } from '../../src/geometry/mesh/edges.js';
import { signedVolume } from '../../src/geometry/mesh/orient.js';
import { uvSphere, uvSphereTriangles } from '../../src/geometry/mesh/rings.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { seeded } from '../support/property.js';
import { add, cubeAt, meshOf, RED } from './shapes.js';

test('the open edges are those walked more often one way than the other', () => {
  const vertex = fc.integer({ min: 0, max: 4 });
  const law = (faces) => {
    const triangles = faces.flat();
    const edges = faces.flatMap(([a, b, c]) => [
      [a, b],
      [b, c],
      [c, a],
    ]);
    pairEdges(triangles, 5).forEach((twin, edge, twins) => {
      if (twin >= 0) expect([twins[twin], edges[twin]]).toEqual([edge, edges[edge].toReversed()]);
    });
    const open = openEdgesOf(triangles, 5);
    const count = (list, a, b) => list.filter(([from, to]) => from === a && to === b).length;
    for (const [a, b] of edges)
      expect(count(open, a, b)).toBe(Math.max(0, count(edges, a, b) - count(edges, b, a)));
  };
  fc.assert(fc.property(fc.array(fc.tuple(vertex, vertex, vertex), { maxLength: 20 }), law), seeded(100));
});

test('one face listed very often is not searched again for each copy', () => {
  const triangles = new Uint32Array(900_000).map((_, corner) => corner % 3);
  expect(pairEdges(triangles, 3).every((twin) => twin < 0)).toBe(true);
});

test.each(['bands', 'sides'])('a sphere listed by %s is closed and faces outward', (order) => {
  const mesh = uvSphere(2, 60, 31, RED, order);
  expect(mesh.triangles.length / 3).toBe(uvSphereTriangles(60, 31));
  expect(openEdgesOf(mesh.triangles, mesh.positions.length / 3)).toEqual([]);
  expect(signedVolume(mesh) / ((32 / 3) * Math.PI)).toBeCloseTo(0.995, 2);
});

test('faces that share no vertices are welded, alone or in a boolean', async () => {
  const { unite } = await loadKernel();
  const { positions, triangles } = cubeAt([0, 0, 0], 2).mesh;
  const points = [...triangles].map((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
  const loose = { kind: 'shell', mesh: meshOf(points, [...points.keys()]), site: 0 };
  expect(unite([add(loose)]).measures).toMatchObject({ volume: 8, watertight: true });
  expect(unite([add(loose), add(cubeAt([1, 1, 1], 2))]).measures).toMatchObject({ volume: 15, pieces: 1 });
});
