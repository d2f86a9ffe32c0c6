import { execSync } from 'node:child_process';
import { buildProgram, runProgram } from '../src/engine/index.js';
import { benchmark, duration, medians, programSource, ratio, size } from './harness/benchmark.js';

const MOST_GROWTH = 12;
/** Peaks below this are the noise of the JavaScript engine itself. */
const LEAST_BYTES = 1e6;

/** For each program: the edits that enlarge it, and its units of work before and after. */
const programs = {
  fib: { edits: { 'fib 25': 'fib 30' }, work: [242_785, 2_692_537], stages: ['preview'] },
  terrain: { edits: { 'n = 300': 'n = 949' }, work: [300 ** 2, 949 ** 2], stages: ['preview'] },
  knot: {
    edits: { 'through 3600': 'through 36000', '// 10': '// 100' },
    work: [3600, 36_000],
    stages: ['preview', 'united'],
  },
  tree: { edits: { 'branch 7': 'branch 9' }, work: [1093, 9841], stages: ['preview', 'united'] },
  beads: { edits: { 'to 150': 'to 1500' }, work: [150, 1500], stages: ['preview', 'united'] },
  cheese: { edits: { '1..10': '1..32', '55': '165' }, work: [100, 1024], stages: ['united'] },
};

async function make(stage: string, source: string): Promise<void> {
  const program = { source, timeLimitSeconds: 600 };
  const { problems } = stage === 'united' ? (await buildProgram(program)).result : await runProgram(program);
  if (problems.length > 0) throw new Error(problems[0].message);
}

/** How far a fresh process's resident memory rises. It runs this file, and takes the branch below. */
function peakBytes(stage: string, source: string): number {
  const env = { ...process.env, PEAK_OF: JSON.stringify([stage, source]) };
  // A direct child would inherit this process's peak, so a shell stands between them.
  const command = `"${process.execPath}" "${process.argv[1]}" && exit`;
  return Math.max(LEAST_BYTES, Number(execSync(command, { env })));
}

if (process.env.PEAK_OF) {
  const [stage, source] = JSON.parse(process.env.PEAK_OF);
  await make(stage, 'cube 2\nsphere 1.2');
  const before = process.memoryUsage.rss();
  await make(stage, source);
  process.stdout.write(String(process.resourceUsage().maxRSS * 1024 - before));
  process.exit();
}

for (const [name, { edits, work, stages }] of Object.entries(programs)) {
  const small = programSource(name);
  const large = Object.entries(edits).reduce((text, [from, to]) => text.replaceAll(from, to), small);
  for (const stage of stages) {
    await benchmark(`tenfold ${name} ${stage}`, async () => {
      const united = stage === 'united';
      const times = await medians(
        { small: () => make(stage, small), large: () => make(stage, large) },
        united ? { runs: 3, warmUps: 1 } : {},
      );
      const peaks = { small: peakBytes(stage, small), large: peakBytes(stage, large) };
      const [time, memory] = [times, peaks].map((of) => (of.large / of.small) * (10 / (work[1] / work[0])));
      const most = MOST_GROWTH * (united ? Math.log(work[1]) / Math.log(work[0]) : 1);
      return {
        work: `Ten times ${name}.mup, ${stage}`,
        measured: `time ${ratio(time)}, memory ${ratio(memory)}`,
        baseline: `Itself: ${duration(times.small)}, ${size(peaks.small)}`,
        target: `at most ${ratio(most)}`,
        holds: time <= most && memory <= most,
      };
    });
  }
}
