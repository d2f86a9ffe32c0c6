import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { boundsOf } from '../math/bounds.js';
import { along, distance, pointAt, times, type Vec3 } from '../math/vector.js';
import { marchingTetrahedra } from '../mesh/marching-tetrahedra.js';
import type { Brush, Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { MOST_SAMPLES, requirePositive } from '../support/limits.js';

/** Together, the parts of the field that are too faint to measure come to less than this share of `iso`. */
const NEGLIGIBLE = 1e-3;

interface Grid {
  readonly origin: Vec3;
  readonly counts: Vec3;
  readonly grain: number;
}

/** How far from its vertex an energy has faded to `level`. */
function reachOf(energy: number, halflife: number, level: number): number {
  return halflife * Math.sqrt(Math.max(0, Math.log2(energy / level)));
}

/** A grid wide enough that the field is below `iso` all round its outside. */
function gridFor({ positions, brushes }: Path, grain: number, iso: number): Grid {
  const energy = brushes.reduce((sum, brush) => sum + Math.max(0, brush.energy), 0);
  const halflife = brushes.reduce((most, brush) => Math.max(most, brush.halflife), 0);
  const padding = Math.ceil(reachOf(energy, halflife, iso) / grain) + 1;
  const { min, max } = boundsOf([positions])!;
  const count = (axis: number) => Math.ceil((max[axis] - min[axis]) / grain) + 2 * padding + 1;
  if (!(count(0) * count(1) * count(2) <= MOST_SAMPLES)) refuse('limit-samples', { most: MOST_SAMPLES });
  return { origin: along(min, [1, 1, 1], -padding * grain), counts: [count(0), count(1), count(2)], grain };
}

/** A vertex's field is a product of three curves, one along each axis. Samples on the outside get none of it. */
function falloff({ origin, counts, grain }: Grid, centre: Vec3, halflife: number, reach: number) {
  return centre.map((middle, axis) => {
    const first = Math.max(1, Math.ceil((middle - reach - origin[axis]) / grain));
    const last = Math.min(counts[axis] - 2, Math.floor((middle + reach - origin[axis]) / grain));
    const shares = new Float64Array(Math.max(0, last - first + 1)).map(
      (_, i) => 0.5 ** (((origin[axis] + (first + i) * grain - middle) / halflife) ** 2),
    );
    return { first, shares };
  });
}

export function blobs(path: Path, grain: number, iso: number, { site, reserve, spend }: BuildContext): Solid {
  const { positions, brushes } = path;
  const faintest = brushes.reduce((least, { halflife }) => Math.min(least, halflife), Infinity);
  requirePositive('grain', grain);
  requirePositive('iso', iso);
  requirePositive('halflife', faintest);
  const grid = gridFor(path, grain, iso);
  const [nx, ny, nz] = grid.counts;

  /** Adds every vertex's field to `values`, each with a strength of its own. */
  function summed(
    strengthOf: (brush: Brush) => number,
    values = new Float32Array(nx * ny * nz),
  ): Float32Array {
    brushes.forEach((brush, vertex) => {
      const strength = strengthOf(brush);
      const reach = reachOf(Math.abs(brush.energy), brush.halflife, (NEGLIGIBLE * iso) / brushes.length);
      const [x, y, z] = falloff(grid, pointAt(positions, vertex), brush.halflife, reach);
      spend((x.shares.length * y.shares.length * z.shares.length) / 8);
      for (let k = 0; k < z.shares.length; k++) {
        for (let j = 0; j < y.shares.length; j++) {
          const row = x.first + nx * (y.first + j + ny * (z.first + k));
          const peak = strength * y.shares[j] * z.shares[k];
          for (let i = 0; i < x.shares.length; i++) values[row + i] += peak * x.shares[i];
        }
      }
    });
    return values;
  }

  /** Colours blend in the proportions of the fields that give energy. */
  function blended(): (sample: number) => Vec3 {
    const total = summed(({ energy }) => Math.max(0, energy));
    const [red, green, blue] = [0, 1, 2].map((k) =>
      summed(({ energy, colour }) => Math.max(0, energy) * colour[k]),
    );
    return (sample) => times([red[sample], green[sample], blue[sample]], 1 / total[sample]);
  }

  const [{ colour }] = brushes;
  const mesh = marchingTetrahedra(
    {
      counts: grid.counts,
      values: summed(({ energy }) => energy, new Float32Array(nx * ny * nz).fill(-iso)),
      pointOf: (at) =>
        along(grid.origin, [at % nx, Math.floor(at / nx) % ny, Math.floor(at / (nx * ny))], grain),
      colourOf: brushes.every((brush) => distance(brush.colour, colour) === 0) ? () => colour : blended(),
    },
    reserve,
  );
  return mesh.triangles.length > 0 ? { kind: 'shell', mesh, site } : refuse('weak-field');
}
