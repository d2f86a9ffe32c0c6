import { BoxTree } from '../box-tree.js';
import { edgeKey, loopsOf, openEdgesOf } from '../edges.js';
import { MeshBuilder } from '../mesh.js';
import { areaOf, type Corner, middleOf } from '../outline/outline.js';
import type { Mesh, Vec3 } from '../solid.js';
import { distance, dot, length, normalize, pointAt, squareTo, subtract } from '../vector.js';
import { Welder } from '../weld.js';

/** Cracks up to this many tolerances wide are rounding, and are closed. Anything wider is a real hole. */
const WIDEST_CRACK = 200;

/** Joins convex polygons into a closed mesh, even where a corner of one lies on a side of another. */
export function stitch(polygons: readonly (readonly Corner[])[], tolerance: number): Mesh | undefined {
  const welder = new Welder(tolerance);
  const mesh = new MeshBuilder();
  const numbered = polygons.map((polygon) =>
    polygon.map(({ point, color }) => {
      const vertex = welder.number(point);
      return vertex === mesh.vertexCount ? mesh.vertex(point, color) : vertex;
    }),
  );
  const { points } = welder;
  const stops = stopsOnOpenEdges(numbered, points, tolerance);
  numbered.forEach((corners, k) => {
    const rim = corners.flatMap((from, i) => [
      from,
      ...(stops.get(edgeKey(from, corners[(i + 1) % corners.length])) ?? []),
    ]);
    if (rim.length === corners.length) return fan(mesh, rim);
    const { point, color } = middleOf(polygons[k]);
    fan(mesh, [mesh.vertex(point, color), ...rim, rim[0]]);
  });
  for (const crack of loopsOf(openEdgesOf(mesh.finish().triangles))) {
    const { positions } = mesh.finish();
    if (widthOf(crack.map((vertex) => pointAt(positions, vertex))) > WIDEST_CRACK * tolerance)
      return undefined;
    fan(mesh, crack.reverse());
  }
  return mesh.finish();
}

function fan(mesh: MeshBuilder, rim: readonly number[]): void {
  for (let i = 2; i < rim.length; i++) mesh.triangle(rim[0], rim[i - 1], rim[i]);
}

/** The area that a fan over a loop would cover, for each unit of its length. */
function widthOf(loop: readonly Vec3[]): number {
  return (
    length(areaOf(loop)) /
    loop.reduce((sum, point, i) => sum + distance(point, loop[(i + 1) % loop.length]), 0)
  );
}

/** For each edge without a partner, the ends of other such edges that lie on it, in order. */
function stopsOnOpenEdges(polygons: readonly number[][], points: readonly Vec3[], tolerance: number) {
  const fans = polygons.flatMap((rim) => rim.slice(2).flatMap((corner, i) => [rim[0], rim[i + 1], corner]));
  const open = openEdgesOf(fans);
  const ends = [...new Set(open.flat())];
  const tree = new BoxTree(points.flat(), ends, 1, tolerance);
  const stops = new Map<number, number[]>();
  for (const [from, to] of open) {
    const [a, b] = [points[from], points[to]];
    const line = normalize(subtract(b, a));
    const gone = (vertex: number) => dot(subtract(points[vertex], a), line);
    const found: number[] = [];
    tree.search(
      (boxes, at) =>
        a.every(
          (x, axis) =>
            Math.min(x, b[axis]) <= boxes[at + axis + 3] && Math.max(x, b[axis]) >= boxes[at + axis],
        ),
      (item) => {
        const vertex = ends[item];
        if (vertex === from || vertex === to || gone(vertex) <= 0 || gone(vertex) >= gone(to)) return;
        if (length(squareTo(subtract(points[vertex], a), line)) <= tolerance) found.push(vertex);
      },
    );
    found.sort((p, q) => gone(p) - gone(q));
    stops.set(edgeKey(from, to), found).set(edgeKey(to, from), [...found].reverse());
  }
  return stops;
}
