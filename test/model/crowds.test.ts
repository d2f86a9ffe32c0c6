// Models of many solids take shortcuts. Each is compared here with the same model made the long way.
import fc from 'fast-check';
import startManifold from 'manifold-3d';
import { describe, expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { writeStl } from '../../src/formats/export/stl.js';
import { operandsOf } from '../../src/geometry/booleans/operands.js';
import { prismPrefix } from '../../src/geometry/booleans/prism-prefix.js';
import { redundantOperands } from '../../src/geometry/booleans/redundant.js';
import { applyEdits } from '../../src/geometry/csg/edits.js';
import { flattenParts } from '../../src/geometry/csg/flatten.js';
import { boundsOf } from '../../src/geometry/math/bounds.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { cone, sphere } from '../../src/geometry/primitives/shapes.js';
import { buriedFaces, facetsOf, facetsOfMesh, windingAt } from '../solids/probe.js';
import { seeded } from '../support/property.js';
import { add, BLUE, box, cubeAt, measureFile, moved, RED, turned } from './shapes.js';

const { unite, evaluate } = await loadKernel();
const wasm = await startManifold();
wasm.setup();

const context = (site = 0) => ({ site, reserve: () => {} });
const modelOf = async (source) => (await buildProgram({ source, seed: 1 })).model;
const COLOURS = [RED, BLUE, [0, 1, 0]];

function flattened(contributions) {
  const [{ batches }] = flattenParts(contributions, null);
  return { batches, operands: operandsOf([{ kind: 'batches', batches }]) };
}

/** One boolean after another, with none of our code in between. */
function volumeTheLongWay(contributions) {
  const meshes = [...flattened(contributions).operands.values()].map(({ mesh }) => mesh);
  let shape = wasm.Manifold.union([]);
  meshes.forEach(({ positions, triangles }, i) => {
    const mesh = new wasm.Mesh({
      numProp: 3,
      vertProperties: Float32Array.from(positions),
      triVerts: triangles,
    });
    const [before, operand] = [shape, new wasm.Manifold(mesh)];
    shape = before[contributions[i].mode](operand);
    shape.status();
    for (const used of [before, operand]) used.delete();
  });
  const volume = shape.volume();
  shape.delete();
  return volume;
}

/** Closed, of the right volume, with no face inside, and each face on the solid whose site and colour it has. */
function expectAsTheLongWay(contributions) {
  const model = unite(contributions);
  const wanted = volumeTheLongWay(contributions);
  expect(Math.abs((model?.measures.volume ?? 0) - wanted)).toBeLessThan(0.01 + 1e-4 * wanted);
  if (!model) return;
  expect(measureFile(model).faults).toEqual([]);
  expect(buriedFaces(facetsOf(writeStl(model.whole)), 8, 2e-3).length).toBeLessThan(2);
  const [mesh] = model.whole;
  const facets = facetsOfMesh(mesh);
  for (let face = 0; face < facets.length; face += Math.ceil(facets.length / 12)) {
    const site = mesh.sites[face];
    const at = 3 * mesh.triangles[3 * face];
    expect([...mesh.colors.subarray(at, at + 3)]).toEqual(COLOURS[site % 3]);
    const middle = [0, 1, 2].map((axis) => facets[face].reduce((sum, corner) => sum + corner[axis] / 3, 0));
    const source = facetsOfMesh(evaluate(contributions[site].solid));
    const around = [0, 1, 2].flatMap((axis) =>
      [-0.01, 0.01].map((step) => middle.with(axis, middle[axis] + step)),
    );
    const windings = [middle, ...around].map((point) => windingAt(source, point));
    expect(windings, `face ${face} is on the surface of solid ${site}`).toContain(0);
    const { min, max } = boundsOf(source.flat());
    expect(middle.every((value, axis) => value > min[axis] - 0.01 && value < max[axis] + 0.01)).toBe(true);
  }
}

const whole = (min, max) => fc.integer({ min, max });
const placing = { at: fc.tuple(whole(0, 9), whole(0, 9), whole(0, 2)), size: whole(1, 4), adds: whole(0, 3) };

function contributionsOf(plans, solidOf) {
  return plans.map((plan, site) => ({
    solid: moved(solidOf(plan, COLOURS[site % 3], site), plan.at),
    mode: plan.adds ? 'add' : 'subtract',
    part: '',
  }));
}

describe('upright prisms', () => {
  const plan = fc.record({
    ...placing,
    turn: fc.constantFrom(0, 0, 90, 45, 17),
    round: fc.boolean(),
    tall: whole(1, 3),
  });
  // Without overlap, many boxes meet only along an edge, which is left to Manifold.
  const prismOf = ({ size, turn, round, tall, overlap }, color, site) =>
    round
      ? cone(tall, [size / 2 + 0.13, size / 2 + 0.13], 48, color, context(site))
      : turned(box([0, 0, 0], [size + overlap, 2 + overlap, tall], { color, site }), turn);

  test('come out as they do the long way, and mostly without it', () => {
    let [tried, inThePlane] = [0, 0];
    fc.assert(
      fc.property(
        fc.array(plan, { minLength: 16, maxLength: 24 }),
        fc.constantFrom(0.3, 0.3, 0),
        (plans, overlap) => {
          const contributions = contributionsOf(
            plans.map((each) => ({ ...each, overlap })),
            prismOf,
          );
          expectAsTheLongWay(contributions);
          const { batches, operands } = flattened(contributions);
          tried++;
          if (prismPrefix(wasm, batches, (leaf) => operands.get(leaf), 2 ** -17)) inThePlane++;
        },
      ),
      seeded(12),
    );
    expect(inThePlane / tried).toBeGreaterThan(0.4);
  });

  test('join a ball that comes among them', () => {
    const posts = Array.from({ length: 12 }, (_, site) =>
      add(moved(cone(3, [1.2, 1.2], 48, COLOURS[site % 3], context(site)), [2 * site, 0, 0])),
    );
    expectAsTheLongWay([...posts, add(moved(sphere(2, 16, RED, context(12)), [5, 0, 3]))]);
  });

  test.each([
    ['a chessboard, whose squares meet at corners', 'if (x + y) % 2 == 0\ncube 2\nend', 98, 784],
    ['a slab', 'cube 2', 1, 1568],
    ['walls round sealed rooms', 'add\ncube 2\nsubtract\ncube 1', 1, 1372],
  ])('%s', async (_, body, pieces, volume) => {
    const model = await modelOf(`for x to 14\nfor y to 14\nmoveto 2 * x, 2 * y, 0\n${body}\nend\nend`);
    expect(measureFile(model).faults).toEqual([]);
    expect(model.measures.volume).toBeCloseTo(volume, 1);
    expect(model.measures.pieces).toBe(pieces);
  });

  test('make nothing when all is carved away', async () => {
    expect(await modelOf('for x to 90\nmoveto x, 0, 0\ncube 2\nend\nsubtract\ncube 400')).toBeNull();
  });

  test.each([
    ['repeat 40\nmove 30\nyaw 171\nend'],
    ['for i to 40\nmove i * 0.5\nyaw 91\nend'],
    ['repeat 45\nmove 10\nyaw 40\nend'],
  ])('a level rod covers what a tilted one does: %j', async (walk) => {
    const [level, tilted] = await Promise.all(
      ['', 'rotate 1, 0, 0, 90\n'].map((turn) => modelOf(`moveto 0, 0, 0\n${walk}\n${turn}dowel`)),
    );
    expect(measureFile(level).faults).toEqual([]);
    expect(level.measures.volume / tilted.measures.volume).toBeCloseTo(1, 2);
  });
});

test('a crowd of balls and cones comes out as it does the long way', () => {
  const plan = fc.record({ ...placing, ball: fc.boolean() });
  const solidOf = ({ size, ball }, colour, site) =>
    ball ? sphere(size * 0.61, 8, colour, context(site)) : cone(size, [0.7, 0.2], 6, colour, context(site));
  fc.assert(
    fc.property(fc.array(plan, { minLength: 20, maxLength: 40 }), fc.boolean(), (plans, onlyAdds) =>
      expectAsTheLongWay(
        contributionsOf(onlyAdds ? plans.map((each) => ({ ...each, adds: 1 })) : plans, solidOf),
      ),
    ),
    seeded(10),
  );
});

test('edits by halves give what they give one by one', () => {
  const booleans = {
    union: (a, b) => ({ bits: a.bits | b.bits }),
    difference: (a, b) => ({ bits: a.bits & ~b.bits }),
  };
  const edit = fc.record({ adds: fc.boolean(), shape: fc.record({ bits: whole(0, 255) }) });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 20 }), (edits) => {
      const oneByOne = edits.reduce(
        (bits, { adds, shape }) => (adds ? bits | shape.bits : bits & ~shape.bits),
        0,
      );
      expect(applyEdits(edits, booleans)?.bits ?? 0).toBe(oneByOne);
    }),
    seeded(),
  );
});

