import { checkPrint } from '../src/engine/printing.js';
import { buildProgram } from '../src/engine/run.js';
import { BEDS } from '../src/geometry/printing/beds.js';
import { PRINTERS } from '../src/geometry/printing/printers.js';
import { examples } from '../src/ui/projects/examples.js';
import { benchmark, duration, median, medians } from './harness/benchmark.js';
import { lessonSolutions } from './harness/lessons.js';

const MOST_MILLISECONDS = 1000;
const setup = { transform: {}, printer: PRINTERS.classic, bed: BEDS.medium };

await benchmark('The print check', async () => {
  const results = [];
  for (const { name, program } of [
    ...examples.map(({ id, work }) => ({ name: id, program: work })),
    ...lessonSolutions().map(({ name, source }) => ({ name, program: { source, seed: 1 } })),
  ]) {
    const { model } = await buildProgram(program);
    if (!model) continue;
    const { time } = await medians({ time: () => checkPrint({ model, setup }) }, { runs: 3, warmUps: 0 });
    results.push({ name, time });
    if (process.env.DETAIL) console.error(name, duration(time));
  }
  const worst = results.reduce((most, each) => (each.time > most.time ? each : most));
  return {
    work: `Print check and estimate of ${results.length} examples and lesson solutions`,
    measured: `median ${duration(median(results.map(({ time }) => time)))}, worst ${duration(worst.time)} (${worst.name})`,
    target: `each under ${duration(MOST_MILLISECONDS)}`,
    holds: worst.time < MOST_MILLISECONDS,
  };
});
