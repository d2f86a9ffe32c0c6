import { strFromU8, unzipSync } from 'fflate';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { defaultNames } from '../../src/formats/export/default-names.js';
import { exportModel } from '../../src/formats/export/export-model.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { DEFAULT_CHOICES, optionsFor } from '../../src/ui/export/choices.js';
import { add, BLUE, box, carved, cubeAt, square, turned, union } from './shapes.js';

const { unite } = await loadKernel();
const tags = (node, tag) => [...node.getElementsByTagName(tag)];
const all = (node, tag, attribute) => tags(node, tag).map((found) => found.getAttribute(attribute));

function open(contributions, options = {}) {
  const [{ bytes }] = exportModel(
    { model: unite(contributions), paths: [] },
    { format: '3mf', ...options },
    defaultNames(),
  );
  const files = unzipSync(bytes);
  const xml = (path) =>
    files[path] && new JSDOM(strFromU8(files[path]), { contentType: 'application/xml' }).window.document;
  return { model: xml('3D/3dmodel.model'), config: xml('Metadata/Slic3r_PE_model.config') };
}

const named = (...solids) => solids.map((solid, index) => add(solid, 'abcd'[index]));
const cup = carved(box([0, 0, 0], [20, 20, 10]), box([2, 2, 2], [18, 18, 11]));
const ring = carved(box([0, 0, 0], [20, 20, 10]), box([2, 2, -1], [18, 18, 11]));
const plate = box([0, 0, 0], [20, 20, 10]);

describe('parts', () => {
  test.each([
    ['stacked', plate, cubeAt([5, 5, 10], 4)],
    ['side by side', plate, cubeAt([20, 5, 0], 4)],
    ['overlapping', plate, cubeAt([5, 5, 8], 4)],
    ['a hair apart', plate, cubeAt([5, 5, 10.01], 4)],
    ['crossed, with no corner in the other', box([0, 9, 0], [20, 11, 2]), box([9, 0, 2], [11, 20, 4])],
    ['stacked and tilted', turned(plate, 20, 35), turned(cubeAt([5, 5, 10], 4), 20, 35)],
    ['buried', cubeAt([0, 0, 0], 10), cubeAt([4, 4, 4], 2)],
    ['buried by one piece of two', union(cubeAt([-9, 0, 0]), cubeAt([4, 4, 4], 2)), plate],
    ['standing in a cup', cup, cubeAt([5, 5, 2], 4)],
  ])('%s are one object', (_, ...solids) => {
    expect(all(open(named(...solids)).model, 'object', 'name')).toEqual(['a + b']);
  });

  test.each([
    ['side by side', plate, cubeAt([20.2, 5, 0], 4)],
    ['one above the other', plate, cubeAt([5, 5, 10.2], 4)],
    ['tilted, with a clearance', turned(plate, 20, 35), turned(cubeAt([5, 5, 10.2], 4), 20, 35)],
    ['a peg in a ring', ring, box([2.2, 2.2, 0], [17.8, 17.8, 10])],
    ['loose in a sealed hollow', carved(cubeAt([0, 0, 0], 10), cubeAt([2, 2, 2], 6)), cubeAt([4, 4, 4], 2)],
  ])('%s stay two', (_, ...solids) => {
    const { model, config } = open(named(...solids));
    expect(all(model, 'object', 'name')).toEqual(['a', 'b']);
    expect(all(model, 'item', 'objectid')).toEqual(all(model, 'object', 'id'));
    expect(config).toBeUndefined();
  });

  test('are joined through others, and PrusaSlicer is told the faces and name of each', () => {
    const awkward = '"/><b>&';
    const { model, config } = open([
      ...named(cubeAt([0, 0, 0]), cubeAt([9, 0, 0]), cubeAt([0, 0, 2])),
      add(cubeAt([0, 0, 1]), awkward),
    ]);
    expect(all(model, 'object', 'name')).toEqual([`a + c + ${awkward}`, 'b']);
    expect(all(config, 'object', 'id')).toEqual([all(model, 'object', 'id')[0]]);
    expect(all(config, 'volume', 'firstid')).toEqual(['0', '12', '24']);
    expect(all(config, 'volume', 'lastid')).toEqual(['11', '23', '35']);
    expect(all(config, 'metadata', 'value').slice(1)).toEqual(['a', 'c', awkward]);
  });
});

