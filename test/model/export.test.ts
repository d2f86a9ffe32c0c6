import { strFromU8, unzipSync } from 'fflate';
import { JSDOM } from 'jsdom';
import { Box3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { describe, expect, test } from 'vitest';
import { defaultNames } from '../../src/formats/export/default-names.js';
import { exportModel } from '../../src/formats/export/export-model.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { measureStl } from '../support/measure-stl.js';
import { add, BLUE, box, carved, cubeAt, square, union } from './shapes.js';

const { unite } = await loadKernel();
const AWKWARD = '<b a="1">&\'\n\u0000../lid\\';
/** An L with a peg at the end of its long arm: no turn or mirror maps it on to itself. */
const lopsided = union(
  box([1, 2, 3], [9, 3, 4]),
  box([1, 2, 3], [2, 7, 4]),
  box([8, 2, 3], [9, 3, 6], { color: BLUE }),
);
const boxAndLid = [
  add(cubeAt([0, 0, 0], 4), 'box'),
  add(box([0, 0, 9], [4, 4, 10], { color: BLUE }), AWKWARD),
];

const filesOf = (contributions, options, paths = []) =>
  exportModel({ model: unite(contributions), paths }, options, defaultNames());
const bytesOf = (contributions, options, paths = []) => filesOf(contributions, options, paths)[0].bytes;
const xmlOf = (bytes) => new JSDOM(strFromU8(bytes), { contentType: 'application/xml' }).window.document;
const all = (node, tag, attribute) =>
  [...node.getElementsByTagName(tag)].map((found) => found.getAttribute(attribute));

function cornersIn(stl) {
  const view = new DataView(stl.buffer);
  return Array.from({ length: 3 * view.getUint32(80, true) }, (_, corner) =>
    String(
      [0, 4, 8].map((at) => view.getFloat32(96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3) + at, true)),
    ),
  );
}

describe('STL', () => {
  test('keeps the coordinates of the program', () => {
    const file = measureStl(bytesOf([add(lopsided)], { format: 'stl' }));
    expect(file).toMatchObject({ min: [1, 2, 3], max: [9, 7, 6], faults: [] });
    expect(file.volume).toBeCloseTo(14);
  });

  test('standing upright is a turn, never a mirror', () => {
    const stl = bytesOf([add(lopsided)], { format: 'stl', upright: true });
    expect(measureStl(stl)).toMatchObject({ min: [1, -6, 2], max: [9, -3, 7], faults: [] });
    expect(cornersIn(stl)).toEqual(expect.arrayContaining(['9,-6,2', '1,-3,7']));
  });

  test('is scaled, then set on the bed', () => {
    const file = measureStl(
      bytesOf([add(lopsided)], { format: 'stl', scale: 2.5, upright: true, onBed: true }),
    );
    expect(file).toMatchObject({ min: [0, 0, 0], max: [20, 7.5, 12.5], faults: [] });
  });

  test('stays clean when moving it rounds two vertices together', () => {
    const contributions = [add(cubeAt([-1, -1, 0])), add(cubeAt([0, 0, 0])), add(cubeAt([-900, -900, -900]))];
    expect(measureStl(bytesOf(contributions, { format: 'stl', onBed: true, scale: 1.7 }))).toMatchObject({
      faults: [],
      shells: 3,
    });
  });

  test('each part has a safe name of its own, and lies on the bed', () => {
    const contributions = [add(cubeAt([5, 5, 5])), ...boxAndLid, add(cubeAt([0, 0, 0]), 'BOX')];
    const files = filesOf(contributions, { format: 'stl-parts', onBed: true });
    expect(files.map(({ suffix }) => suffix)).toEqual(['-main', '-box', "-b a= 1 &' .. lid", '-BOX-2']);
    expect(measureStl(files[2].bytes)).toMatchObject({ min: [0, 0, 0], max: [4, 4, 1] });
    const zipped = unzipSync(bytesOf(contributions, { format: 'zip', onBed: true, name: '../pot' }));
    expect(zipped['pot-box.stl']).toEqual(files[1].bytes);
  });

  test('no model gives no file, and a senseless scale is refused', () => {
    expect(filesOf([], { format: 'stl' })).toEqual([]);
    for (const scale of [0, -1, NaN])
      expect(() => filesOf(boxAndLid, { format: 'stl', scale })).toThrow(RangeError);
  });
});

describe('3MF', () => {
  const modelIn = (contributions) =>
    xmlOf(unzipSync(bytesOf(contributions, { format: '3mf', name: AWKWARD }))['3D/3dmodel.model']);

  test('holds one coloured object for each part, in millimetres', () => {
    const model = modelIn(boxAndLid);
    expect(all(model, 'model', 'unit')).toEqual(['millimeter']);
    expect(all(model, 'object', 'name')).toEqual(['box', '<b a="1">&\'  ../lid\\']);
    expect(all(model, 'object', 'pindex').map((index) => all(model, 'm:color', 'color')[index])).toEqual([
      '#FF0000',
      '#0000FF',
    ]);
    expect(all(model, 'item', 'objectid')).toEqual(all(model, 'object', 'id'));
  });

  test('faces of different colours share their vertices', () => {
    const model = modelIn([add(lopsided)]);
    const faces = all(model, 'triangle', 'p1');
    expect(all(model, 'vertex', 'x')).toHaveLength(faces.length / 2 + 2);
    expect(new Set(faces).size).toBe(2);
  });
});

