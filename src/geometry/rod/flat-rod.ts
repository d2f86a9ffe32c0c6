import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import type { Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { type ConvexPolygon, stackRings } from '../mesh/rings.js';
import { orient2d } from '../outline/arrangement.js';
import type { SiteId } from '../support/site.js';
import { addRing, overlapTip } from './meshing.js';
import { type Rod, segmentCount } from './rod.js';

/**
 * A level rod of one colour and thickness, with a flat top and upright sides, as a union of one upright prism for each
 * segment. Those are united in the plane, which is far quicker. Null for any other rod.
 */
export function flatRodPrisms(rod: Rod, site: SiteId): Solid | null {
  const { sections, tolerance } = rod;
  const [{ colour }] = sections;
  if (rod.corners.length !== 4) return null;
  if (sections.some((section) => section.colour.some((amount, i) => amount !== colour[i]))) return null;
  const rings = sections.map((_, index) => cornersOf(rod, index));
  const heights = rings[0].map(([, , z]) => z);
  const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
  const isAt = (height: number) => (corner: Vec3) => Math.abs(corner[2] - height) <= tolerance / 64;
  const isSquare = (ring: Vec3[]) => [bottom, top].every((height) => ring.filter(isAt(height)).length === 2);
  const isUpright = sections.every(({ normal }) => Math.abs(normal[2]) < 1e-9);
  if (top - bottom <= tolerance || !isUpright || !rings.every(isSquare)) return null;

  return unionOf(
    Array.from({ length: segmentCount(rod) }, (_, from): Solid[] => {
      const ends = [rings[from], rings[(from + 1) % rings.length]].flat().filter(isAt(top));
      const outline = convexOutline(
        [...ends, overlapTip(rod, from, -1), overlapTip(rod, from + 1, 1)],
        tolerance,
      );
      if (outline.length < 3) return [];
      return [
        {
          kind: 'shell',
          mesh: stackRings(
            outline,
            [
              [1, bottom],
              [1, top],
            ],
            colour,
          ),
          site,
        },
      ];
    }).flat(),
  );
}

function cornersOf(rod: Rod, index: number): Vec3[] {
  const mesh = new MeshBuilder(4);
  const ring = addRing(mesh, rod, index);
  const { positions: p } = mesh.finish();
  return ring.map((vertex) => [p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]]);
}

/** The convex hull of points seen from above, by Andrew's monotone chain. Corners that all but coincide count once. */
function convexOutline(points: readonly Vec3[], tolerance: number): ConvexPolygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (run: readonly Vec3[]) => {
    const kept: Vec3[] = [];
    for (const point of run) {
      while (kept.length > 1 && orient2d(kept.at(-2)!, kept.at(-1)!, point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const hull = [...chain(sorted), ...chain(sorted.toReversed())];
  return hull
    .filter(([x, y], i) => Math.hypot(x - hull.at(i - 1)![0], y - hull.at(i - 1)![1]) > tolerance / 64)
    .map(([x, y]) => [x, y]);
}
