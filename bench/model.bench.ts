import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import startManifold from 'manifold-3d';
import { buildProgram, execute } from '../src/engine/run.js';
import { mergePieces } from '../src/geometry/model/preview.js';
import { readRecipes } from '../src/geometry/model/recipe.js';
import { against, benchmark, duration, medians, programSource, ratio, under } from './harness/benchmark.js';

const wasm = await startManifold();
wasm.setup();

const united = async (name) => (await buildProgram({ source: programSource(name) })).model.measures;

/** The meshes that a program adds or carves, in order, made before any timing. */
async function meshesOf(name) {
  const { world } = await execute({ source: programSource(name) });
  const [{ steps }] = readRecipes(world.placements, () => null);
  return steps.flatMap(({ operands }) => operands).map((piece) => mergePieces([piece], '', false));
}

/** Hands the meshes to Manifold, makes one call, and takes the mesh back: no colours, sites or mending. */
function direct(operation, meshes) {
  const operands = meshes.map(
    ({ positions, triangles }) =>
      new wasm.Manifold(new wasm.Mesh({ numProp: 3, vertProperties: positions, triVerts: triangles })),
  );
  const result = wasm.Manifold[operation](operands);
  result.getMesh();
  const volume = result.volume();
  for (const manifold of [result, ...operands]) manifold.delete();
  return volume;
}

for (const [name, operation] of [
  ['cheese', 'difference'],
  ['beads', 'union'],
]) {
  await benchmark(`${name} united`, async () => {
    const meshes = await meshesOf(name);
    const { volume } = await united(name);
    if (Math.abs(direct(operation, meshes) / volume - 1) > 1e-4)
      throw new Error('The baseline makes another shape.');
    const times = await medians({ ours: () => united(name), baseline: () => direct(operation, meshes) });
    return against(
      `${name}.mup, source to united model`,
      times.ours,
      { name: 'one batched Manifold call', time: times.baseline },
      1.5,
    );
  });
}

await benchmark('knot united', async () => {
  const { ours } = await medians({ ours: () => united('knot') });
  return under('knot.mup, source to united model', ours, 1000);
});

const CHEESE_IN_OPENSCAD = `difference() {
  cube([55, 55, 4]);
  for (r = [1:10], c = [1:10]) translate([5 * c, 5 * r, -1]) cylinder(h = 6, r = 1.5, $fn = 24);
}`;

await benchmark('cheese against OpenSCAD', async () => {
  const work = 'cheese.mup against OpenSCAD';
  const found = spawnSync('openscad', ['--version'], { encoding: 'utf8' });
  if (found.error) return { work, measured: 'OpenSCAD is not installed' };
  const folder = mkdtempSync(join(tmpdir(), 'madeup-bench-'));
  try {
    writeFileSync(join(folder, 'cheese.scad'), CHEESE_IN_OPENSCAD);
    const openscad = () =>
      execFileSync('openscad', ['-o', 'cheese.stl', 'cheese.scad'], { cwd: folder, stdio: 'ignore' });
    const { ours } = await medians({ ours: () => united('cheese') });
    // One run is enough: it takes so long that starting up and noise are lost in it.
    const { theirs } = await medians({ theirs: openscad }, { runs: 1, warmUps: 0 });
    return {
      work,
      measured: `${duration(ours)} (${ratio(theirs / ours)} faster)`,
      baseline: `${(found.stdout + found.stderr).trim()}: ${duration(theirs)}`,
      target: `at least ${ratio(100)} faster`,
      holds: theirs >= 100 * ours,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
});