describe('an operand that adds nothing', () => {
  const ball = sphere(10, 32, RED, context());
  const dropped = (...solids) => {
    const operands = [...flattened(solids.map((solid) => add(solid))).operands.values()];
    const redundant = redundantOperands(operands, 1e-5);
    return operands.map((operand) => redundant.has(operand));
  };

  test('is one that a later one repeats', () => {
    expect(dropped(ball, moved(ball, [0.001, 0, 0]), ball)).toEqual([true, false, false]);
  });

  test('is one that is buried, and not one that pokes out or lies flush', () => {
    expect(dropped(ball, cubeAt([-5.6, -5.6, -5.6], 11.2), cubeAt([-5.8, -5.8, -5.8], 11.6))).toEqual([
      false,
      true,
      false,
    ]);
    expect(dropped(cubeAt([0, 0, 0], 9), cubeAt([1, 1, 8]))).toEqual([false, false]);
  });

  test('is not one that floats in a hollow', () => {
    const hollow = evaluate({ kind: 'difference', base: ball, cutters: [sphere(8, 32, RED, context())] });
    expect(dropped({ kind: 'shell', mesh: hollow, site: 0 }, cubeAt([0, 0, 0]))).toEqual([false, false]);
  });

  test('is the lap of a rod that goes round again', async () => {
    const [once, thrice] = await Promise.all(
      [37, 108].map((steps) =>
        modelOf(`nsides = 6\nmoveto 0, 0, 0\nrepeat ${steps}\nmove 3\nyaw 10\nend\ndowel`),
      ),
    );
    expect(measureFile(thrice).faults).toEqual([]);
    expect(thrice.measures.volume / once.measures.volume).toBeCloseTo(1, 2);
    expect(thrice.measures.pieces).toBe(1);
  });
});

