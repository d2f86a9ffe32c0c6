import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { runProgram } from '../src/engine/index.js';
import { tokenize } from '../src/language/lexer.js';
import { benchmark, duration, median, size } from './harness/benchmark.js';
import { inBrowser } from './harness/browser.js';
import { openProbed } from './harness/editing.js';
import { lessonSolutions } from './harness/lessons.js';

const MOST_FIRST_BYTES = 450_000;
const EDITS_EACH = 3;

/** Each lesson solution that draws something, beside the same program with one number changed. */
async function solutions(): Promise<{ name: string; sources: [string, string] }[]> {
  const found = [];
  for (const { name, source } of lessonSolutions()) {
    const edited = await withNumberChanged(source);
    if (edited) found.push({ name, sources: [source, edited] });
  }
  return found;
}

async function withNumberChanged(source: string): Promise<string | undefined> {
  for (const { start, end } of tokenize(source).toReversed()) {
    if (!/^\d+$/.test(source.slice(start, end))) continue;
    const edited = source.slice(0, start) + (Number(source.slice(start, end)) + 1) + source.slice(end);
    const { problems, scene } = await runProgram({ source: edited });
    if (problems[0]?.severity !== 'error' && scene.meshes.length + scene.paths.length > 0) return edited;
  }
  return undefined;
}

/** For each solution in the Blocks view: the median time of an edit, and the longest task during its edits. */
async function editEach(page: Page, slowdown: number) {
  await openProbed(page);
  const session = await page.context().newCDPSession(page);
  const results = [];
  for (const { name, sources } of await solutions()) {
    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await page.evaluate(
      (source) => (window.probe.bench().edit({ source }, 'app'), window.probe.atRest()),
      sources[0],
    );
    await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    const { times, ...longest } = await page.evaluate(
      async ([sources, edits]) => {
        const { edit, atRest, longTasks, scripts } = window.probe;
        const start = performance.now();
        const times = [];
        for (let turn = 1; turn <= edits; turn++) {
          times.push(await edit(sources[turn % 2]));
          await atRest();
        }
        const longestOf = (entries) =>
          Math.max(
            0,
            ...entries.filter(({ startTime }) => startTime >= start - 1).map(({ duration }) => duration),
          );
        return { times, task: longestOf(longTasks), script: longestOf(scripts) };
      },
      [sources, EDITS_EACH],
    );
    results.push({ name, time: median(times), ...longest });
  }
  return results;
}

const worstBy = (results, key: string) => results.toSorted((a, b) => b[key] - a[key])[0];

await benchmark('first model', () =>
  inBrowser(async (page) => {
    const requests = [];
    page.context().on('request', (request) => requests.push(request));
    const drawnAt = await openProbed(page);
    await Promise.all(requests.map((request) => request.response()));
    const before = requests.filter((request) => request.timing().startTime <= drawnAt);
    const names = new Set(
      before.map((request) => basename(request.url())).filter((name) => /\.(js|wasm)$/.test(name)),
    );
    const files = [...names].map((name) => ({
      name,
      bytes: gzipSync(readFileSync(`dist/app/assets/${name}`)).length,
    }));
    const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
    if (process.env.DETAIL) console.table(files.toSorted((a, b) => b.bytes - a.bytes));
    return {
      work: 'Gzipped script before the first model',
      measured: size(total),
      target: `at most ${size(MOST_FIRST_BYTES)}`,
      holds: total <= MOST_FIRST_BYTES,
    };
  }),
);

await benchmark('edit to frame', async () => {
  const results = await inBrowser((page) => editEach(page, 1));
  if (process.env.DETAIL) console.table(results);
  const [middle, worst] = [median(results.map(({ time }) => time)), worstBy(results, 'time')];
  return {
    work: `Edit to drawn frame, ${results.length} lesson solutions`,
    measured: `median ${duration(middle)}, worst ${duration(worst.time)} (${worst.name})`,
    target: 'median 50 ms, worst 150 ms',
    holds: middle <= 50 && worst.time <= 150,
  };
});

await benchmark('long tasks', async () => {
  const results = await inBrowser((page) => editEach(page, 4));
  if (process.env.DETAIL) console.table(results);
  const { task, name } = worstBy(results, 'task');
  return {
    work: 'Longest main-thread task in those edits, processor 4 × slower',
    measured:
      task > 0
        ? `${duration(task)} (${name}); longest script ${duration(worstBy(results, 'script').script)}`
        : 'under 50 ms',
    target: 'at most 100 ms',
    holds: task <= 100,
  };
});
