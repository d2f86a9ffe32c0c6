import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { seeded } from '../support/property.js';
import {
  add,
  BLUE,
  box,
  carved,
  cubeAt,
  measureFile,
  moved,
  RED,
  square,
  subtract,
  transformed,
  turned,
  union,
} from './shapes.js';

const { unite, measure, evaluate } = await loadKernel();
const unit = cubeAt([0, 0, 0]);

function expectPrintable(contributions, volume, area, pieces = 1) {
  const model = unite(contributions);
  const file = measureFile(model);
  expect(file.faults).toEqual([]);
  expect(file.volume / volume).toBeCloseTo(1, 3);
  expect(file.area / area).toBeCloseTo(1, 3);
  expect(model.measures).toMatchObject({
    pieces,
    watertight: true,
    triangles: file.triangles,
    min: file.min,
  });
  expect(model.measures.volume / file.volume).toBeCloseTo(1, 6);
  return model;
}

/** Each triangle's site and the colour of its first corner, without repeats. */
function looksOf({ sites, triangles, colors }) {
  const looks = [...sites].map(
    (site, face) => `${site}: ${colors.slice(3 * triangles[3 * face]).slice(0, 3)}`,
  );
  return [...new Set(looks)].sort();
}

describe('uniting', () => {
  test('nothing, and what is carved away, give no model', () => {
    expect(unite([])).toBeNull();
    expect(unite([subtract(unit)])).toBeNull();
    expect(unite([add(turned(unit, 20, 30)), subtract(turned(unit, 20, 30))])).toBeNull();
    expect(unite([add(box([0, 0, 0], [1, 1, 0]))])).toBeNull();
  });

  test('overlaps count once', () => {
    expectPrintable([add(cubeAt([0, 0, 0], 2)), add(cubeAt([1, 1, 1], 2))], 15, 42);
  });

  test('a cutter carves only what its part holds so far', () => {
    const hole = cubeAt([1, 1, 1]);
    expectPrintable([add(cubeAt([0, 0, 0], 3)), subtract(hole)], 26, 60);
    expectPrintable([subtract(hole), add(cubeAt([0, 0, 0], 3)), subtract(hole, 'lid')], 27, 54);
    expectPrintable([add(hole), add(carved(cubeAt([0, 0, 0], 3), hole))], 27, 54);
  });

  test('an intersection with a union keeps both overlaps', () => {
    const operands = [box([0, 0, 0], [5, 1, 1]), union(cubeAt([-1, -1, -1], 2), cubeAt([4, 0, 0], 2))];
    expectPrintable([add({ kind: 'intersection', operands })], 2, 12, 2);
  });

  test('a mirrored solid still faces outward', () => {
    expectPrintable([add(transformed(unit, [-2, 0, 0], [0, 1, 0], [0, 0, 1]))], 2, 10);
  });

  test('colours and sites survive', () => {
    const model = unite([
      add(cubeAt([0, 0, 0], 2, { site: 4 })),
      subtract(cubeAt([1, 1, 1], 2, { site: 7, color: BLUE })),
    ]);
    expect(looksOf(model.meshes[0])).toEqual([`4: ${RED}`, `7: ${BLUE}`]);
  });

  test('a blend of colours is cut where the solid is', () => {
    const bar = box([0, 0, 0], [4, 1, 1]);
    bar.mesh.colors.forEach((_, i) => (bar.mesh.colors[i] = bar.mesh.positions[i - (i % 3)] / 4));
    const [{ positions, colors }] = unite([
      add(bar),
      subtract(cubeAt([1, -2, -2], 5, { color: BLUE })),
    ]).meshes;
    const greensAtCut = colors.filter((_, i) => i % 3 === 1 && positions[i - 1] === 1);
    expect(new Set(greensAtCut)).toEqual(new Set([0, 0.25]));
  });

  test('a hull wraps its operand, in its colours', () => {
    const operand = union(cubeAt([0, 0, 0], 1, { color: BLUE }), cubeAt([4, 0, 0], 1, { color: BLUE }));
    const model = expectPrintable([add({ kind: 'hull', operand, site: 3 })], 5, 22);
    expect(looksOf(model.meshes[0])).toEqual([`3: ${BLUE}`]);
    expect(measure({ kind: 'hull', operand: union(square(2), square(2, 3)), site: 0 }).volume).toBeCloseTo(
      12,
    );
  });

  test('a hull wraps what is left after carving, and flat points give nothing', () => {
    const operand = carved(box([0, 0, 0], [4, 1, 1]), cubeAt([3, -1, -1], 5));
    expectPrintable([add({ kind: 'hull', operand, site: 0 })], 3, 14);
    const convex = ({ mesh }) => ({ kind: 'convex', points: mesh.positions, colors: mesh.colors, site: 0 });
    expectPrintable(
      [add(convex(unit)), add(turned(convex(square(9)), 10, 20)), add(convex(square(5)))],
      1,
      6,
    );
  });

  test('parts stay apart, and the whole is their union', () => {
    const model = expectPrintable(
      [add(cubeAt([0, 0, 0], 2), 'box'), add(cubeAt([1, 1, 1], 2), '__proto__')],
      15,
      42,
    );
    expect(model.meshes.map(({ part }) => part)).toEqual(['box', '__proto__']);
  });

  test('a sheet stands beside the solid, with its open edges', () => {
    const model = unite([add(unit), add(square(3, 5)), subtract(square(9))]);
    expect(model.measures).toMatchObject({
      volume: 1,
      area: 15,
      watertight: false,
      pieces: 1,
      max: [3, 3, 5],
    });
    expect(model.openEdges).toHaveLength(4 * 6);
  });

  test('a draft is resolved', () => {
    const draft = {
      kind: 'deferred',
      preview: unit.mesh,
      site: 2,
      resolve: () => cubeAt([0, 0, 0], 4),
    };
    const halved = transformed(draft, [0.5, 0, 0], [0, 0.5, 0], [0, 0, 0.5]);
    expectPrintable([add(halved), subtract(cubeAt([9, 9, 9], 1))], 8, 24);
  });

  test('an evaluated solid can be used again', () => {
    const mesh = evaluate(union(cubeAt([0, 0, 0], 2), cubeAt([1, 1, 1], 2, { color: BLUE })));
    const again = { kind: 'shell', mesh, site: 0 };
    expect(looksOf(expectPrintable([add(again)], 15, 42).meshes[0])).toHaveLength(2);
    expectPrintable([add(again), add(moved(unit, [9, 0, 0]))], 16, 48, 2);
  });

  test('a chain of ten thousand operations needs no deep stack', () => {
    let solid = unit;
    for (let i = 0; i < 10_000; i++) solid = i % 2 ? carved(solid, union()) : union(moved(solid, [0, 0, 0]));
    expect(measure(solid).volume).toBe(1);
  });

  test.each([
    ['upright', (i) => cubeAt([i / 2, 0, (i % 4) / 3])],
    ['tilted', (i) => turned(cubeAt([i / 2, 0, 0]), 0, 30)],
  ])('progress over %s cubes only rises, and ends at 1', (_, cube) => {
    const heard = [];
    const row = Array.from({ length: 100 }, (_, i) => add(cube(i)));
    unite([...row, subtract(unit)], (fraction) => heard.push(fraction));
    expect(heard.length).toBeGreaterThan(5);
    expect(heard).toEqual(heard.toSorted((a, b) => a - b));
    expect(heard.at(-1)).toBe(1);
  });

  test('a solid that rounding would wipe out is refused, unless it is only a speck', () => {
    expect(() => unite([add(unit), add(cubeAt([1e8, 0, 0]))])).toThrow(
      expect.objectContaining({ reason: { id: 'too-far' } }),
    );
    expectPrintable([add(unit), add(unit), add(cubeAt([50, 50, 50], 1e-7))], 1, 6);
  });

  test.each([
    ['not-finite', cubeAt([NaN, 0, 0], 1, { site: 5 })],
    ['not-finite', cubeAt([0, 0, 0], 1e40, { site: 5 })],
    ['too-far', cubeAt([1e9, 1e9, 1e9], 1, { site: 5 })],
    ['not-closed', { ...square(1), kind: 'shell', site: 5 }],
  ])('%s is refused at its site', (reason, solid) => {
    expect(() => unite([add(solid)])).toThrow(expect.objectContaining({ reason: { id: reason }, site: 5 }));
    expect(() => unite([add(solid), add(solid)])).toThrow(
      expect.objectContaining({ reason: { id: reason }, site: 5 }),
    );
  });
});

