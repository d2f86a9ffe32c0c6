// npm run bench [-- WORD…]: runs the benchmarks whose file or name holds a word, and prints a Markdown table.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { build, mergeConfig, loadConfigFromFile } from 'vite';

const BUNDLES = 'node_modules/.cache/bench';
const words = process.argv.slice(2);
const allAreas = readdirSync('bench').flatMap((file) => file.match(/^(.*)\.bench\.ts$/)?.[1] ?? []);
const onlyAreas = words.length > 0 && words.every((word) => allAreas.includes(word));
const areas = onlyAreas ? words : allAreas;

/** Bundled as the command line is, so that what is timed is what ships. */
async function bundle(area) {
  const { config } = await loadConfigFromFile({ command: 'build' }, 'vite.node.config.ts');
  delete config.build.rolldownOptions.input;
  await build(
    mergeConfig(config, {
      configFile: false,
      logLevel: 'error',
      ssr: {
        external: ['@playwright/test', 'jsdom', 'blockly'],
      },
      build: {
        outDir: `${BUNDLES}/${area}`,
        rolldownOptions: { input: { main: `bench/${area}.bench.ts` } },
      },
    }),
  );
}

/** Each file has a process to itself, so that one's garbage and compiled code cannot sway another. */
async function measure(area) {
  const rows = [];
  const child = fork(`${BUNDLES}/${area}/main.js`, onlyAreas || words.includes(area) ? [] : words, {
    execArgv: ['--expose-gc'],
  });
  child.on('message', (row) => {
    rows.push(row);
    console.error(`  ${row.work}: ${row.measured}`);
  });
  const [code] = await once(child, 'close');
  if (code !== 0) {
    rows.push({ work: `bench/${area}.bench.ts`, measured: 'ended with a fault', holds: false });
    process.exitCode = 1;
  }
  return rows;
}

function table(rows) {
  const verdict = (holds) => (holds === undefined ? '' : holds ? 'yes' : '**no**');
  return [
    ['Work', 'Measured', 'Baseline', 'Target', 'Holds'],
    Array(5).fill('---'),
    ...rows.map((row) => [row.work, row.measured, row.baseline ?? '', row.target ?? '', verdict(row.holds)]),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const rows = [];
for (const area of areas) {
  await bundle(area);
  rows.push(...(await measure(area)));
}
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `\n${availableParallelism()} cores of ${cpus()[0].model}, ${memory} GB, Node ${process.version}\n`,
);
console.log(table(rows));
