import { AabbTree } from '../math/aabb-tree.js';
import { distance, length, pointAt, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { edgeKey, loopsOf, openEdgesOf } from '../mesh/edges.js';
import type { Mesh } from '../mesh/mesh.js';
import { pointsOnEdge } from '../mesh/points-on-edge.js';
import { PointWelder } from '../mesh/weld-nearby.js';
import { areaOf, type Corner, middleOf } from '../outline/outline.js';

/** Cracks up to this many tolerances wide are rounding, and are closed. Anything wider is a real hole. */
const WIDEST_CRACK = 200;

/** The indices of the corners round a convex patch. */
type Loop = readonly number[];

/** Convex patches that share corners, and so whole edges, wherever they meet. */
export interface PolygonMesh {
  readonly corners: readonly Corner[];
  readonly loops: readonly Loop[];
}

/** Welds convex polygons together, and stitches T-junctions: a corner that lies on another's side is inserted into it. */
export function stitch(polygons: readonly (readonly Corner[])[], tolerance: number): PolygonMesh {
  const welder = new PointWelder(tolerance);
  const corners: Corner[] = [];
  const indexOf = (corner: Corner) => {
    const index = welder.add(corner.point);
    corners[index] ??= corner;
    return index;
  };
  const welded = polygons.map((polygon) => polygon.map(indexOf));
  const { points } = welder;
  const tree = new AabbTree(points.flat(), [...points.keys()], 1, tolerance);
  const known = new Map<number, number[]>();

  function verticesBetween(from: number, to: number): number[] {
    if (from > to) return verticesBetween(to, from).toReversed();
    const vertices = known.get(edgeKey(from, to)) ?? pointsOnEdge(points, tree, from, to, tolerance);
    known.set(edgeKey(from, to), vertices);
    return vertices;
  }

  const loops = welded.map((loop) =>
    loop.flatMap((from, i) => {
      const to = loop[(i + 1) % loop.length];
      return from === to ? [] : [from, ...verticesBetween(from, to)];
    }),
  );
  return { corners, loops };
}

/** The patches as a closed mesh; undefined if they leave a hole. */
export function closedMeshOf({ corners, loops }: PolygonMesh, tolerance: number): Mesh | undefined {
  const mesh = new MeshBuilder();
  const vertices: number[] = [];
  const add = ({ point, colour }: Corner) => mesh.vertex(point, colour);
  const fan = (loop: Loop) => {
    for (let i = 2; i < loop.length; i++) mesh.triangle(loop[0], loop[i - 1], loop[i]);
  };
  for (const loop of loops) {
    const ring = loop.map((corner) => (vertices[corner] ??= add(corners[corner])));
    // A fan from a corner would make triangles without area along a side that has corners on it.
    fan(loop.length > 3 ? [add(middleOf(loop.map((corner) => corners[corner]))), ...ring, ring[0]] : ring);
  }
  const { positions, triangles } = mesh.finish();
  for (const crack of loopsOf(openEdgesOf(triangles, positions.length / 3))) {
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
