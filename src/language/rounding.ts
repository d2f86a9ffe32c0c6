/** Numbers this close differ only by the rounding of arithmetic on reals. */
export const ROUNDING_ERROR = 1e-9;

/** The whole number that `x` is, but for rounding error; otherwise `x` itself. */
export function snapToWhole(x: number): number {
  const whole = Math.round(x);
  return Math.abs(x - whole) <= ROUNDING_ERROR ? whole + 0 : x;
}

/** The end of a range that `x` is on, but for rounding error; otherwise `x` itself. */
export function snapToEdge(x: number, least: number, most = Infinity): number {
  if (Math.abs(x - least) <= ROUNDING_ERROR) return least;
  return Math.abs(x - most) <= ROUNDING_ERROR ? most : x;
}
