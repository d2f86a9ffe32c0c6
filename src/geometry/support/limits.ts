import { refuse } from './errors.js';

export const MOST_VERTICES = 2_000_000;
export const MOST_TRIANGLES = 5_000_000;
export const MOST_PUSHES = 100_000;
export const MOST_CORNERS = 200_000;
/** How often one outline may cross itself. */
export const MOST_CROSSINGS = 200_000;
/** How many places one `blobs` may measure its field at. */
export const MOST_SAMPLES = 16_000_000;
/** In millimetres from the origin, along any axis. */
const FARTHEST = 1e9;

/** Refuses a coordinate or a size that is too large to work with. */
export function requireNear(distance: number): void {
  if (!(Math.abs(distance) <= FARTHEST)) refuse({ kind: 'limit-distance', most: FARTHEST });
}

/** Claims room for triangles before they are allocated, or refuses. */
export type Reserve = (triangles: number) => void;
