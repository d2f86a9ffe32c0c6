import { expect, test } from 'vitest';
import { writeStl } from '../../src/formats/export/stl.js';
import { kernel } from '../../src/geometry/model/kernel.js';
import { NotLoaded } from '../../src/geometry/support/on-demand.js';
import { preview } from '../../src/geometry/csg/preview.js';
import { measureStl } from '../support/measure-stl.js';
import { add, carved, cubeAt, moved, square, subtract, transformed, union } from './shapes.js';

const unit = cubeAt([0, 0, 0]);

test('a part is one mesh of solids and one of sheets', () => {
  const shown = preview([
    add(union(unit, square(2))),
    add(moved(cubeAt([0, 0, 0], 1, { site: 3 }), [4, 0, 0])),
    add(unit, 'lid'),
  ]);
  expect(shown.meshes.map(({ part, sheet, sites }) => [part, sheet, sites.length, sites.at(-1)])).toEqual([
    ['', false, 24, 3],
    ['', true, 2, 0],
    ['lid', false, 12, 0],
  ]);
  expect(shown).toMatchObject({ faithful: true, bounds: { min: [0, 0, 0], max: [5, 2, 1] } });
});

test('cutters are not drawn, and leave the preview unfaithful', () => {
  const cutter = cubeAt([0.5, 0.5, 0.5], 9);
  for (const contributions of [[add(unit), subtract(cutter)], [add(carved(unit, cutter))]]) {
    expect(preview(contributions)).toMatchObject({ faithful: false, bounds: { max: [1, 1, 1] } });
  }
});

test('a mirrored solid faces outward', () => {
  const { meshes } = preview([add(transformed(unit, [-2, 0, 0], [0, 1, 0], [0, 0, 1]))]);
  expect(measureStl(writeStl(meshes)).volume).toBeCloseTo(2);
});

test('a preview resolves no draft and loads no kernel', () => {
  const draft = { kind: 'deferred', preview: unit.mesh, site: 0, resolve: () => expect.unreachable() };
  expect(preview([add(draft)]).meshes[0].triangles).toEqual(unit.mesh.triangles);
  expect(kernel).toThrow(NotLoaded);
});

test('a solid doubled sixty times is refused', () => {
  let solid = union();
  for (let i = 0; i < 60; i++) solid = union(solid, solid);
  expect(() => preview([add(solid)])).toThrow(expect.objectContaining({ reason: { id: 'too-complex' } }));
});
