import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { benchmark, duration, ratio, size } from './harness/benchmark.js';
import { buildReleasedLibrary, RELEASED } from './harness/released.js';

const MOST_BYTES = 1e9;
const LEAST_MEAN_GAIN = 5;

/** Null if the process fails, as it does when Manifold runs out of memory. */
function uniteOnce(library: string, file: string) {
  try {
    const output = execFileSync(
      process.execPath,
      ['bench/harness/unite-once.js', library, `bench/heavy/${file}`],
      {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    return JSON.parse(output);
  } catch {
    return null;
  }
}

const files = readdirSync('bench/heavy');
const gains: number[] = [];
let released: string | undefined;

// One run of each is enough: they take seconds.
for (const file of files) {
  await benchmark(`heavy ${file}`, async () => {
    const ours = uniteOnce(resolve('dist/node/engine.js'), file);
    if (!ours) throw new Error(`${file} was not united.`);
    const before = uniteOnce((released ??= buildReleasedLibrary()), file);
    const [gain, change] = before
      ? [before.milliseconds / ours.milliseconds, ours.volume / before.volume - 1]
      : [1, 0];
    if (before) gains.push(gain);
    const comparison = before ? `, ${ratio(gain)} faster, volume ${(100 * change).toFixed(2)}%` : '';
    return {
      work: `${file}, source to united model`,
      measured: `${duration(ours.milliseconds)}, ${size(ours.bytes)}${comparison}`,
      baseline: `${RELEASED}: ${before ? `${duration(before.milliseconds)}, ${size(before.bytes)}` : 'fails'}`,
      target: `no slower, under ${size(MOST_BYTES)}, closed, volume within 1%`,
      holds: gain >= 1 && ours.bytes < MOST_BYTES && ours.closed && Math.abs(change) <= 0.01,
    };
  });
}

await benchmark('heavy mean', async () => {
  const mean = Math.exp(gains.reduce((sum, gain) => sum + Math.log(gain), 0) / gains.length);
  return {
    work: `the ${gains.length} of those that ${RELEASED} finishes, as a geometric mean`,
    measured: `${ratio(mean)} faster`,
    target: `at least ${ratio(LEAST_MEAN_GAIN)} faster`,
    holds: mean >= LEAST_MEAN_GAIN,
  };
});
