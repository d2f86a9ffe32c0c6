// A half-edge is one face's side of an edge. Half-edge `e` starts at `triangles[e]`, and runs to the next corner of
// the same face. Its twin runs the other way, in the neighbouring face.

export type Edge = readonly [from: number, to: number];

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);

/** More than there can be vertices, and small enough for a pair of them to be one exact number. */
const STRIDE = 2 ** 26;

export const edgeKey = (from: number, to: number): number => from * STRIDE + to;
export const undirectedKey = (a: number, b: number): number => (a < b ? edgeKey(a, b) : edgeKey(b, a));

function endsOf(triangles: ArrayLike<number>): Uint32Array {
  const ends = new Uint32Array(triangles.length);
  for (let first = 0; first < ends.length; first += 3) {
    ends[first] = triangles[first + 1];
    ends[first + 1] = triangles[first + 2];
    ends[first + 2] = triangles[first];
  }
  return ends;
}

/**
 * For each half-edge, its twin, or -1. `starts` is a triangle list, unless `ends` is given too.
 *
 * Each vertex keeps a linked list of half-edges that have no twin yet. A half-edge is filed under whichever of its
 * two vertices has fewer edges, so that the lists stay short even at the hub of a large fan.
 */
export function pairEdges(
  starts: ArrayLike<number>,
  vertexCount: number,
  ends: ArrayLike<number> = endsOf(starts),
): Int32Array {
  const twins = new Int32Array(starts.length).fill(-1);
  const valence = new Uint32Array(vertexCount);
  for (let edge = 0; edge < starts.length; edge++) valence[starts[edge]]++;
  const firstUnpaired = new Int32Array(vertexCount).fill(-1);
  const nextUnpaired = new Int32Array(starts.length);
  for (let edge = 0; edge < starts.length; edge++) {
    const from = starts[edge];
    const to = ends[edge];
    const vertex = (valence[from] - valence[to] || from - to) < 0 ? from : to;
    let before = -1;
    let other = firstUnpaired[vertex];
    // All in one list share a vertex, so the sum of the two vertices identifies the edge.
    while (other >= 0 && starts[other] + ends[other] !== from + to) {
      before = other;
      other = nextUnpaired[other];
    }
    if (other < 0 || starts[other] !== to) {
      nextUnpaired[edge] = firstUnpaired[vertex];
      firstUnpaired[vertex] = edge;
      continue;
    }
    twins[edge] = other;
    twins[other] = edge;
    if (before < 0) firstUnpaired[vertex] = nextUnpaired[other];
    else nextUnpaired[before] = nextUnpaired[other];
  }
  return twins;
}

/** The half-edges that have a length and no twin, with any repeats of one together. A closed mesh has none. */
export function openEdgesOf(
  starts: ArrayLike<number>,
  vertexCount: number,
  ends: ArrayLike<number> = endsOf(starts),
): Edge[] {
  const open = new Map<number, Edge[]>();
  pairEdges(starts, vertexCount, ends).forEach((twin, edge) => {
    if (twin >= 0 || starts[edge] === ends[edge]) return;
    const found: Edge = [starts[edge], ends[edge]];
    if (!open.get(edgeKey(...found))?.push(found)) open.set(edgeKey(...found), [found]);
  });
  return [...open.values()].flat();
}

/** Chains edges, of which as many leave each vertex as reach it, into loops that visit no vertex twice. */
export function loopsOf(edges: readonly Edge[]): number[][] {
  const exits = new Map<number, number[]>();
  for (const [from, to] of edges) {
    if (!exits.get(from)?.push(to)) exits.set(from, [to]);
  }
  const loops: number[][] = [];
  for (const start of exits.keys()) {
    const trail: number[] = [];
    const places = new Map<number, number>();
    for (let at: number | undefined = start; at !== undefined; at = exits.get(at)?.pop()) {
      const place = places.get(at);
      if (place !== undefined) {
        const loop = trail.splice(place);
        for (const vertex of loop) places.delete(vertex);
        loops.push(loop);
      }
      places.set(at, trail.push(at) - 1);
    }
  }
  return loops;
}
