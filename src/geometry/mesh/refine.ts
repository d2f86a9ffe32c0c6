import { undirectedKey } from './edges.js';

export interface EdgeDivider {
  /** Makes a vertex in the middle of an edge and gives its number, or gives -1 to leave the edge whole. */
  divide(a: number, b: number): number;
  lengthOf(a: number, b: number): number;
}

/** Halving 16 times over is far finer than any caller asks for. */
const MOST_ROUNDS = 16;

/**
 * Divides edges, and the new edges in their turn, for as long as the divider agrees. It is asked once about each edge,
 * and both of the edge's faces follow, so a closed mesh stays closed.
 */
export function refined(given: ArrayLike<number>, divider: EdgeDivider): Uint32Array {
  const middles = new Map<number, number>();
  const middleOf = (a: number, b: number) => {
    const key = undirectedKey(a, b);
    if (!middles.has(key)) middles.set(key, divider.divide(a, b));
    return middles.get(key)!;
  };
  const finished: number[] = [];
  let open = Array.from(given);
  for (let round = 0; round < MOST_ROUNDS && open.length > 0; round++) {
    const next: number[] = [];
    for (let first = 0; first < open.length; first += 3) {
      const corners = open.slice(first, first + 3);
      const mids = corners.map((corner, k) => middleOf(corner, corners[(k + 1) % 3]));
      if (mids.every((middle) => middle < 0)) finished.push(...corners);
      else next.push(...piecesOf(corners, mids, divider));
    }
    open = next;
  }
  return Uint32Array.from(finished.concat(open));
}

/** The triangles that one becomes. `mids[k]` is the middle of the side that starts at corner `k`, or -1. */
function piecesOf(corners: readonly number[], mids: readonly number[], divider: EdgeDivider): number[] {
  // Turned so that the first side is divided, and the last is not unless all are.
  const start = Math.max(
    0,
    mids.findIndex((middle, k) => middle >= 0 && mids[(k + 2) % 3] < 0),
  );
  const [a, b, c] = [0, 1, 2].map((k) => corners[(start + k) % 3]);
  const [ab, bc, ca] = [0, 1, 2].map((k) => mids[(start + k) % 3]);
  if (bc < 0) return [a, ab, c, ab, b, c];
  if (ca >= 0) return [a, ab, ca, ab, b, bc, bc, c, ca, ab, bc, ca];
  const rest =
    divider.lengthOf(a, bc) < divider.lengthOf(ab, c) ? [a, ab, bc, a, bc, c] : [a, ab, c, ab, bc, c];
  return [ab, b, bc, ...rest];
}
