import { nextEdge, pairEdges, previousEdge } from './pair-edges.js';
import { keepFaces, type Surface } from './welded-mesh.js';

/** A closed surface under repair. Every change leaves each edge between exactly two faces. */
export class Skin {
  readonly triangles: Uint32Array;
  readonly #paints: Uint32Array;
  readonly #sites: Uint32Array;
  /** -1 along the edges of a face that is gone. */
  readonly twins: Int32Array;
  /** Edges of faces that have changed shape, for whoever is repairing to look at again. */
  readonly touched: number[] = [];
  #store: Float32Array;
  #vertexCount: number;

  constructor(surface: Surface) {
    this.#store = surface.positions.slice();
    this.#vertexCount = surface.positions.length / 3;
    this.triangles = surface.triangles.slice();
    this.#paints = surface.paints.slice();
    this.#sites = surface.sites.slice();
    this.twins = pairEdges(this.triangles, this.#vertexCount);
  }

  /** Replaced when a vertex is added, and may have room to spare at its end. */
  get positions(): Float32Array {
    return this.#store;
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

  /** Gives each fan its own vertex, and each pair of vertices at most one edge. */
  unpinch(): void {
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
      if (taken[vertex]) this.#detach(first);
      taken[vertex] = 1;
    }
    for (const edge of doubled) if (this.has(edge)) this.#cutDoubles(edge);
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
      this.#join(this.twins[nextEdge(side)], this.twins[previousEdge(side)]);
      this.#remove(side);
    }
    this.#cutDoubles(...fan.filter((spoke) => this.has(spoke)));
  }

  /** Swaps the edge for the other diagonal of its two faces. Both take the look of the face across it. */
  flip(edge: number): void {
    const { triangles, twins } = this;
    const twin = twins[edge];
    const [before, twinBefore] = [previousEdge(edge), previousEdge(twin)];
    const [outer, twinOuter] = [twins[before], twins[twinBefore]];
    const paints = this.#paints;
    paints[nextEdge(edge)] = paints[before] = paints[twin];
    paints[edge] = paints[twinBefore];
    this.#sites[Math.floor(edge / 3)] = this.#sites[Math.floor(twin / 3)];
    triangles[edge] = triangles[twinBefore];
    triangles[twin] = triangles[before];
    this.#join(edge, twinOuter);
    this.#join(twin, outer);
    this.#join(before, twinBefore);
    this.#cutDoubles(before);
  }

  toSurface(): Surface {
    const positions = this.#store.subarray(0, 3 * this.#vertexCount);
    const all = { positions, triangles: this.triangles, paints: this.#paints, sites: this.#sites };
    return keepFaces(all, (face) => this.has(3 * face));
  }

  /**
   * Two edges between the same vertices ring a neck of no width. Cutting it leaves both sides closed;
   * where a side is only two faces back to back, it goes.
   */
  #cutDoubles(...starts: number[]): void {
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
      this.#join(first, secondTwin);
      this.#join(second, firstTwin);
      this.#detach(first);
      this.#detach(secondTwin);
      starts.push(first, second);
    }
  }

  #detach(edge: number): void {
    if (3 * this.#vertexCount === this.#store.length) {
      const larger = new Float32Array(2 * this.#store.length);
      larger.set(this.#store);
      this.#store = larger;
    }
    const from = 3 * this.triangles[edge];
    this.#store.copyWithin(3 * this.#vertexCount, from, from + 3);
    for (const spoke of this.fan(edge)) this.triangles[spoke] = this.#vertexCount;
    this.#vertexCount++;
  }

  #join(edge: number, twin: number): void {
    this.twins[edge] = twin;
    this.twins[twin] = edge;
    this.touched.push(edge, twin);
  }

  #remove(edge: number): void {
    this.twins[edge] = this.twins[nextEdge(edge)] = this.twins[previousEdge(edge)] = -1;
  }
}
