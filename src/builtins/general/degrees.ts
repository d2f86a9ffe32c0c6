const RADIANS_PER_DEGREE = Math.PI / 180;

/** The sines of 0, 30, 60 … 330 degrees. Those that a child can check by hand come out exactly. */
const HALF_TURN = [0, 0.5, Math.sqrt(3) / 2, 1, Math.sqrt(3) / 2, 0.5];
const SINES = [...HALF_TURN, ...HALF_TURN.map((x) => 0 - x)];

/** Exactly `degrees % 360`, which is slow for reals. */
export function withinTurn(degrees: number): number {
  if (Math.abs(degrees) < 360) return degrees;
  const rest = degrees - 360 * Math.trunc(degrees * (1 / 360));
  // Rounding can miscount the turns by one.
  const exact = Math.abs(degrees) < 1e12 && rest * degrees > 0 && Math.abs(rest) < 360;
  return exact ? rest : degrees % 360;
}

export function sine(degrees: number): number {
  const angle = withinTurn(degrees);
  const twelfths = angle / 30;
  return Number.isInteger(twelfths) ? SINES[(twelfths + 12) % 12] : Math.sin(angle * RADIANS_PER_DEGREE);
}

export function cosine(degrees: number): number {
  const angle = withinTurn(degrees);
  const twelfths = angle / 30;
  return Number.isInteger(twelfths) ? SINES[(twelfths + 15) % 12] : Math.cos(angle * RADIANS_PER_DEGREE);
}

export function tangent(degrees: number): number {
  const ratio = sine(degrees) / cosine(degrees);
  return degrees % 45 === 0 ? Math.round(ratio) : ratio;
}

/** Mends the last digit of an answer that should be whole, so that `(log 10, 1000) == 3`. */
export function exactIfWhole(x: number): number {
  const whole = Math.round(x);
  return Math.abs(x - whole) <= 1e-15 * Math.abs(whole) ? whole : x;
}

export function toDegrees(radians: number): number {
  return exactIfWhole(radians / RADIANS_PER_DEGREE);
}