describe('the file is clean', () => {
  test('boxes that touch only by rounded sums are fused', () => {
    const row = Array.from({ length: 10 }, (_, i) => add(cubeAt([0.1 * i - 0.35, 0, 0], 0.1)));
    expectPrintable(row, 0.01, 0.42);
  });

  test('solids that meet along an edge or at a point are two pieces', () => {
    expectPrintable([add(unit), add(cubeAt([1, 1, 0]))], 2, 12, 2);
    expectPrintable([add(unit), add(cubeAt([1, 1, 1]))], 2, 12, 2);
  });

  test('a flap of no thickness is folded away', () => {
    const cutters = [
      box([1, 3, 0], [3, 4, 1]),
      box([3, 2, 2], [4, 4, 3]),
      cubeAt([3, 3, 1]),
      box([2, 1, 0], [3, 3, 2]),
    ];
    const refilled = [add(box([2, 0, 0], [3, 2, 2])), subtract(unit)];
    expectPrintable(
      [add(box([1, 1, 1], [3, 2, 2])), ...cutters.map((cutter) => subtract(cutter)), ...refilled],
      5,
      20,
    );
  });

  test.each([
    ['crack', '+121-343 +231-352 -202-323 +233-445 +321-443 +320-441 +230-342', 20, 56],
    ['dent', '+120-231 +202-313 +102-213 +212-333 -000-111 +100-222 +300-411 -112-233 -022-234', 10, 42],
  ])('a %s that Manifold leaves among square faces is made good', (_, bricks, volume, area) => {
    const contributions = bricks.split(' ').map((brick) => {
      const corners = [brick.slice(1, 4), brick.slice(5)].map((corner) => [...corner].map(Number));
      return (brick[0] === '+' ? add : subtract)(box(...corners));
    });
    expect(measureFile(unite(contributions))).toMatchObject({
      faults: [],
      volume: expect.closeTo(volume, 3),
      area: expect.closeTo(area, 2),
    });
  });

  test('tiny and far-off models keep their shape', () => {
    expectPrintable([add(cubeAt([0, 0, 0], 2e-6)), add(cubeAt([1e-6, 1e-6, 1e-6], 2e-6))], 15e-18, 42e-12);
    expectPrintable([add(cubeAt([1e5, 1e5, 1e5], 2)), add(cubeAt([100001, 100001, 100001], 2))], 15, 42);
    expectPrintable([add(unit), add(cubeAt([1e5, 0, 0]))], 2, 12, 2);
  });

  test('bricks added and carved at any angle give the volume and area of their cells', () => {
    const triple = (least, most) =>
      fc.array(fc.integer({ min: least, max: most }), { minLength: 3, maxLength: 3 });
    const brick = fc.record({
      corner: triple(0, 3),
      size: triple(1, 2),
      cuts: fc.nat(3).map((n) => n === 0),
    });
    const angle = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 359 }));
    const bricks = fc.array(brick, { minLength: 1, maxLength: 25, size: 'max' });
    fc.assert(
      fc.property(bricks, angle, angle, fc.constantFrom(1, 0.1, 7.3), (list, aboutZ, aboutX, side) => {
        const cells = new Set();
        const contributions = list.map(({ corner, size, cuts }) => {
          const far = corner.map((x, d) => x + size[d]);
          for (let n = 0; n < 8; n++) {
            const cell = corner.reduce((sum, x, d) => sum + 10 ** d * (n & (1 << d) ? far[d] - 1 : x), 0);
            cells[cuts ? 'delete' : 'add'](cell);
          }
          const solid = box(...[corner, far].map((point) => point.map((x) => x * side)));
          return (cuts ? subtract : add)(turned(solid, aboutZ, aboutX));
        });
        const model = unite(contributions);
        if (cells.size === 0) return void expect(model).toBeNull();
        const walls = [...cells].flatMap((cell) =>
          [1, -1, 10, -10, 100, -100].filter((step) => !cells.has(cell + step)),
        );
        const file = measureFile(model);
        expect(file.faults).toEqual([]);
        expect(file.volume / side ** 3).toBeCloseTo(cells.size, 2);
        expect(file.area / side ** 2).toBeCloseTo(walls.length, 1);
      }),
      seeded(100),
    );
  });
});
