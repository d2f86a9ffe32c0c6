import { buildProgram } from '../src/engine/index.js';
import { benchmark, size, type Row } from './harness/benchmark.js';
import { openProbed } from './harness/editing.js';

const RUNS = 500;
/** By this run everything has been loaded and compiled, and the two ends are compared from here. */
const SETTLED = 200;
const MOST_GROWTH = 1.1;

/** A path, a union and a carving, in text that is different each time. */
const sourceOf = (run: number) => `nsides = 12
repeat 6
  move 10
  yaw 60
end
dowel
cube 8
subtract
sphere ${5 + run / 10_000}
move 5
move 5
`;

async function endure(
  run: (source: string) => Promise<unknown>,
  read: () => Promise<Record<string, number>>,
) {
  let settled: Record<string, number>;
  for (let count = 1; count <= RUNS; count++) {
    await run(sourceOf(count));
    if (count === SETTLED) settled = await read();
  }
  return Object.entries(await read()).map(([what, last]): Row => {
    const show = what.includes('buffers') ? String : size;
    return {
      work: `${RUNS} runs: ${what}`,
      measured: show(last),
      baseline: `After ${SETTLED}: ${show(settled[what])}`,
      target: 'level, within 10%',
      holds: last <= settled[what] * MOST_GROWTH,
    };
  });
}

await benchmark('500 runs of the engine', () => {
  const memories: WebAssembly.Memory[] = [];
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    memories.push(
      ...Object.values((made.instance ?? made).exports).filter((each) => each instanceof WebAssembly.Memory),
    );
    return made;
  };
  return endure(
    (source) => buildProgram({ source }),
    async () => {
      gc();
      // Dead typed arrays are swept on another thread, and the next collection waits for that.
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return {
        "the engine's heap": heapUsed + arrayBuffers,
        'wasm memory': memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
      };
    },
  );
});

// Loaded only now, so that the browser's driver does not pad the heap that was measured above.
const { inBrowser } = await import('./harness/browser.js');

await benchmark('500 runs of the page', () =>
  inBrowser(async (page) => {
    await openProbed(page);
    const session = await page.context().newCDPSession(page);
    return endure(
      (source) => page.evaluate((text) => window.probe.edit(text), source),
      async () => {
        await page.evaluate(() => window.probe.atRest());
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
        const buffers = await page.evaluate(() => window.probe.buffers.size);
        return { "the page's heap": usedSize + backingStorageSize, 'GPU buffers': buffers };
      },
    );
  }),
);
