import { boundsOf } from '../math/bounds.js';
import { add, distance, mix, ORIGIN, pointAt, setPoint, times, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from './builder.js';
import { nextEdge } from './edges.js';
import { distanceSquared } from './faces.js';
import type { Mesh } from './mesh.js';
import { type EdgeDivider, refined } from './refine.js';

// These three are shares of the whole shape's diagonal.
/** A longer edge is always divided, so that a bump in the middle of a face is found. */
const LONGEST_EDGE = 1 / 8;
/** A shorter edge never is. */
const SHORTEST_EDGE = 1 / 48;
/** An edge in between is divided if its true course strays further than this from a straight line. */
const MOST_STRAY = 4e-4;
/** A second place along an edge to look at, since a wave may cross the straight line in the very middle. */
const OFF_CENTRE = 0.236;

export interface Warp {
  /** Where a vertex goes. */
  readonly move: (point: Vec3) => Vec3;
  /** The same for a point along an edge. Undefined leaves the edge whole. */
  readonly tryMove: (point: Vec3) => Vec3 | undefined;
  /** How many vertices may be added. */
  readonly spareVertices: number;
}

interface WarpedVertex {
  readonly before: Vec3;
  readonly after: Vec3;
  readonly colour: Vec3;
}

const diagonalOf = (lists: readonly Float64Array[]) => {
  const bounds = boundsOf(lists);
  return bounds ? distance(bounds.min, bounds.max) : 0;
};

/**
 * Moves every point of some meshes, dividing the edges that bend. A mesh in which none bends keeps its triangles.
 * Also gives how many new vertices were tried.
 */
export function warped(meshes: readonly Mesh[], warp: Warp): { meshes: Mesh[]; tried: number } {
  const moved = meshes.map(({ positions }) => {
    const result = new Float64Array(positions.length);
    // Adding the origin turns -0 into 0, which a function such as `atan2` would tell apart.
    for (let i = 0; 3 * i < positions.length; i++)
      setPoint(result, i, warp.move(add(pointAt(positions, i), ORIGIN)));
    return result;
  });
  const size = diagonalOf(meshes.map(({ positions }) => positions));
  const mostStray = MOST_STRAY * diagonalOf(moved);
  let facesLeft = meshes.reduce((sum, { triangles }) => sum + triangles.length, 0);
  let tried = 0;
  const results = meshes.map((mesh, index) => {
    const share = mesh.triangles.length / facesLeft;
    facesLeft -= mesh.triangles.length;
    const edges = new BentEdges(
      mesh,
      moved[index],
      { ...warp, spareVertices: share * (warp.spareVertices - tried) },
      size,
      mostStray,
    );
    const triangles = edges.anyAreLong ? refined(mesh.triangles, edges) : mesh.triangles;
    tried += edges.added;
    return edges.anyBend ? edges.meshOf(triangles) : { ...mesh, positions: moved[index] };
  });
  return { meshes: results, tried };
}

/** Divides one mesh's edges where the warp bends them, and keeps the new vertices. */
class BentEdges implements EdgeDivider {
  anyBend = false;
  readonly #added: WarpedVertex[] = [];
  /** Where two colours meet, each has its own copy of an edge. Both must get the same answer. */
  readonly #answers = new Map<string, Vec3 | null>();

  constructor(
    readonly mesh: Mesh,
    readonly moved: Float64Array,
    readonly warp: Warp,
    readonly size: number,
    readonly mostStray: number,
  ) {}

  get added(): number {
    return this.#added.length;
  }

  get anyAreLong(): boolean {
    const { positions, triangles } = this.mesh;
    const least = (SHORTEST_EDGE * this.size) ** 2;
    return triangles.some(
      (from, edge) => distanceSquared(positions, from, triangles[nextEdge(edge)]) > least,
    );
  }

  lengthOf(a: number, b: number): number {
    return distance(this.#vertex(a).before, this.#vertex(b).before);
  }

  divide(first: number, second: number): number {
    const [a, b] = [this.#vertex(first), this.#vertex(second)];
    if (distance(a.before, b.before) <= SHORTEST_EDGE * this.size) return -1;
    const before = times(add(add(a.before, b.before), ORIGIN), 0.5);
    const key = before.join();
    if (!this.#answers.has(key)) this.#answers.set(key, this.#newMiddle(a, b, before));
    const after = this.#answers.get(key);
    if (!after) return -1;
    return (
      this.moved.length / 3 + this.#added.push({ before, after, colour: mix(a.colour, b.colour, 0.5) }) - 1
    );
  }

  meshOf(triangles: Uint32Array): Mesh {
    const count = this.moved.length / 3 + this.added;
    const vertices = new MeshBuilder(count, 0);
    for (let i = 0; i < count; i++) vertices.vertex(this.#vertex(i).after, this.#vertex(i).colour);
    return { ...vertices.finish(), triangles };
  }

  /** Where the middle of an edge goes, or null to leave the edge whole. */
  #newMiddle(a: WarpedVertex, b: WarpedVertex, middle: Vec3): Vec3 | null {
    const { tryMove, spareVertices } = this.warp;
    const after = this.added < spareVertices && tryMove(middle);
    if (!after) return null;
    const strays = (share: number, point: Vec3 | undefined) =>
      point !== undefined && distance(point, mix(a.after, b.after, share)) > this.mostStray;
    const bends = strays(0.5, after) || strays(OFF_CENTRE, tryMove(mix(a.before, b.before, OFF_CENTRE)));
    this.anyBend ||= bends;
    return bends || distance(a.before, b.before) > LONGEST_EDGE * this.size ? after : null;
  }

  #vertex(index: number): WarpedVertex {
    const { mesh, moved } = this;
    if (3 * index >= moved.length) return this.#added[index - moved.length / 3];
    return {
      before: pointAt(mesh.positions, index),
      after: pointAt(moved, index),
      colour: pointAt(mesh.colors, index),
    };
  }
}
