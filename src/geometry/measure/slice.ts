import { boundsOf, FLOAT_STEP, reachOf } from '../math/bounds.js';
import { nextEdge, pairEdges, previousEdge } from '../mesh/edges.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import { weldExact } from '../mesh/weld-exact.js';

type Point = readonly [x: number, y: number];

/** The outlines where a closed mesh meets the level `z`. A cut along a flat top or bottom shows that face. */
export function sliceAt(mesh: TriangleMesh, z: number): Point[][] {
  const { positions } = mesh;
  const bounds = boundsOf([positions]);
  const noise = bounds ? 8 * FLOAT_STEP * reachOf(bounds) : 0;
  if (!bounds || !(z >= bounds.min[2] - noise && z <= bounds.max[2] + noise)) return [];
  const level = Math.min(Math.max(z, bounds.min[2] + noise), bounds.max[2] - noise);
  const triangles = weldExact(mesh);
  const twins = pairEdges(triangles, positions.length / 3);
  const heightAt = (corner: number) => positions[3 * triangles[corner] + 2] - level;
  const rises = (edge: number) => heightAt(edge) < 0 && heightAt(nextEdge(edge)) >= 0;
  const crossing = (edge: number): Point => {
    const share = heightAt(edge) / (heightAt(edge) - heightAt(nextEdge(edge)));
    const [from, to] = [3 * triangles[edge], 3 * triangles[nextEdge(edge)]];
    const along = (axis: number) =>
      positions[from + axis] + share * (positions[to + axis] - positions[from + axis]);
    return [along(0), along(1)];
  };
  const seen = new Uint8Array(triangles.length);
  const outlines: Point[][] = [];
  for (let first = 0; first < triangles.length; first++) {
    if (seen[first] || !rises(first)) continue;
    const outline: Point[] = [];
    for (let edge = first; !seen[edge];) {
      seen[edge] = 1;
      outline.push(crossing(edge));
      const twin = twins[edge];
      edge = rises(nextEdge(twin)) ? nextEdge(twin) : previousEdge(twin);
    }
    outlines.push(cornersOf(outline, noise));
  }
  return outlines.filter(({ length }) => length > 2);
}

/** Drops the points that lie along a straight side, where the cut crossed a face's diagonal. */
function cornersOf(outline: readonly Point[], noise: number): Point[] {
  const corners: Point[] = [];
  outline.forEach((point, index) => {
    const [ax, ay] = corners.at(-1) ?? outline.at(-1)!;
    const [bx, by] = outline[index + 1] ?? corners[0] ?? point;
    const twiceArea = Math.abs((point[0] - ax) * (by - ay) - (point[1] - ay) * (bx - ax));
    if (twiceArea > (noise / 4) * Math.hypot(bx - ax, by - ay)) corners.push(point);
  });
  return corners;
}
