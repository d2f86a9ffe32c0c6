import { readFileSync } from 'node:fs';

/** One line of the table. */
export interface Row {
  readonly work: string;
  readonly measured: string;
  readonly baseline?: string;
  readonly target?: string;
  readonly holds?: boolean;
}

/** Runs `measure` unless the command line asks only for others. A bench file awaits each at its top level. */
export async function benchmark(name: string, measure: () => Promise<Row | Row[]>): Promise<void> {
  const words = process.argv.slice(2);
  if (words.length > 0 && !words.some((word) => name.includes(word))) return;
  console.error(`Measuring ${name}…`);
  try {
    for (const row of [await measure()].flat()) process.send(row);
  } catch (error) {
    console.error(error);
    process.send({ work: name, measured: 'failed to run', holds: false });
    process.exitCode = 1;
  }
}

export const programSource = (name: string) => readFileSync(`bench/programs/${name}.mup`, 'utf8');

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median milliseconds of each task, warm. The tasks take turns, so that a busy moment slows them alike. */
export async function medians<Name extends string>(
  tasks: Record<Name, () => unknown>,
  { runs = 9, warmUps = 3 } = {},
): Promise<Record<Name, number>> {
  const timed = Object.entries<() => unknown>(tasks).map(([name, task]) => ({ name, task, times: [] }));
  for (let run = -warmUps; run < runs; run++) {
    for (const { task, times } of timed) {
      const start = performance.now();
      await task();
      if (run >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

const rounded = (value: number) => Number(value.toPrecision(3)).toLocaleString('en-GB');
export const duration = (ms: number) => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`);
export const ratio = (value: number) => `${rounded(value)} ×`;
export const size = (bytes: number) =>
  bytes < 1e6 ? `${rounded(bytes / 1e3)} KB` : `${rounded(bytes / 1e6)} MB`;

export function under(work: string, milliseconds: number, most: number): Row {
  return {
    work,
    measured: duration(milliseconds),
    target: `under ${duration(most)}`,
    holds: milliseconds < most,
  };
}

export function against(
  work: string,
  ours: number,
  baseline: { name: string; time: number },
  most: number,
): Row {
  return {
    work,
    measured: `${duration(ours)} (${ratio(ours / baseline.time)})`,
    baseline: `${baseline.name}: ${duration(baseline.time)}`,
    target: `at most ${ratio(most)}`,
    holds: ours <= most * baseline.time,
  };
}
