import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { verticesOf } from '../../src/geometry/path/path.js';
import { distance, mix } from '../../src/geometry/math/vector.js';
import { seeded } from '../support/property.js';
import { build, walk } from './build.js';
import { areaInside, facetsOfMesh, misplacedFaces, probesOf, windingAt } from './probe.js';
import { flatWalk, programs, skins, spaceWalk } from './programs.js';

if (process.env.LONG_RUN) vi.setConfig({ testTimeout: 3_600_000 });

const GAP = 2e-4;
const PROBES = 40;
/** A probe may land in a real sliver, where two faces meet at a fine angle. A buried face catches many. */
const UNLUCKY = 2;

const REASONS = [
  ...['one-place', 'zero-radius', 'zero-amount', 'weak-field', 'no-wall', 'no-thickness'],
  ...['too-few-corners', 'no-inside', 'not-flat', 'axis-in-outline', 'axis-square-to-outline'],
];

/** Checks the exported file, or that a reason was given for there being none. */
async function expectSolidOrReason(source: string) {
  const made = await build(source);
  if (!made.stl) {
    expect(REASONS).toContain(made.problems[0]?.code);
    return made;
  }
  expect(made.stl.faults).toEqual([]);
  expect(misplacedFaces(made.facets)).toBeLessThanOrEqual(UNLUCKY);
  return made;
}

const holds = (sources, law) => fc.assert(fc.asyncProperty(sources, law), seeded(15));
const loopOf = (source: string) => verticesOf(walk(source).world.currentPath()).map(({ point }) => point);

describe('a closed, outward-facing solid with no face inside another, or a named reason', () => {
  test.each(Object.entries(programs))('%s', (_, sources) =>
    holds(sources, async (source) => void (await expectSolidOrReason(source))),
  );

  test.each(Object.entries(skins))('%s, which holds all the space that its skin goes round', (_, sources) =>
    holds(sources, async (source) => {
      const { stl, facets, world } = await expectSolidOrReason(source);
      if (!stl) return;
      const skin = facetsOfMesh(world.placements[0].solid.preview);
      const wrong = probesOf(skin, PROBES, GAP)
        .flatMap(Object.values)
        .filter((point) => windingAt(skin, point) !== 0 && windingAt(facets, point) !== 1);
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
      if (!stl) return;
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
