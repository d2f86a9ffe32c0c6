import { type Bounds, sizeOf } from '../math/bounds.js';
import { transformPositions } from '../math/matrix.js';
import type { Vec3 } from '../math/vector.js';
import type { PartMesh } from '../mesh/mesh.js';
import { exportedBounds, turnAndScale } from '../model/export-transform.js';
import type { UnitedModel } from '../model/united-model.js';
import { heaviestSite, type SiteId } from '../support/site.js';
import { planeHull, planePointsOf } from './plane.js';
import type { PrintSetup } from './report.js';

/** A model whose longest side is less than this, in millimetres, is smaller than a pea. */
export const SMALLEST_USEFUL = 5;
const MOST_TURNS = 90;

export interface Fit {
  /** How many times larger the model could be. It does not fit if this is under 1. */
  readonly room: number;
  readonly longestSide: number;
}

/** How a model fits the printer as it lies, or turned a quarter about z. Its longest side is that of its snuggest box. */
export function fitOf({ whole }: UnitedModel, { transform, bed }: PrintSetup): Fit {
  const size = sizeOf(exportedBounds(whole, transform)!);
  const boxes = [size];
  if (Math.max(...size) < Math.SQRT2 * SMALLEST_USEFUL) {
    const matrix = turnAndScale(transform);
    const hull = planeHull(
      whole.flatMap(({ positions }) => planePointsOf(transformPositions(matrix, positions), 3)),
    );
    const sides = hull
      .map(([x, y], index) => [
        hull[(index + 1) % hull.length][0] - x,
        hull[(index + 1) % hull.length][1] - y,
      ])
      .sort((a, b) => Math.hypot(...b) - Math.hypot(...a));
    for (const [dx, dy] of sides.slice(0, MOST_TURNS).filter(([dx, dy]) => dx !== 0 || dy !== 0)) {
      const extent = (ux: number, uy: number) => {
        const reach = (sign: number) =>
          hull.reduce((most, [x, y]) => Math.max(most, sign * (x * ux + y * uy)), -Infinity);
        return (reach(1) + reach(-1)) / Math.hypot(ux, uy);
      };
      boxes.push([extent(dx, dy), extent(-dy, dx), size[2]]);
    }
  }
  const snuggest = boxes.reduce((best, box) => (box[0] * box[1] < 0.999 * best[0] * best[1] ? box : best));
  return { room: roomFor(size, bed), longestSide: Math.max(...snuggest) };
}

export const isTooLarge = ({ room }: Fit): boolean => room < 1 - 1e-5;
export const isTiny = ({ longestSide }: Fit): boolean => longestSide < SMALLEST_USEFUL - 1e-3;

/** The call whose faces span the longest side. */
export function largestSiteOf(meshes: readonly PartMesh[]): SiteId {
  const boxes = new Map<SiteId, Record<keyof Bounds, [number, number, number]>>();
  for (const { positions, triangles, sites } of meshes) {
    triangles.forEach((vertex, corner) => {
      const site = sites[Math.floor(corner / 3)];
      if (!boxes.has(site))
        boxes.set(site, { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] });
      const { min, max } = boxes.get(site)!;
      for (let axis = 0; axis < 3; axis++) {
        min[axis] = Math.min(min[axis], positions[3 * vertex + axis]);
        max[axis] = Math.max(max[axis], positions[3 * vertex + axis]);
      }
    });
  }
  return heaviestSite([...boxes].map(([site, box]) => [site, Math.max(...sizeOf(box))]));
}

function roomFor([x, y, z]: Vec3, [width, depth, height]: Vec3): number {
  return Math.min(height / z, Math.max(Math.min(width / x, depth / y), Math.min(width / y, depth / x)));
}
