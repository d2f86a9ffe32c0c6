import { beforeAll, describe, expect, test } from 'vitest';
import { estimatePrint } from '../../src/geometry/printing/estimate.js';
import { intersectRuns, widen, without } from '../../src/geometry/printing/hatch.js';
import {
  calibrate,
  printerNamed,
  PRINTERS,
  UNCALIBRATED,
  withCalibration,
} from '../../src/geometry/printing/printers.js';
import { layersOf, modelOf, TOLERANCES } from './sliced/compare.js';
import figures from './sliced/figures.json';
import { HELD_OUT } from './sliced/models.js';

const { classic } = PRINTERS;
const estimateOf = async (source, printer = classic) =>
  estimatePrint(layersOf(await modelOf(source)), printer);

describe('on models that it was not fitted to', () => {
  const layers = {};
  beforeAll(async () => {
    for (const [name, source] of Object.entries(HELD_OUT)) layers[name] = layersOf(await modelOf(source));
  });

  test.each(Object.keys(PRINTERS))(
    'the %s printer is near PrusaSlicer nine times in ten, and never far off',
    (printer) => {
      const estimates = Object.keys(HELD_OUT).map((name) => [
        name,
        estimatePrint(layers[name], PRINTERS[printer]),
      ]);
      for (const [measure, tolerance] of Object.entries(TOLERANCES)) {
        const beyond = (most) =>
          estimates.filter(
            ([name, ours]) => !(Math.abs(ours[measure] / figures[name][printer][measure] - 1) <= most),
          );
        expect(beyond(tolerance).length, JSON.stringify(beyond(tolerance))).toBeLessThanOrEqual(
          estimates.length / 10,
        );
        expect(beyond(2 * tolerance)).toEqual([]);
      }
    },
  );
});

test('nothing takes no time, and a speck or a hair next to none', async () => {
  expect(estimatePrint([], classic)).toEqual({ minutes: 0, grams: 0 });
  for (const source of ['cube 0.05', 'cube 0.3', 'cuboid 0.01, 5, 5']) {
    const { minutes, grams } = await estimateOf(source);
    expect(minutes).toBeLessThan(1);
    expect(grams).toBeLessThan(0.1);
  }
});

test('where a model stands, and how it is turned on the bed, matter little', async () => {
  const plain = await estimateOf('cuboid 60, 20, 15');
  for (const before of ['translate 5000, -900, -70', 'rotate 0, 0, 1, 41.826', 'rotate 0, 0, 1, 90']) {
    const { minutes, grams } = await estimateOf(`${before}\ncuboid 60, 20, 15`);
    expect(minutes / plain.minutes).toBeCloseTo(1, 1);
    expect(grams / plain.grams).toBeCloseTo(1, 1);
  }
});

test('layers with nothing in them weigh nothing', async () => {
  const [near, far] = [
    await estimateOf('cube 10\nmoveto 0, 0, 12\ncube 10'),
    await estimateOf('cube 10\nmoveto 0, 0, 90\ncube 10'),
  ];
  expect(far.grams / near.grams).toBeCloseTo(1, 1);
});

test('a model that is cut more coarsely than it prints gets much the same estimate', async () => {
  const model = await modelOf('cylinder 400, 50');
  const [fine, coarse] = [0.2, 0.6].map((height) => estimatePrint(layersOf(model, height), classic, height));
  expect(coarse.minutes / fine.minutes).toBeCloseTo(1, 1);
  expect(coarse.grams / fine.grams).toBeCloseTo(1, 1);
});

test('hatches are subtracted, intersected and widened as sets', () => {
  expect(without([0, 4, 5, 9, 10, 11], [-1, 1, 2, 3, 3.5, 6, 9, 12])).toEqual([1, 2, 3, 3.5, 6, 9]);
  const shifting = [0, 1, 2, 3, 4, 5].map((at) => [at, at + 10]);
  expect(intersectRuns(shifting, 5)).toEqual([
    [4, 10],
    [5, 11],
  ]);
  expect(widen([0, 1, 2, 3, 9, 10], 1)).toEqual([-1, 4, 8, 11]);
});

describe('a calibration', () => {
  const said = { minutes: 100, grams: 20 };

  test('makes the estimate of that print come true, however often it is made', async () => {
    let printer = classic;
    for (const real of [
      { minutes: 30, grams: 5 },
      { minutes: 12, grams: 3 },
    ]) {
      const { calibration } = calibrate(printer.calibration, await estimateOf('cube 20', printer), real);
      printer = withCalibration(classic, calibration);
      expect(await estimateOf('cube 20', printer)).toEqual({
        minutes: expect.closeTo(real.minutes),
        grams: expect.closeTo(real.grams),
      });
    }
  });

  test('keeps the factor of a figure that is not given', () => {
    expect(calibrate({ minutes: 2, grams: 1.5 }, said, { minutes: 50 })).toEqual({
      calibration: { minutes: 1, grams: 1.5 },
    });
  });

  test.each([0, -5, 2, 6000, NaN, Infinity])('refuses %d minutes for 100, and gives the range', (minutes) => {
    expect(calibrate(UNCALIBRATED, said, { minutes, grams: 22 })).toEqual({
      refused: 'minutes',
      least: 20,
      most: 500,
    });
  });

  test('cannot pass its limits in steps, or be made from no estimate', () => {
    expect(calibrate({ minutes: 1, grams: 2 }, said, { grams: 40 })).toMatchObject({
      refused: 'grams',
      most: 30,
    });
    expect(calibrate(UNCALIBRATED, { minutes: 0, grams: 0 }, said)).toHaveProperty('refused');
  });

  test('that was stored damaged counts as none', () => {
    for (const stored of [null, 'x', { minutes: '2', grams: 99 }, { minutes: NaN }])
      expect(withCalibration(classic, stored).calibration).toEqual(UNCALIBRATED);
    expect(['fast', 'toString', ''].map(printerNamed)).toEqual(['fast', 'classic', 'classic']);
  });
});
