import { describe, expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { boundsOf } from '../../src/geometry/math/bounds.js';
import { IDENTITY } from '../../src/geometry/math/matrix.js';
import { UNCALIBRATED } from '../../src/geometry/printing/printers.js';
import { correctionFrom } from '../../src/ui/printing/correction.js';
import { formatDuration } from '../../src/messages/duration.js';
import { marksBelow, marksFor } from '../../src/ui/printing/marks.js';
import { AS_BUILT } from '../../src/ui/printing/print-checker.js';
import { PrintPainter } from '../../src/ui/printing/print-painter.js';
import { printedSoFar } from '../../src/ui/printing/printed-so-far.js';
import { Workbench } from '../../src/ui/state/workbench.js';

/** By the divergence theorem, which counts the lid since the lid is not at z = 0. */
function volumeOf({ positions, triangles }) {
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => positions.subarray(3 * triangles[at + corner]));
    volume += (((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) * (a[2] + b[2] + c[2])) / 6;
  }
  return volume;
}

test.each([
  ['cube 10', 700],
  ['(cube 10) - cuboid 4, 4, 20', 7 * (100 - 16)],
  ['((cube 10) - cuboid 8, 8, 20) + ((cuboid 6, 6, 10) - cuboid 2, 2, 20)', 7 * (100 - 64 + 36 - 4)],
  ['(cube 10) - cube 6', 700 - 5 * 36],
  ['cube 10\nmoveto 20, 0, 0\n(cube 10) - cuboid 4, 4, 20', 7 * (200 - 16)],
])('%j, printed up to z = 2, is a solid of %d mm³', async (source, volume) => {
  const { model } = await buildProgram({ source });
  expect(volumeOf(printedSoFar(model.meshes[0], 2))).toBeCloseTo(volume, 2);
});

describe('the painter', () => {
  async function painted(posture, layer) {
    const bench = new Workbench();
    const { result, model } = await buildProgram({ source: 'moveto 0, 0, 50\ncuboid 10, 40, 4' });
    bench.running.set({ result, scene: result.scene, model });
    const painter = new PrintPainter(bench);
    painter.paint({ posture: { ...AS_BUILT, ...posture }, check: { status: 'waiting' } }, layer);
    return { bench, painter, mesh: bench.showing.state.printView?.scene.meshes[0] };
  }

  test('leaves a whole model that is not turned to the viewer', async () => {
    const { painter, mesh } = await painted({ scale: 2 }, null);
    expect([painter.layerCount, mesh]).toEqual([40, undefined]);
  });

  test('lays the layers on the side that will be printed, and stops at a mistake', async () => {
    const { bench, painter, mesh } = await painted({ rotation: { axis: [1, 0, 0], degrees: 90 } }, 50);
    expect(painter.layerCount).toBe(200);
    expect(boundsOf([mesh.positions]).min[2]).toBeCloseTo(0);
    expect(volumeOf(mesh) / (10 * 4)).toBeCloseTo(49.5 * 0.2, 1);
    bench.running.set({ stale: true });
    painter.paint({ posture: AS_BUILT, check: { status: 'absent' } }, 50);
    expect(bench.showing.state.printView).toBeNull();
  });
});

test('each small place gets one pin, and is marked once the printer reaches it', () => {
  const square = (size, z) => [0, 0, z, size, 0, z, size, size, z, 0, 0, z, size, size, z, 0, size, z];
  const marks = marksFor(
    [Float32Array.from([...square(2, 0), ...square(50, 5), ...square(4, 9)])],
    IDENTITY,
    100,
  );
  expect([...marks.pins]).toEqual([1, 1, 0, 2, 2, 9]);
  const { patches, pins } = marksBelow(marks, 6);
  expect([patches[0].length / 9, [...pins]]).toEqual([4, [1, 1, 0]]);
});

test.each([
  [0.2, '1 min'],
  [59.4, '59 min'],
  [59.6, '1 h'],
  [264, '4 h 25 min'],
  [119, '2 h'],
  [30 * 264, '132 h'],
])('%d minutes are %s', (minutes, words) => {
  expect(formatDuration(minutes)).toBe(words);
});

test.each([
  [['1', '30', ''], { calibration: { minutes: 1.5, grams: 1 } }],
  [['0,5 h', '', '12g'], { calibration: { minutes: 0.5, grams: 1.2 } }],
  [['', ' ', ''], { refusal: expect.stringContaining('Type how long') }],
  [['1:30', '', ''], { refusal: expect.stringContaining('plain number') }],
  [['', '-70', ''], { refusal: expect.stringContaining('plain number') }],
  [['70', '', ''], { refusal: expect.stringContaining('from 12 min to 5 h') }],
  [['', '70', '0'], { refusal: expect.stringContaining('from 3.3 g to 30 g') }],
])(
  'a print that was to take 60 min and 10 g, and is said to have taken %j',
  ([hours, minutes, grams], expected) => {
    expect(correctionFrom({ hours, minutes, grams }, UNCALIBRATED, { minutes: 60, grams: 10 })).toEqual(
      expected,
    );
  },
);
