/** From the roundest to the finest. */
const STEPS = [1, 0.5, 0.1, 0.05, 0.01, 0.001, 0.0001];
/** A step that is longer than this on the screen is too coarse to point with. */
const LONGEST_STEP_PIXELS = 30;

/** Without the noise of binary fractions, and never -0. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toFixed(6)) + 0;

/** The roundest number from `least` to `most`; of several, the nearest to `wanted`. */
export function roundestBetween(least: number, most: number, wanted = (least + most) / 2): number {
  for (const step of STEPS) {
    const nearest = roundTo(wanted, step);
    const found = [nearest, roundTo(nearest - step, step), roundTo(nearest + step, step)].find(
      (value) => least <= value && value <= most,
    );
    if (found !== undefined) return found;
  }
  return roundTo(wanted, 1e-6);
}

export const roundestNear = (value: number, tolerance: number): number =>
  roundestBetween(value - tolerance, value + tolerance);

/** A whole millimetre, or less when the view is zoomed far in. */
export function stepFor(millimetresPerPixel: number): number {
  return STEPS.find((step) => step <= LONGEST_STEP_PIXELS * millimetresPerPixel) ?? STEPS.at(-1)!;
}

/** A step and all that are finer. */
export const stepsFrom = (coarsest: number): number[] => STEPS.filter((step) => step <= coarsest);
