import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { verticesOf } from '../../src/geometry/path/path.js';
import { distance, mix } from '../../src/geometry/math/vector.js';
import { seeded } from '../support/property.js';
import { build, walk } from './build.js';
import { areaInside, buriedFaces, facetsOfMesh, probesOf, windingAt } from './probe.js';
import { drilled, flatWalk, programs, primitives, surfaces, spaceWalk } from './programs.js';

if (process.env.LONG_RUN) vi.setConfig({ testTimeout: 3_600_000 });

const GAP = 2e-4;
const PROBES = 40;
/** A probe may land in a real sliver, where two faces meet at a fine angle. A buried face catches many. */
const UNLUCKY = 2;

const RUNS = 40;

const FLAT_OUTLINE = ['too-few-corners', 'no-inside', 'not-flat'];

/**
 * For each generator, the least share of its programs that must give a solid, and the reasons that the rest may give.
 * Many random outlines are lines or are not flat, so those generators run more programs.
 */
const DEMANDS = {
  dowel: { share: 0.9, reasons: ['one-place', 'zero-radius'] },
  tube: { share: 0.85, reasons: ['one-place', 'zero-radius', 'no-wall'] },
  'spheres and boxes': { share: 0.7, reasons: ['zero-radius'] },
  extrude: { share: 0.25, runs: 160, reasons: [...FLAT_OUTLINE, 'zero-amount', 'axis-in-outline'] },
  revolve: { share: 0.4, runs: 100, reasons: [...FLAT_OUTLINE, 'axis-square-to-outline'] },
  network: { share: 0.95, reasons: ['one-place'] },
  blobs: { share: 0.85, reasons: ['weak-field'] },
  loft: { share: 0.85, reasons: ['no-thickness', 'too-few-corners', 'no-inside'] },
  surface: { share: 1, reasons: [] },
  trimesh: { share: 0.9, reasons: ['no-thickness'] },
  'a drilled bar': { share: 0.9, reasons: ['carves-everything'] },
  distort: { share: 0.75, reasons: ['no-thickness'] },
  ...Object.fromEntries(Object.keys(primitives).map((name) => [name, { share: 1, reasons: [] }])),
};

const holds = (sources, law, runs = RUNS) => fc.assert(fc.asyncProperty(sources, law), seeded(runs));
const loopOf = (source: string) => verticesOf(walk(source).world.currentPath()).map(({ point }) => point);
const isOnePlace = (points) => points.every((point) => distance(point, points[0]) < 0.01);

/** Where the program shows whether a reason is true, refusing a hard program under a harmless name is found out. */
const IS_TRUE = {
  'one-place': (source) => /network/.test(source) || isOnePlace(loopOf(source.replace(/\n.*$/, ''))),
  'zero-radius': (source) => /^\.radius = 0$/m.test(source),
  'no-wall': (source) => /^\.radius = (?:0|0\.6|1)$/m.test(source),
  'carves-everything': (source) => Number(/^drill (.*)$/m.exec(source)[1]) >= 10,
  'zero-amount': (source) => source.endsWith(', 0'),
  'not-flat': (source) => /pitch|roll|rotate|moveto .*,.*, -?[1-9]/.test(source),
};

/** Checks each exported file, or the reason for there being none, and then that enough programs gave a file. */
async function expectSolids(name: string, sources, alsoExpect?) {
  const { share, reasons, runs } = DEMANDS[name];
  const counts = { programs: 0, solids: 0 };
  const law = async (source) => {
    const made = await build(source);
    counts.programs++;
    if (!made.stl) {
      const reason = (made.problems[0] ?? (await buildProgram({ source })).result.problems[0])?.code;
      expect(reasons).toContain(reason);
      expect(IS_TRUE[reason]?.(source) ?? true, reason).toBe(true);
      return;
    }
    counts.solids++;
    expect(made.stl.faults).toEqual([]);
    expect(made.model.measures.watertight).toBe(true);
    expect(buriedFaces(made.facets, PROBES, GAP).length).toBeLessThanOrEqual(UNLUCKY);
    alsoExpect?.(made);
  };
  await holds(sources, law, runs);
  expect(counts.solids, `solids from ${counts.programs} programs`).toBeGreaterThanOrEqual(
    share * counts.programs,
  );
}

describe('a closed, outward-facing solid with no face inside another, or a named reason', () => {
  test.each(
    Object.entries({ ...programs, ...primitives, 'a drilled bar': drilled('place cuboid 300, 20, 10') }),
  )('%s', (name, sources) => expectSolids(name, sources));

  test.each(Object.entries(surfaces))(
    '%s, which holds all the space that its surface goes round',
    (name, sources) =>
      expectSolids(name, sources, ({ facets, world }) => {
        const surface = facetsOfMesh(world.contributions[0].solid.preview);
        const wrong = probesOf(surface, PROBES, GAP)
          .flatMap(Object.values)
          .filter((point) => windingAt(surface, point) !== 0 && windingAt(facets, point) !== 1);
        expect(wrong.length).toBeLessThanOrEqual(UNLUCKY);
      }),
  );
});

describe('the right space, counted once', () => {
  test('an extrusion has the area that its outline winds round', () =>
    holds(flatWalk, async (path) => {
      const area = areaInside(loopOf(path));
      const { stl } = await build(`${path}\nextrude 0, 0, 1, 2`);
      expect(Math.abs((stl?.volume ?? 0) - 2 * area)).toBeLessThan(0.01 * area + 0.2);
    }));

  test('a part turn sweeps each side of the axis, as Pappus says', () =>
    holds(flatWalk, async (path) => {
      const moment = areaInside(loopOf(path), (from, to) => (to * Math.abs(to) - from * Math.abs(from)) / 2);
      const { stl } = await build(`${path}\nrevolve 0, 1, 0, 90`);
      expect(Math.abs((stl?.volume ?? 0) - 1.5 * moment)).toBeLessThan(0.01 * moment + 2);
    }));

  test('a dowel covers its path and never strays further than a mitre', () =>
    holds(fc.oneof(flatWalk, spaceWalk), async (path) => {
      const points = loopOf(path);
      const { stl, facets } = await build(`${path}\nnsides = 6\ndowel`);
      if (!stl) return void expect(isOnePlace(points)).toBe(true);
      const steps = points
        .slice(1)
        .map((to, i) => [points[i], to])
        .filter(([a, b]) => distance(a, b) > 0.05);
      const line = steps.flatMap(([a, b]) => Array.from({ length: 40 }, (_, k) => mix(a, b, (k + 0.5) / 40)));
      expect(steps.filter(([a, b]) => windingAt(facets, mix(a, b, 0.4871)) !== 1)).toEqual([]);
      const strays = probesOf(facets, PROBES, 0).filter(({ front }) =>
        line.every((point) => distance(point, front) > 4.5),
      );
      expect(strays).toEqual([]);
    }));
});
