import { Groups } from '../math/union-find.js';
import { cross, dot, length, normalize, perpendicular, subtract, times, type Vec3 } from '../math/vector.js';
import { edgeKey } from '../mesh/edges.js';
import { areaOf } from '../outline/outline.js';
import type { Patchwork } from './t-junctions.js';

/** A patch as one of the pages that meet at an edge. */
interface Page {
  readonly patch: number;
  readonly angle: number;
  /** Whether its front looks the way that the angle grows. */
  readonly rising: boolean;
}

/** Side 2k is the front of patch k, and 2k + 1 its back. Sides that face each other across an edge share a space. */
function spacesOf({ corners, rims }: Patchwork, normals: readonly Vec3[]): Groups {
  const books = new Map<number, Page[]>();
  rims.forEach((rim, patch) =>
    rim.forEach((from, i) => {
      const to = rim[(i + 1) % rim.length];
      const [low, high] = [Math.min(from, to), Math.max(from, to)];
      const spine = normalize(subtract(corners[high].point, corners[low].point));
      const inward = times(cross(normals[patch], spine), from < to ? 1 : -1);
      const zero = perpendicular(spine);
      const page = {
        patch,
        angle: Math.atan2(dot(inward, cross(spine, zero)), dot(inward, zero)),
        rising: from < to,
      };
      if (!books.get(edgeKey(low, high))?.push(page)) books.set(edgeKey(low, high), [page]);
    }),
  );
  const spaces = new Groups(2 * rims.length);
  for (const pages of books.values()) {
    pages.sort((a, b) => a.angle - b.angle);
    pages.forEach((page, i) => {
      const next = pages[(i + 1) % pages.length];
      spaces.join(2 * page.patch + Number(!page.rising), 2 * next.patch + Number(next.rising));
    });
  }
  return spaces;
}

/** Tells whether the front or the back of a patch looks into a pocket that is sealed off from the outside. */
export function findPockets(patchwork: Patchwork, normals: readonly Vec3[], tolerance: number) {
  const { corners, rims } = patchwork;
  const spaces = spacesOf(patchwork, normals);
  // Walls that look into a pocket give it a negative volume. The area keeps rounding from doing the same.
  const volumes = new Float64Array(2 * rims.length);
  rims.forEach((rim, patch) => {
    if (rim.length < 3) return;
    const area = areaOf(rim.map((corner) => corners[corner].point));
    const volume = dot(area, subtract(corners[rim[0]].point, corners[0].point)) / 6;
    volumes[spaces.leaderOf(2 * patch)] += tolerance * length(area) + volume;
    volumes[spaces.leaderOf(2 * patch + 1)] += tolerance * length(area) - volume;
  });
  return (patch: number, side: 'front' | 'back') =>
    volumes[spaces.leaderOf(2 * patch + Number(side === 'back'))] < 0;
}
