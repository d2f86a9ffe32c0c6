import { refuse, withoutNoise } from './errors.js';

export const MOST_VERTICES = 2_000_000;
export const MOST_TRIANGLES = 5_000_000;
/** How many vertices all of a run's calls of `distort` may add along edges that bend. */
export const SPARE_VERTICES = 200_000;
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
  if (!(Math.abs(distance) <= FARTHEST)) refuse('limit-distance', { most: FARTHEST });
}

export function requireRadius(radius: number): void {
  if (radius < 0) refuse('negative-radius', { radius: withoutNoise(radius) });
  requireNear(radius);
}

export function requireSides(sides: number): void {
  if (sides < 3) refuse('too-few-sides', { sides: withoutNoise(sides) });
}

export function requirePositive(
  input: 'halflife' | 'maxBend' | 'grain' | 'iso' | 'length',
  amount: number,
): void {
  if (amount <= 0) refuse('not-positive', { input, amount: withoutNoise(amount) });
}

/** Claims room for triangles before they are allocated, or refuses. */
export type Reserve = (triangles: number) => void;