describe('on the bed', () => {
  const corners = (solids, onBed = true) =>
    tags(open(named(...solids), { onBed }).model, 'object').map((object) =>
      ['x', 'y', 'z'].map((axis) => Math.min(...all(object, 'vertex', axis))),
    );
  const lid = box([0, 0, 15], [20, 20, 17]);

  test('what floats is lowered, and moved aside only if it would land in something', () => {
    expect(corners([ring, cubeAt([5, 5, 30], 4)])).toEqual([
      [0, 0, 0],
      [5, 5, 0],
    ]);
    expect(corners([lid, cup, cubeAt([5, 5, 30], 4)])).toEqual([
      [25, 0, 0],
      [0, 0, 0],
      [50, 5, 0],
    ]);
    expect(corners([cup, lid], false)).toEqual([
      [0, 0, 0],
      [0, 0, 15],
    ]);
  });

  test('a stack keeps its height', () => {
    const { model } = open(named(cubeAt([0, 0, -5], 10), cubeAt([0, 0, 5], 4)), { onBed: true });
    expect(new Set(all(model, 'vertex', 'z'))).toEqual(new Set(['0', '10', '14']));
  });

  test('is the app’s default for 3MF alone, and can be refused', () => {
    const onBed = (choices) => optionsFor({ ...DEFAULT_CHOICES, ...choices }, {}).onBed;
    expect([{ kind: '3mf' }, { kind: 'stl' }, { kind: '3mf', onBed: false }].map(onBed)).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test('a sheet is a surface, and is built only where it cannot stop a solid from loading', () => {
  const { model: alone } = open([add(square(5))]);
  expect(all(alone, 'object', 'type')).toEqual(['surface']);
  expect(all(alone, 'item', 'objectid')).toEqual(all(alone, 'object', 'id'));
  const { model } = open([add(square(5, 10)), add(plate)], { onBed: true });
  expect(all(model, 'object', 'type')).toEqual(['model', 'surface']);
  expect(all(model, 'item', 'objectid')).toEqual([all(model, 'object', 'id')[0]]);
});

describe('paint', () => {
  function codesOf(contributions) {
    const { model } = open(contributions);
    const codes = all(model, 'triangle', 'paint_color');
    expect(all(model, 'triangle', 'slic3rpe:mmu_segmentation')).toEqual(codes);
    return codes;
  }
  const cubes = (colours) =>
    colours.map((color, index) => add(cubeAt([20 * index, 0, 0], 1 + index / 8, { color }), `p${index}`));
  const ofEachCube = (colours) => codesOf(cubes(colours)).filter((_, face) => face % 12 === 0);

  test('is left off a model of one colour', () => {
    expect(new Set(codesOf([add(plate)]))).toEqual(new Set([null]));
  });

  test('gives each of a few colours a filament, the most used first', () => {
    const colours = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => [n & 1, (n >> 1) & 1, n >> 2]);
    expect(ofEachCube(colours)).toEqual(['5C', '4C', '3C', '2C', '1C', '0C', '8', '4']);
  });

  test('shares four filaments among many colours, in bands, and keeps a small accent', () => {
    const ramp = Array.from({ length: 20 }, (_, step) => [1, step / 19, 0]);
    const [accent, ...rest] = ofEachCube([BLUE, ...ramp]);
    expect(accent).toBe('1C');
    expect(rest.filter((code, index) => code !== rest[index - 1]).sort()).toEqual(['0C', '4', '8']);
  });

  test('changes filament half-way along faces that blend from end to end', () => {
    const column = box([0, 0, 0], [2, 2, 40]);
    for (let vertex = 4; vertex < 8; vertex++) column.mesh.colors.set(BLUE, 3 * vertex);
    const { model } = open([add(column)]);
    const heights = all(model, 'vertex', 'z').map(Number);
    const patches = [];
    /** The code is read from its end. */
    const read = (digits, [a, b, c]) => {
      const digit = digits.pop();
      if (digit !== '3') return patches.push({ digit, height: (a + b + c) / 3 });
      const [ab, bc, ca] = [(a + b) / 2, (b + c) / 2, (c + a) / 2];
      return [
        [ab, bc, ca],
        [bc, c, ca],
        [ab, b, bc],
        [a, ab, ca],
      ].map((quarter) => read(digits, quarter));
    };
    for (const face of tags(model, 'triangle'))
      read(
        [...face.getAttribute('paint_color')],
        ['v1', 'v2', 'v3'].map((corner) => heights[face.getAttribute(corner)]),
      );
    const digitsWhere = (isThere) => [
      ...new Set(patches.filter(({ height }) => isThere(height)).map(({ digit }) => digit)),
    ];
    expect([...digitsWhere((z) => z < 20), ...digitsWhere((z) => z > 20)].sort()).toEqual(['4', '8']);
    expect(patches.some(({ height }) => Math.abs(height - 20) < 0.4)).toBe(true);
  });
});
