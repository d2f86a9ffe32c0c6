import { countBlocks } from '../toolbox/levels.js';
import { benchmark, duration, median, under } from './harness/benchmark.js';
import { inBrowser } from './harness/browser.js';

const RUNS = 5;

/** Ten blocks, with seven numbers typed into them. */
const paragraph = (index: number) => `side = ${index + 1}
repeat 4
  move side * 2
  yaw 90
end
moveto ${index}, 0, 0
push
pop
forget
`;

function sourceOf(blocks: number): string {
  const source = Array.from({ length: blocks / 10 }, (_, index) => paragraph(index)).join('\n');
  if (countBlocks(source) !== blocks) throw new Error(`Made ${countBlocks(source)} blocks, not ${blocks}`);
  return source;
}

/** Runs in the page. Times each change from the edit to the frame after the blocks show it. */
async function measure({ source, runs }: { source: string; runs: number }) {
  const editor = document.querySelector('mb-block-editor');
  const { bench } = editor;
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const idle = async () => {
    do await new Promise((done) => setTimeout(done, 300));
    while (bench.running.state.phase !== 'idle');
  };
  const timed = async (change: () => void) => {
    const start = performance.now();
    change();
    do await frame();
    while (editor.status?.program?.source !== bench.work.source);
    return performance.now() - start;
  };
  const times = { switches: [], keystrokes: [], rebuilt: 0 };
  for (let run = 0; run <= runs; run++) {
    await timed(() => bench.amend({ source: '', layout: null, view: 'blocks' }));
    bench.amend({ source, view: 'text' }, 'text');
    await idle();
    times.switches.push(await timed(() => bench.amend({ view: 'blocks' })));
  }
  bench.amend({ view: 'split' });
  const before = new Set(editor.workspace.getAllBlocks());
  for (let run = 0; run <= runs; run++) {
    await idle();
    times.keystrokes.push(
      await timed(() => bench.edit({ source: source.replace('yaw 90', `yaw 9${run + 1}`) }, 'text')),
    );
  }
  times.rebuilt = editor.workspace.getAllBlocks().filter((block) => !before.has(block)).length;
  return times;
}

for (const [blocks, most] of [
  [200, 300],
  [2000, 3000],
]) {
  await benchmark(`switching to ${blocks} blocks`, () =>
    inBrowser(async (page) => {
      await page.goto('./');
      await page.locator('.block-area[aria-busy=false]').waitFor();
      const { switches, keystrokes, rebuilt } = await page.evaluate(measure, {
        source: sourceOf(blocks),
        runs: RUNS,
      });
      const size = blocks.toLocaleString('en-GB');
      return [
        under(`text to ${size} blocks, drawn`, median(switches.slice(1)), most),
        {
          work: `a keystroke beside ${size} blocks, drawn`,
          measured: `${duration(median(keystrokes.slice(1)))}, ${rebuilt} blocks rebuilt`,
          target: 'no block rebuilt',
          holds: rebuilt === 0,
        },
      ];
    }),
  );
}
