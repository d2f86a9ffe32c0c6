import earcut, { deviation } from 'earcut';
import type { Vec2 } from 'manifold-3d';
import { AabbTree } from '../math/aabb-tree.js';
import { edgeKey, nextEdge, pairEdges } from '../mesh/edges.js';
import { pointsOnEdge } from '../mesh/points-on-edge.js';
import { PointWelder } from '../mesh/weld-nearby.js';
import type { FaceSource, WeldedMesh } from '../mesh/welded-mesh.js';

/** The most by which a cap's triangles may differ from it in area, as a share. */
const MOST_DEVIATION = 1e-7;

/** Collects upright walls and level caps, and joins them into a closed mesh. */
export class PrismFaces {
  readonly #welder: PointWelder;
  readonly #tolerance: number;
  readonly #triangles: number[] = [];
  readonly #sources: FaceSource[] = [];
  #sound = true;

  constructor(tolerance: number) {
    this.#welder = new PointWelder(tolerance);
    this.#tolerance = tolerance;
  }

  /** The material is on the left of a walk from `from` to `to`. */
  addWall(from: Vec2, to: Vec2, bottom: number, top: number, source: FaceSource): void {
    const [a, b] = [this.#vertex(from, bottom), this.#vertex(to, bottom)];
    const [c, d] = [this.#vertex(to, top), this.#vertex(from, top)];
    this.#add(a, b, c, source);
    this.#add(a, c, d, source);
  }

  /** An outline and its holes. */
  addCap(outlines: readonly Vec2[][], z: number, facesUp: boolean, source: FaceSource): void {
    const points = outlines.flat();
    const coordinates = points.flat();
    let start = 0;
    const holes = outlines.slice(0, -1).map(({ length }) => (start += length));
    const ears = earcut(coordinates, holes);
    this.#sound &&= ears.length === 0 || deviation(coordinates, holes, 2, ears) <= MOST_DEVIATION;
    const vertices = points.map((point) => this.#vertex(point, z));
    const [second, third] = facesUp ? [1, 2] : [2, 1];
    for (let i = 0; i < ears.length; i += 3)
      this.#add(vertices[ears[i]], vertices[ears[i + second]], vertices[ears[i + third]], source);
  }

  /** The mesh, with its coordinates multiplied by `scale`. Null unless every edge lies between exactly two faces. */
  closedMesh(scale: number): WeldedMesh | null {
    const { points } = this.#welder;
    this.#stitch();
    const triangles = Uint32Array.from(this.#triangles);
    if (!this.#sound || pairEdges(triangles, points.length).includes(-1) || repeatsAnEdge(triangles))
      return null;
    return {
      positions: Float32Array.from(points.flat(), (coordinate) => coordinate * scale),
      triangles,
      cornerColours: triangles.map((_, corner) => this.#sources[Math.floor(corner / 3)].colour),
      sites: Uint32Array.from(this.#sources, ({ site }) => site),
    };
  }

  /** Stitches T-junctions: a face is split at each vertex that lies on one of its open edges. */
  #stitch(): void {
    const triangles = this.#triangles;
    const twins = pairEdges(triangles, this.#welder.points.length);
    const open = triangles.flatMap((_, edge) => (twins[edge] < 0 ? edge : []));
    if (open.length === 0) return;
    const vertices = [...new Set(open.map((edge) => triangles[edge]))];
    const numberOf = new Map(vertices.map((vertex, number) => [vertex, number]));
    const points = vertices.map((vertex) => this.#welder.points[vertex]);
    const tree = new AabbTree(points.flat(), [...points.keys()], 1, this.#tolerance);
    const between = new Map<number, number[]>();
    for (const edge of open) {
      const [from, to] = [triangles[edge], triangles[nextEdge(edge)]];
      const found = pointsOnEdge(points, tree, numberOf.get(from)!, numberOf.get(to)!, this.#tolerance);
      if (found.length > 0)
        between.set(
          edgeKey(from, to),
          found.map((number) => vertices[number]),
        );
    }
    // The list grows as faces are split, and the new ones are visited too.
    for (let edge = 0; edge < triangles.length; edge++) {
      const [from, to] = [triangles[edge], triangles[nextEdge(edge)]];
      const inserted = between.get(edgeKey(from, to));
      if (!inserted) continue;
      between.delete(edgeKey(from, to));
      const apex = triangles[nextEdge(nextEdge(edge))];
      const source = this.#sources[Math.floor(edge / 3)];
      triangles[nextEdge(edge)] = inserted[0];
      inserted.forEach((vertex, i) => this.#add(vertex, inserted[i + 1] ?? to, apex, source));
    }
  }

  #vertex([x, y]: Vec2, z: number): number {
    return this.#welder.add([x, y, z]);
  }

  #add(a: number, b: number, c: number, source: FaceSource): void {
    if (a === b || b === c || c === a) return;
    this.#triangles.push(a, b, c);
    this.#sources.push(source);
  }
}

/** As happens where solids meet only along a line. */
function repeatsAnEdge(triangles: Uint32Array): boolean {
  const keys = Float64Array.from(triangles, (from, edge) => edgeKey(from, triangles[nextEdge(edge)])).sort();
  return keys.some((key, i) => key === keys[i + 1]);
}
