export const MOST_VERTICES = 2_000_000;
export const MOST_TRIANGLES = 5_000_000;
export const MOST_PUSHES = 100_000;
/** In millimetres from the origin, along any axis. */
export const FARTHEST = 1e9;

/** Claims room for triangles before they are allocated, or refuses. */
export type Reserve = (triangles: number) => void;
