import { nextEdge, pairEdges, previousEdge } from './edges.js';
import { keepFaces, type WeldedMesh } from './welded-mesh.js';

/**
 * A closed mesh that can be edited. A half-edge is an index into `triangles`, as `edges.ts` describes, so only the
 * twins need storing. Every edit leaves each edge between exactly two faces.
 */
export class HalfEdgeMesh {
  readonly triangles: Uint32Array;
  readonly #cornerColours: Uint32Array;
  readonly #sites: Uint32Array;
  /** -1 along the edges of a face that is gone. */
  readonly twins: Int32Array;
  /** A half-edge of each face that an edit has changed. Whoever is editing reads this, and clears it. */
  readonly touched: number[] = [];
  #buffer: Float32Array;
  #vertexCount: number;

  constructor(mesh: WeldedMesh) {
    this.#buffer = mesh.positions.slice();
    this.#vertexCount = mesh.positions.length / 3;
    this.triangles = mesh.triangles.slice();
    this.#cornerColours = mesh.cornerColours.slice();
    this.#sites = mesh.sites.slice();
    this.twins = pairEdges(this.triangles, this.#vertexCount);
  }

  /** Replaced when a vertex is added, and may have room to spare at its end. */
  get positions(): Float32Array {
    return this.#buffer;
  }

  has(edge: number): boolean {
    return this.twins[edge] >= 0;
  }

  endOf(edge: number): number {
    return this.triangles[nextEdge(edge)];
  }

  /** The edges that leave the same vertex as this one, in order round it, this one first. */
  fan(first: number): number[] {
    const edges = [];
    let edge = first;
    do {
      edges.push(edge);
      edge = this.twins[previousEdge(edge)];
    } while (edge !== first);
    return edges;
  }

  /** Parts surfaces that touch at a vertex or along an edge, by giving each its own copy of the vertices. */
  splitNonManifold(): void {
    const seen = new Uint8Array(this.triangles.length);
    const taken = new Uint8Array(this.#vertexCount);
    const reachedFrom = new Int32Array(this.#vertexCount).fill(-1);
    const doubled: number[] = [];
    for (let first = 0; first < seen.length; first++) {
      if (seen[first]) continue;
      const vertex = this.triangles[first];
      let edge = first;
      do {
        seen[edge] = 1;
        const end = this.endOf(edge);
        if (reachedFrom[end] === first) doubled.push(edge);
        reachedFrom[end] = first;
        edge = this.twins[previousEdge(edge)];
      } while (edge !== first);
      if (taken[vertex]) this.#duplicateVertex(first);
      taken[vertex] = 1;
    }
    for (const edge of doubled) if (this.has(edge)) this.#splitDoubleEdges(edge);
  }

  /** Merges the edge's start into its end, which removes the two faces beside it. */
  collapse(edge: number): void {
    const twin = this.twins[edge];
    const fan = this.fan(edge);
    const kept = this.endOf(edge);
    for (const spoke of fan) {
      this.triangles[spoke] = kept;
      this.touched.push(spoke);
    }
    for (const side of [edge, twin]) {
      this.#pair(this.twins[nextEdge(side)], this.twins[previousEdge(side)]);
      this.#remove(side);
    }
    this.#splitDoubleEdges(...fan.filter((spoke) => this.has(spoke)));
  }

  /** Swaps the edge for the other diagonal of its two faces. Both take the colours and site of the face across it. */
  flip(edge: number): void {
    const { triangles, twins } = this;
    const twin = twins[edge];
    const [before, twinBefore] = [previousEdge(edge), previousEdge(twin)];
    const [outer, twinOuter] = [twins[before], twins[twinBefore]];
    const cornerColours = this.#cornerColours;
    cornerColours[nextEdge(edge)] = cornerColours[before] = cornerColours[twin];
    cornerColours[edge] = cornerColours[twinBefore];
    this.#sites[Math.floor(edge / 3)] = this.#sites[Math.floor(twin / 3)];
    triangles[edge] = triangles[twinBefore];
    triangles[twin] = triangles[before];
    this.#pair(edge, twinOuter);
    this.#pair(twin, outer);
    this.#pair(before, twinBefore);
    this.#splitDoubleEdges(before);
  }

  toWeldedMesh(): WeldedMesh {
    const positions = this.#buffer.subarray(0, 3 * this.#vertexCount);
    const all = {
      positions,
      triangles: this.triangles,
      cornerColours: this.#cornerColours,
      sites: this.#sites,
    };
    return keepFaces(all, (face) => this.has(3 * face));
  }

  /**
   * Finds pairs of edges that join the same two vertices, round the vertices where `starts` begin. The surface is
   * pinched to a line there. Swapping their twins cuts it into two closed surfaces, and one that is only two faces
   * back to back is removed.
   */
  #splitDoubleEdges(...starts: number[]): void {
    const clear = new Set<number>();
    for (let start; (start = starts.pop()) !== undefined;) {
      if (!this.has(start) || clear.has(start)) continue;
      const fan = this.fan(start);
      const edgeTo = new Map<number, number>();
      const second = fan.find((edge) => edgeTo.has(this.endOf(edge)) || !edgeTo.set(this.endOf(edge), edge));
      if (second === undefined) {
        for (const edge of fan) clear.add(edge);
        if (fan.length === 2) for (const edge of fan) this.#remove(edge);
        continue;
      }
      const first = edgeTo.get(this.endOf(second))!;
      const [firstTwin, secondTwin] = [this.twins[first], this.twins[second]];
      this.#pair(first, secondTwin);
      this.#pair(second, firstTwin);
      this.#duplicateVertex(first);
      this.#duplicateVertex(secondTwin);
      starts.push(first, second);
    }
  }

  /** Gives the fan that this edge leaves a new vertex, in the same place. */
  #duplicateVertex(edge: number): void {
    if (3 * this.#vertexCount === this.#buffer.length) {
      const larger = new Float32Array(2 * this.#buffer.length);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    const from = 3 * this.triangles[edge];
    this.#buffer.copyWithin(3 * this.#vertexCount, from, from + 3);
    for (const spoke of this.fan(edge)) this.triangles[spoke] = this.#vertexCount;
    this.#vertexCount++;
  }

  #pair(edge: number, twin: number): void {
    this.twins[edge] = twin;
    this.twins[twin] = edge;
    this.touched.push(edge, twin);
  }

  #remove(edge: number): void {
    this.twins[edge] = this.twins[nextEdge(edge)] = this.twins[previousEdge(edge)] = -1;
  }
}
