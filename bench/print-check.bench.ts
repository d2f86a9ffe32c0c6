import { readdirSync, readFileSync } from 'node:fs';
import { checkPrint } from '../src/engine/printing.js';
import { buildProgram } from '../src/engine/run.js';
import { BEDS } from '../src/geometry/printing/beds.js';
import { PRINTERS } from '../src/geometry/printing/printers.js';
import { readLesson } from '../src/teaching/format/read-lesson.js';
import { examples } from '../src/ui/projects/examples.js';
import { benchmark, duration, median, medians } from './harness/benchmark.js';

const MOST_MILLISECONDS = 1000;
const setup = { transform: {}, printer: PRINTERS.classic, bed: BEDS.medium };

const solutions = readdirSync('lessons')
  .filter((file) => file.endsWith('.lesson.md'))
  .map((file) => readLesson(readFileSync(`lessons/${file}`, 'utf8')).lesson)
  .flatMap((lesson) =>
    lesson.steps.flatMap(({ id, solution }) =>
      solution ? { name: `${lesson.id}, ${id}`, program: { source: solution, seed: 1 } } : [],
    ),
  );

await benchmark('The print check', async () => {
  const results = [];
  for (const { name, program } of [
    ...examples.map(({ id, work }) => ({ name: id, program: work })),
    ...solutions,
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
