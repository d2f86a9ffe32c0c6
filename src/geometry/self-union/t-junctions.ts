import { BoxTree } from '../math/aabb-tree.js';
import {
  distance,
  dot,
  length,
  normalize,
  pointAt,
  projectOnPlane,
  subtract,
  type Vec3,
} from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { edgeKey, loopsOf, openEdgesOf } from '../mesh/edges.js';
import type { Mesh } from '../mesh/mesh.js';
import { Welder } from '../mesh/weld-nearby.js';
import { areaOf, type Corner, middleOf } from '../outline/outline.js';

/** Cracks up to this many tolerances wide are rounding, and are closed. Anything wider is a real hole. */
const WIDEST_CRACK = 200;

/** The numbers of the corners round a convex patch. */
export type Rim = readonly number[];

/** Convex patches that share corners, and so whole edges, wherever they meet. */
export interface Patchwork {
  readonly corners: readonly Corner[];
  readonly rims: readonly Rim[];
}

/** Joins convex polygons, even where a corner of one lies on a side of another. */
export function sew(polygons: readonly (readonly Corner[])[], tolerance: number): Patchwork {
  const welder = new Welder(tolerance);
  const corners: Corner[] = [];
  const number = (corner: Corner) => {
    const index = welder.number(corner.point);
    corners[index] ??= corner;
    return index;
  };
  const loops = polygons.map((polygon) => polygon.map(number));
  const { points } = welder;
  const tree = new BoxTree(points.flat(), [...points.keys()], 1, tolerance);
  const known = new Map<number, number[]>();

  function stopsBetween(from: number, to: number): number[] {
    if (from > to) return stopsBetween(to, from).toReversed();
    const stops = known.get(edgeKey(from, to)) ?? pointsOnEdge(points, tree, from, to, tolerance);
    known.set(edgeKey(from, to), stops);
    return stops;
  }

  const rims = loops.map((loop) =>
    loop.flatMap((from, i) => {
      const to = loop[(i + 1) % loop.length];
      return from === to ? [] : [from, ...stopsBetween(from, to)];
    }),
  );
  return { corners, rims };
}

function pointsOnEdge(
  points: readonly Vec3[],
  tree: BoxTree,
  from: number,
  to: number,
  tolerance: number,
): number[] {
  const [a, b] = [points[from], points[to]];
  const line = normalize(subtract(b, a));
  const gone = (vertex: number) => dot(subtract(points[vertex], a), line);
  const found: number[] = [];
  tree.searchAlong(a, line, gone(to), (vertex) => {
    if (vertex === from || vertex === to || gone(vertex) <= 0 || gone(vertex) >= gone(to)) return;
    if (length(projectOnPlane(subtract(points[vertex], a), line)) <= tolerance) found.push(vertex);
  });
  return found.sort((p, q) => gone(p) - gone(q));
}

/** The patches as a closed mesh; undefined if they leave a hole. */
export function closedMeshOf({ corners, rims }: Patchwork, tolerance: number): Mesh | undefined {
  const mesh = new MeshBuilder();
  const vertices: number[] = [];
  const add = ({ point, color }: Corner) => mesh.vertex(point, color);
  const fan = (rim: Rim) => {
    for (let i = 2; i < rim.length; i++) mesh.triangle(rim[0], rim[i - 1], rim[i]);
  };
  for (const rim of rims) {
    const ring = rim.map((corner) => (vertices[corner] ??= add(corners[corner])));
    // A fan from a corner would make triangles without area along a side that has corners on it.
    fan(rim.length > 3 ? [add(middleOf(rim.map((corner) => corners[corner]))), ...ring, ring[0]] : ring);
  }
  const { positions, triangles } = mesh.finish();
  for (const crack of loopsOf(openEdgesOf(triangles))) {
    if (widthOf(crack.map((vertex) => pointAt(positions, vertex))) > WIDEST_CRACK * tolerance)
      return undefined;
    fan(crack.reverse());
  }
  return mesh.finish();
}

function widthOf(loop: readonly Vec3[]): number {
  const perimeter = loop.reduce((sum, point, i) => sum + distance(point, loop[(i + 1) % loop.length]), 0);
  return length(areaOf(loop)) / perimeter;
}
