/** More than there can be vertices, and small enough for a pair of them to be one exact number. */
const STRIDE = 2 ** 26;

export type Edge = readonly [from: number, to: number];

export const edgeKey = (from: number, to: number): number => from * STRIDE + to;

/** The place in a triangle list of the next corner of the same triangle. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** Counts how much more often each edge is walked one way than the other. */
export class EdgeBalance {
  private readonly excess = new Map<number, number>();

  walk(from: number, to: number): void {
    if (from === to) return;
    const key = from < to ? edgeKey(from, to) : edgeKey(to, from);
    const count = (this.excess.get(key) ?? 0) + (from < to ? 1 : -1);
    if (count === 0) this.excess.delete(key);
    else this.excess.set(key, count);
  }

  walkTriangles(triangles: ArrayLike<number>): this {
    for (let i = 0; i < triangles.length; i++) this.walk(triangles[i], triangles[nextCorner(i)]);
    return this;
  }

  /** The edges with no partner going the other way. A closed mesh has none. */
  unmatched(): Edge[] {
    return [...this.excess].flatMap(([key, count]) => {
      const [low, high] = [Math.floor(key / STRIDE), key % STRIDE];
      return Array<Edge>(Math.abs(count)).fill(count > 0 ? [low, high] : [high, low]);
    });
  }
}

export const openEdgesOf = (triangles: ArrayLike<number>): Edge[] =>
  new EdgeBalance().walkTriangles(triangles).unmatched();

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
