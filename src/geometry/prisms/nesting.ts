import type { Vec2 } from 'manifold-3d';
import { AabbTree } from '../math/aabb-tree.js';

/** A hole may touch its outline, so it is tested by a point this far to the solid side of it, as a share of one side. */
const NUDGE = 1e-6;

/** Sorts a region's loops into connected areas, each as its outline and then its holes. */
export function nestOutlines(loops: readonly Vec2[][]): Vec2[][][] {
  const sized = loops.map((loop) => ({ loop, size: signedArea(loop) })).sort((a, b) => a.size - b.size);
  const areas = sized.filter(({ size }) => size > 0).map(({ loop }) => [loop]);
  const holes = sized.filter(({ size }) => size < 0).map(({ loop }) => loop);
  if (holes.length === 0 || areas.length === 0) return areas;
  const corners = areas.flatMap(([outline]) => boxOf(outline));
  const boxes = new AabbTree(corners, [...Array(2 * areas.length).keys()], 2, 1);
  for (const hole of holes) {
    const [[ax, ay], [bx, by]] = hole;
    const point: Vec2 = [(ax + bx) / 2 - NUDGE * (by - ay), (ay + by) / 2 + NUDGE * (bx - ax)];
    const around: number[] = [];
    boxes.searchAlong([...point, 0], [0, 0, 1], 1, (area) => around.push(area));
    // The smallest outline round a hole is its own.
    const own = around
      .sort((a, b) => a - b)
      .find((area, i) => i === around.length - 1 || encloses(areas[area][0], point));
    areas[own ?? 0].push(hole);
  }
  return areas;
}

function signedArea(loop: readonly Vec2[]): number {
  const [[x0, y0]] = loop;
  let twice = 0;
  for (let i = 2; i < loop.length; i++)
    twice += (loop[i - 1][0] - x0) * (loop[i][1] - y0) - (loop[i - 1][1] - y0) * (loop[i][0] - x0);
  return twice / 2;
}

/** The least corner and the greatest, each as x, y, 0. */
function boxOf(loop: readonly Vec2[]): number[] {
  return [Math.min, Math.max].flatMap((pick) => [
    ...[0, 1].map((axis) => loop.reduce((best, point) => pick(best, point[axis]), loop[0][axis])),
    0,
  ]);
}

function encloses(loop: readonly Vec2[], [x, y]: Vec2): boolean {
  let inside = false;
  for (let i = 0, previous = loop.length - 1; i < loop.length; previous = i++) {
    const [a, b] = [loop[previous], loop[i]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}
