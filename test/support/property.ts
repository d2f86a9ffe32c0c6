const LONG_RUN_FACTOR = 50;

/** Options for `fc.assert`: the same inputs every time, and many more of them under `LONG_RUN=1`. */
export function seeded(runs = 100) {
  return {
    seed: Number(process.env.SEED ?? 20261220),
    numRuns: process.env.LONG_RUN ? runs * LONG_RUN_FACTOR : runs,
  };
}
