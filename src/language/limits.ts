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
  /** In UTF-16 units, wherever a source is typed, opened, imported or run. */
  sourceLength: 2 * 2 ** 20,
} as const;

/** The source limit as users are told it. A longer source is always over this many megabytes in UTF-8. */
export const SOURCE_MEGABYTES = limits.sourceLength / 2 ** 20;

/** What the app and marking add to a program. The command line and the library have none unless they are asked. */
export const UNITING_LIMITS = { unitingLimitSeconds: 60, memoryLimitMegabytes: 1000 } as const;
