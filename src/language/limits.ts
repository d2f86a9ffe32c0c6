/** The limits that the language itself enforces. Those on geometry live with the geometry. */
export const limits = {
  seconds: 10,
  calls: 1_000,
  /** In one array, its inner arrays included, or one string. */
  elements: 10_000_000,
  /** In all the arrays and strings that a program can still reach. */
  liveElements: 30_000_000,
  printedLines: 10_000,
  nesting: 200,
  parameters: 500,
  /** Libraries that import one another in a chain. */
  imports: 50,
  sourceBytes: 2 * 1024 * 1024,
} as const;
