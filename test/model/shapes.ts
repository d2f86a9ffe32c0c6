import { writeStl } from '../../src/formats/export/stl.js';
import { measureStl } from '../support/measure-stl.js';

export const RED = [1, 0, 0];
export const BLUE = [0, 0, 1];

export function meshOf(points, faces, color = RED) {
  return {
    positions: Float64Array.from(points.flat()),
    triangles: Uint32Array.from(faces.flat()),
    colors: Float32Array.from(points.flatMap(() => color)),
  };
}

export function box(min, max, { color = RED, site = 0 } = {}) {
  const points = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => [0, 1, 2].map((d) => (n & (1 << d) ? max : min)[d]));
  const quads = ['0231', '4576', '0154', '2673', '0462', '1375'].map((quad) => [...quad].map(Number));
  const faces = quads.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);
  return { kind: 'shell', mesh: meshOf(points, faces, color), site };
}

export function cubeAt(corner, side = 1, options = {}) {
  return box(
    corner,
    corner.map((x) => x + side),
    options,
  );
}

export function square(side, z = 0) {
  const points = [0, 1, 2, 3].map((n) => [n & 1 ? side : 0, n & 2 ? side : 0, z]);
  return { kind: 'sheet', mesh: meshOf(points, [0, 1, 3, 0, 3, 2]), site: 0 };
}

export function transformed(operand, x, y, z, shift = [0, 0, 0]) {
  return { kind: 'transformed', operand, matrix: [...x, 0, ...y, 0, ...z, 0, ...shift, 1] };
}

export const moved = (solid, shift) => transformed(solid, [1, 0, 0], [0, 1, 0], [0, 0, 1], shift);

/** About z, then about x, in degrees. */
export function turned(solid, aboutZ, aboutX = 0) {
  const [c, s, k, t] = [aboutZ, aboutX].flatMap((a) =>
    [Math.cos, Math.sin].map((f) => f((a * Math.PI) / 180)),
  );
  return transformed(transformed(solid, [c, s, 0], [-s, c, 0], [0, 0, 1]), [1, 0, 0], [0, k, t], [0, -t, k]);
}

export const union = (...operands) => ({ kind: 'union', operands });
export const carved = (base, ...cutters) => ({ kind: 'difference', base, cutters });
export const add = (solid, part = '') => ({ solid, mode: 'add', part });
export const subtract = (solid, part = '') => ({ solid, mode: 'subtract', part });

export const measureFile = (model) => measureStl(writeStl(model.whole));
