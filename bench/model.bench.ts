import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import startManifold from 'manifold-3d';
import { buildProgram, execute } from '../src/engine/run.js';
import { defaultNames } from '../src/formats/export/default-names.js';
import { exportModel } from '../src/formats/export/export-model.js';
import { mergeLeaves } from '../src/geometry/csg/preview.js';
import { flattenParts } from '../src/geometry/csg/flatten.js';
import { against, benchmark, duration, medians, programSource, ratio, under } from './harness/benchmark.js';

const wasm = await startManifold();
wasm.setup();

const united = async (name) => (await buildProgram({ source: programSource(name) })).model.measures;

/** The meshes that a program adds or carves, in order, made before any timing. */
async function meshesOf(name) {
  const { world } = await execute({ source: programSource(name) });
  const [{ batches }] = flattenParts(world.contributions, () => null);
  return batches.flatMap(({ operands }) => operands).map((leaf) => mergeLeaves([leaf], '', false));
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

async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'madeup-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const CHEESE_IN_OPENSCAD = `difference() {
  cube([55, 55, 4]);
  for (r = [1:10], c = [1:10]) translate([5 * c, 5 * r, -1]) cylinder(h = 6, r = 1.5, $fn = 24);
}`;

await benchmark('cheese against OpenSCAD', async () => {
  const work = 'cheese.mup against OpenSCAD';
  const found = spawnSync('openscad', ['--version'], { encoding: 'utf8' });
  if (found.error) return { work, measured: 'OpenSCAD is not installed' };
  return inScratchFolder(async (folder) => {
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
  });
});

const ADMESH_REPAIRS =
  /(disconnected facets|Degenerate facets|fixed|removed|added|reversed|Backwards edges) *: +[1-9]/;
const admeshAccepts = (report) => report.includes('Normals fixed') && !ADMESH_REPAIRS.test(report);
const slicerAccepts = (report) =>
  report.includes('manifold = yes') &&
  !/open_edges|degenerate_|_fixed|_removed|_reversed|backwards_edges/.test(report);
const READERS = [
  { command: 'admesh', options: [], format: 'stl', accepts: admeshAccepts },
  { command: 'prusa-slicer', options: ['--info'], format: 'stl', accepts: slicerAccepts },
  { command: 'prusa-slicer', options: ['--info'], format: '3mf', accepts: slicerAccepts },
];

await benchmark('slicers', async () => {
  const models = [];
  for (const folder of ['test/cases', 'bench/programs', 'examples']) {
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.mup'))) {
      const { model } = await buildProgram({ source: readFileSync(join(folder, file), 'utf8'), seed: 1 });
      if (model?.measures.watertight) models.push({ file, model });
    }
  }
  return inScratchFolder((folder) =>
    READERS.map(({ command, options, format, accepts }) => {
      const work = `${format.toUpperCase()} of each closed case, benchmark and example, in ${command}`;
      if (spawnSync(command, ['--help']).error) return { work, measured: `${command} is not installed` };
      const path = join(folder, `model.${format}`);
      const faulty = models.filter(({ model }) => {
        writeFileSync(path, exportModel({ model, paths: [] }, { format }, defaultNames())[0].bytes);
        return !accepts(spawnSync(command, [...options, path], { encoding: 'utf8' }).stdout);
      });
      for (const { file } of faulty) console.error(`${command} would repair ${file}`);
      const measured = `${models.length - faulty.length} of ${models.length} need no repair`;
      return { work, measured, target: 'all', holds: faulty.length === 0 };
    }),
  );
});
