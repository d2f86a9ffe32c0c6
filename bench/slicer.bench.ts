import { readFileSync, writeFileSync } from 'node:fs';
import { defaultNames } from '../src/formats/export/default-names.js';
import { exportModel } from '../src/formats/export/export-model.js';
import { estimatePrint } from '../src/geometry/printing/estimate.js';
import { PRINTERS } from '../src/geometry/printing/printers.js';
import { layersOf, modelOf, TOLERANCES } from '../test/printing/sliced/compare.js';
import { FITTED, HELD_OUT } from '../test/printing/sliced/models.js';
import { benchmark, median, type Row } from './harness/benchmark.js';
import { hasPrusaSlicer, readGcode, sliceToGcode } from './harness/prusa-slicer.js';

const FIGURES = 'test/printing/sliced/figures.json';
const installed = hasPrusaSlicer();

const besideSlicer = (work: string, measure: () => Promise<Row[]>) =>
  benchmark(work, async () => (installed ? measure() : { work, measured: 'PrusaSlicer is not installed' }));

function sliced(model, format, printer = PRINTERS.classic, extruders = 1) {
  const [file] = exportModel({ model, paths: [] }, { format, onBed: true }, defaultNames());
  return readGcode(sliceToGcode(file, printer, extruders));
}

function freeze(name, printer, { minutes, grams }) {
  const figures = JSON.parse(readFileSync(FIGURES, 'utf8'));
  figures[name] = { ...figures[name], [printer]: { minutes: Number(minutes.toFixed(2)), grams } };
  writeFileSync(FIGURES, JSON.stringify(figures));
}

const percent = (share: number) => `${Math.round(100 * share)}%`;

function accuracy(work: string, results, measure: string): Row {
  const errors = results.map(({ ours, theirs }) => Math.abs(ours[measure] / theirs[measure] - 1));
  const near = errors.filter((error) => error <= TOLERANCES[measure]).length;
  const worst = results[errors.indexOf(Math.max(...errors))];
  return {
    work,
    measured: `${near} of ${errors.length}; median error ${percent(median(errors))}; worst ${worst.ours[measure].toFixed(2)} (${worst.name})`,
    baseline: `PrusaSlicer, for the worst: ${worst.theirs[measure].toFixed(2)}`,
    target: `9 in 10 within ${percent(TOLERANCES[measure])}`,
    holds: near >= 0.9 * errors.length,
  };
}

for (const [set, programs] of Object.entries({ 'held-out': HELD_OUT, fitted: FITTED })) {
  for (const [printerName, printer] of Object.entries(PRINTERS)) {
    const subject = `${set} models on the ${printerName} printer`;
    await besideSlicer(`Estimates of ${subject}`, async () => {
      const results = [];
      for (const [name, source] of Object.entries(programs)) {
        const model = await modelOf(source);
        const theirs = sliced(model, 'stl', printer);
        const ours = estimatePrint(layersOf(model, printer.layerHeight), printer);
        results.push({ name, ours, theirs });
        if (process.env.DETAIL) console.error(name, ours, theirs);
        if (process.env.FREEZE) freeze(name, printerName, theirs);
      }
      return [
        accuracy(`Minutes of ${subject}`, results, 'minutes'),
        accuracy(`Grams of ${subject}`, results, 'grams'),
      ];
    });
  }
}

const STACK = 'part "base"\ncylinder 14, 6\npart "top"\n.rgb = {0, 0, 1}\nmoveto 0, 0, 14\ncylinder 11, 4';
const LID = 'part "box"\ncube 10\npart "lid"\nmoveto 0, 0, 20\ncuboid 10, 10, 2';
const SHEET = 'cube 5\nmoveto 0, 0, 9\nmoveto 9, 0, 9\nmoveto 0, 9, 9\npolygon';
const SIX_COLOURS =
  'for i to 6\n.rgb = {i % 2, (i / 2) % 2, i / 4}\nmoveto 0, 0, i * 3\ncuboid 12 - i, 12 - i, 3\nend';
const BLEND = '.radius = 4\nmoveto 0, 0, 0\n.rgb = {0, 0, 1}\nmoveto 0, 0, 20\ndowel';
const GRADIENT = '.radius = 4\nfor i in 0..20\n.rgb = {1 - i // 20, 0, i // 20}\nmoveto 0, 0, i\nend\ndowel';

const FILES = [
  { name: 'two stacked parts', source: STACK, extruders: 4, height: 25, toolChanges: 1 },
  { name: 'a lid above its box', source: LID, extruders: 1, height: 10, toolChanges: 0 },
  { name: 'a solid under a sheet', source: SHEET, extruders: 1, height: 5, toolChanges: 0 },
  { name: 'six colours', source: SIX_COLOURS, extruders: 8, height: 18, toolChanges: 5 },
  { name: 'six colours on two filaments', source: SIX_COLOURS, extruders: 2, height: 18, toolChanges: 2 },
  { name: 'a rod that blends from end to end', source: BLEND, extruders: 4, height: 20, toolChanges: 1 },
  { name: 'a rod of 21 colours', source: GRADIENT, extruders: 4, height: 20, toolChanges: 3 },
];

await besideSlicer('3MF heights and tool changes', async () => {
  const words = ({ height, toolChanges }) => `${height} mm high, tool changes: ${toolChanges}`;
  const rows = [];
  for (const file of FILES) {
    const measured = words(sliced(await modelOf(file.source), '3mf', PRINTERS.classic, file.extruders));
    rows.push({
      work: `3MF of ${file.name}, in PrusaSlicer`,
      measured,
      target: words(file),
      holds: measured === words(file),
    });
  }
  return rows;
});
