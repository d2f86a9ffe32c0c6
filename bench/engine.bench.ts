import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runProgram } from '../src/engine/index.js';
import { against, benchmark, medians, programSource, under } from './harness/benchmark.js';

const TURNS = { runs: 21, warmUps: 10 };

const PYTHON_FIB = `
import os, sys
def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)
for line in sys.stdin:
    os.write(1, b'%d' % fib(25))
`;

function previewOf(name: string) {
  const source = programSource(name);
  return async () => {
    const [problem] = (await runProgram({ source })).problems;
    if (problem) throw new Error(problem.message);
  };
}

/** Fills the four arrays that the viewer is given for terrain.mup. */
function terrainByHand(n = 300) {
  const positions = new Float32Array(3 * n * n);
  const colors = new Float32Array(3 * n * n);
  const triangles = new Uint32Array(6 * (n - 1) ** 2);
  const sites = new Uint32Array(2 * (n - 1) ** 2).fill(1);
  let corner = 0;
  for (let r = 0; r < n; r++) {
    for (let c = 0; c < n; c++) {
      const vertex = r * n + c;
      const d = ((c - n / 2) ** 2 + (r - n / 2) ** 2) ** 0.5;
      positions[3 * vertex] = c;
      positions[3 * vertex + 1] = r;
      positions[3 * vertex + 2] = 8 * Math.cos((d * 9 * Math.PI) / 180);
      colors[3 * vertex] = 1;
      if (r === n - 1 || c === n - 1) continue;
      triangles[corner++] = vertex;
      triangles[corner++] = vertex + 1;
      triangles[corner++] = vertex + n + 1;
      triangles[corner++] = vertex;
      triangles[corner++] = vertex + n + 1;
      triangles[corner++] = vertex + n;
    }
  }
  return { positions, colors, triangles, sites };
}

await benchmark('fib', async () => {
  const python = spawn('python3', ['-c', PYTHON_FIB]);
  await once(python, 'spawn');
  const baseline = () => (python.stdin.write('\n'), once(python.stdout, 'data'));
  const times = await medians({ ours: previewOf('fib'), baseline }, TURNS).finally(() => python.stdin.end());
  return against('fib.mup', times.ours, { name: 'CPython', time: times.baseline }, 2);
});

await benchmark('terrain', async () => {
  const { ours, time } = await medians({ ours: previewOf('terrain'), time: terrainByHand }, TURNS);
  return against('terrain.mup, source to viewer buffers', ours, { name: 'A JavaScript loop', time }, 10);
});

for (const name of ['tree', 'knot', 'beads']) {
  await benchmark(`preview of ${name}`, async () => {
    const { ours } = await medians({ ours: previewOf(name) }, TURNS);
    return under(`${name}.mup, source to preview`, ours, 50);
  });
}