test('OBJ opens in three.js with its parts, coordinates and colours', () => {
  const group = new OBJLoader().parse(strFromU8(bytesOf(boxAndLid, { format: 'obj' })));
  expect(group.children.map(({ name }) => name)).toEqual(['box', '<b_a="1">&\'__../lid_']);
  expect(new Box3().setFromObject(group.children[1])).toMatchObject({ min: { z: 9 }, max: { x: 4, z: 10 } });
  expect(group.children[1].geometry.attributes.color.getZ(0)).toBeCloseTo(1);
});

test('GLB opens in three.js at true size with y up, in linear colour', async () => {
  const contributions = [
    add(box([1, 2, 3], [9, 7, 6], { color: [0.5, 0, 1] }), 'é'),
    add(square(2), 'sheet'),
  ];
  const { scene } = await new GLTFLoader().parseAsync(bytesOf(contributions, { format: 'glb' }).buffer, '');
  scene.updateMatrixWorld();
  const [solid, sheet] = scene.children[0].children;
  const { min, max } = new Box3().setFromObject(solid);
  expect([...min, ...max]).toEqual([1, 3, -7, 9, 6, -2].map((x) => expect.closeTo(x / 1000, 9)));
  expect(solid.name).toBe('é');
  expect(solid.geometry.attributes.color.getX(0)).toBeCloseTo(0.214, 3);
  expect(sheet.material.side).not.toBe(solid.material.side);
});

describe('SVG', () => {
  const path = (role, name, ...points) => ({
    role,
    name,
    positions: Float32Array.from(points.flat()),
    sites: [],
  });
  const outlinesIn = (svg) => all(svg, 'path', 'd').map((data) => data.slice(1, -1).split('L').sort());
  const frame = [add(carved(box([0, 0, 5], [30, 20, 9]), box([10, 5, 8], [15, 10, 12])))];

  test('a plan is at true size, with y up and its names as text', () => {
    const paths = [
      path('line', AWKWARD, [0, 0, 0], [100, 0, 0], [100, 50, 0], [0, 0, 0]),
      path('guide', '', [0, 0, 0], [0, 20, 0]),
      path('loose', '', [0, 0, 0], [900, 0, 0]),
    ];
    const svg = xmlOf(bytesOf([], { format: 'svg' }, paths));
    expect(['width', 'height', 'viewBox'].flatMap((name) => all(svg, 'svg', name))).toEqual([
      '110mm',
      '60mm',
      '-5 -55 110 60',
    ]);
    expect(all(svg.getElementById('lines'), 'path', 'd')).toEqual(['M0 0L100 0L100 -50Z']);
    expect(all(svg.getElementById('guides'), 'path', 'd')).toEqual(['M0 0L0 -20']);
    expect(svg.getElementById('labels').textContent.trim()).toBe('<b a="1">&\'  ../lid\\');
  });

  test('a plan drawn standing up is seen from the front', () => {
    const svg = xmlOf(bytesOf([], { format: 'svg', scale: 2 }, [path('line', '', [0, 4, 0], [3, 4, 7])]));
    expect(all(svg, 'path', 'd')).toEqual(['M0 0L6 -14']);
  });

  const leftEdges = (svg) => outlinesIn(svg).map((corners) => Math.min(...corners.map(parseFloat)));

  test('a cut goes from the innermost outline outward, whichever was made first', () => {
    const ring = (at) =>
      add(carved(box([at, at, 0], [40 - at, 40 - at, 2]), box([at + 2, at + 2, -1], [38 - at, 38 - at, 3])));
    for (const order of [
      [0, 5, 10],
      [5, 10, 0],
    ])
      expect(leftEdges(xmlOf(bytesOf(order.map(ring), { format: 'svg' })))).toEqual([12, 10, 7, 5, 2, 0]);
  });

  test('a plan draws an outline after all that lies in it', () => {
    const loop = (at) =>
      path('line', '', [at, at, 0], [40 - at, at, 0], [40 - at, 40 - at, 0], [at, 40 - at, 0], [at, at, 0]);
    const slit = path('line', '', [3, 3, 0], [37, 37, 0]);
    expect(leftEdges(xmlOf(bytesOf([], { format: 'svg' }, [loop(0), loop(9), slit, loop(4)])))).toEqual([
      3, 9, 4, 0,
    ]);
  });

  test('a cut shows the corners of each outline at its height', () => {
    const cut = (cutHeight) => outlinesIn(xmlOf(bytesOf(frame, { format: 'svg', cutHeight }))).sort();
    const outer = ['0 -20', '0 0', '30 -20', '30 0'];
    for (const height of [undefined, 0, 1]) expect(cut(height)).toEqual([outer]);
    for (const height of [3.5, 4])
      expect(cut(height)).toEqual([outer, ['10 -10', '10 -5', '15 -10', '15 -5']]);
    expect(filesOf(frame, { format: 'svg', cutHeight: 4.1 })).toEqual([]);
  });
});