describe('very many round shapes', () => {
  const repeated = (shape, times, before = '') => modelOf(`${before}\nrepeat ${times}\n${shape}\nend`);

  test.each([
    ['sphere 6', 31],
    ['cylinder 4, 10', 500],
    ['cone 9, 10, 2', 500],
  ])('%s gets fewer sides, in the same box and with the same volume', async (shape, times) => {
    const [fine, coarse] = await Promise.all([repeated(shape, 1), repeated(shape, times)]);
    expect(coarse.measures.triangles).toBeLessThan(0.51 * fine.measures.triangles);
    expect(coarse.measures.volume / fine.measures.volume).toBeCloseTo(1, 2.7);
    expect(coarse.measures).toMatchObject({ min: fine.measures.min, max: fine.measures.max });
  });

  test('no surface moves by more than 0.05 mm, at the largest size that changes', async () => {
    const [fine, coarse] = await Promise.all([repeated('sphere 6.5', 1), repeated('sphere 6.5', 31)]);
    expect(coarse.measures.triangles).toBeLessThan(fine.measures.triangles);
    const heights = (model) =>
      facetsOfMesh(model.whole[0]).flatMap((corners) => [
        ...corners.map((corner) => Math.hypot(...corner)),
        ...corners.map((corner, i) =>
          Math.hypot(...corner.map((value, axis) => (value + corners.at(i - 1)[axis]) / 2)),
        ),
      ]);
    const [a, b] = [fine, coarse].map(heights);
    expect(Math.max(Math.max(...a) - Math.min(...b), Math.max(...b) - Math.min(...a))).toBeLessThan(0.05);
  });

  test.each([
    ['a few', 'sphere 5', 20, ''],
    ['large ones', 'sphere 6.7', 31, ''],
    ['enlarged ones', 'sphere 3', 31, 'scale 1, 1, 4'],
    ['those whose sides were chosen', 'sphere 5', 31, 'nsides = 64'],
  ])('%s keep their sides', async (_, shape, times, before) => {
    expect((await repeated(shape, times, before)).measures.triangles).toBe(3968);
  });
});
