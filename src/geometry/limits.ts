export const MOST_VERTICES = 2_000_000;
export const MOST_TRIANGLES = 5_000_000;
export const MOST_PUSHES = 100_000;
/** How often one outline may cross itself. */
export const MOST_CROSSINGS = 50_000;
/** How many places one `blobs` may measure its field at. */
export const MOST_SAMPLES = 16_000_000;
/** In millimetres from the origin, along any axis. */
export const FARTHEST = 1e9;

/** Claims room for triangles before they are allocated, or refuses. */
export type Reserve = (triangles: number) => void;
