import { boundsOf } from '../math/bounds.js';
import { cross, distance, dot, subtract } from '../math/vector.js';
import type { MeshBuilder } from '../mesh/builder.js';
import type { Reserve } from '../support/limits.js';
import { between, type Corner, middleOf } from './outline.js';

// The skin between two loops is made of straight lines from one to the other. Where the loops are twisted, the four
// corners of a panel are not in one plane, and either diagonal would dent it or bulge it. Four triangles round the
// panel's middle enclose just what the lines do. A strongly twisted panel is first cut into cells, to look smooth.

type Loop = readonly Corner[];

// These two are shares of the whole skin's diagonal.
/** A panel that is bent less than this is flat. */
const FLAT = 1e-6;
/** A cell should be bent no more than this. */
const CELL_WARP = 0.003;
/** In a whole skin, unless it has more panels than that. */
const MOST_CELLS = 4000;

const at = <T>(ring: readonly T[], i: number): T => ring[i % ring.length];

/** How far a panel's corners are from lying in one plane. */
function warpOf(corners: Loop): number {
  const [a, b, c, d] = corners.map(({ point }) => point);
  const area = Math.max(distance(a, b), distance(c, d)) * Math.max(distance(b, c), distance(d, a));
  return area && Math.abs(dot(subtract(b, a), cross(subtract(c, a), subtract(d, a)))) / area;
}

/** How many cells the most twisted panel between two loops asks for, and how many of them should stand side by side. */
function cellsBetween(lower: Loop, upper: Loop, size: number): { cells: number; columns: number } {
  let worst = { cells: 1, columns: 1 };
  for (let i = 0; lower.length === upper.length && i < lower.length; i++) {
    const panel = [lower[i], at(lower, i + 1), at(upper, i + 1), upper[i]];
    const cells = warpOf(panel) / (CELL_WARP * size);
    if (!(cells > worst.cells)) continue;
    const [bottom, right, top, left] = panel.map(({ point }, k) => distance(point, at(panel, k + 1).point));
    worst = { cells, columns: Math.min(cells, Math.sqrt((cells * (bottom + top)) / (left + right))) };
  }
  return worst;
}

const withSidesDivided = (loop: Loop, columns: number): Loop =>
  loop.length === 1
    ? loop
    : loop.flatMap((corner, i) =>
        Array.from({ length: columns }, (_, k) => between(corner, at(loop, i + 1), k / columns)),
      );

/** The same skin through more loops, with more corners, so that no panel is much twisted. */
function smoothed(loops: readonly Loop[], size: number): Loop[] {
  const wanted = loops.slice(1).map((upper, i) => cellsBetween(loops[i], upper, size));
  const total = wanted.reduce((sum, { cells }, i) => sum + cells * loops[i].length, 0);
  const afforded = Math.min(1, MOST_CELLS / total);
  // Dividing sides would change which corners are joined between loops that differ in count.
  const counts = new Set(loops.flatMap(({ length }) => (length > 1 ? length : [])));
  const widest = wanted.reduce((most, { columns }) => Math.max(most, columns), 1);
  const corners = loops.reduce((sum, { length }) => sum + length, 0);
  const mostColumns = counts.size > 1 ? 1 : MOST_CELLS / corners;
  const columns = Math.max(1, Math.floor(Math.min(widest * Math.sqrt(afforded), mostColumns)));
  const divided = loops.map((loop) => withSidesDivided(loop, columns));
  return divided.flatMap((lower, i) => {
    const rows = i < wanted.length ? Math.max(1, Math.round((afforded * wanted[i].cells) / columns)) : 1;
    return Array.from({ length: rows }, (_, row) =>
      row === 0 ? lower : lower.map((corner, k) => between(corner, divided[i + 1][k], row / rows)),
    );
  });
}

/** How far round its loop the middle of each side is, from 0 to 1. */
function sideShares(loop: Loop): number[] {
  const sides = loop.map(({ point }, i) => distance(point, at(loop, i + 1).point));
  const total = sides.reduce((sum, side) => sum + side) || 1;
  let gone = 0;
  return sides.map((side) => ((gone += side) - side / 2) / total);
}

/** Sides that are equally far round their loops make a panel. Any other makes a triangle with a corner opposite. */
function addBand(mesh: MeshBuilder, lower: Loop, upper: Loop, size: number, reserve: Reserve): void {
  const [below, above] = [lower, upper].map((loop) =>
    loop.map(({ point, colour }) => mesh.vertex(point, colour)),
  );
  const [belowShares, aboveShares] = [lower, upper].map(sideShares);
  for (let i = 0, j = 0; i < below.length || j < above.length;) {
    const lead =
      below.length === above.length ? 0 : (belowShares[i] ?? Infinity) - (aboveShares[j] ?? Infinity);
    if (lead < -1e-9) mesh.triangle(at(below, i), at(below, ++i), at(above, j));
    else if (lead > 1e-9) mesh.triangle(at(below, i), at(above, j + 1), at(above, j++));
    else {
      const panel = [lower[i], at(lower, i + 1), at(upper, j + 1), upper[j]];
      const rim = [below[i], at(below, ++i), at(above, j + 1), above[j++]];
      if (warpOf(panel) <= FLAT * size) mesh.quad(rim[3], rim[0], rim[1], rim[2]);
      else {
        reserve(2);
        const { point, colour } = middleOf(panel);
        const middle = mesh.vertex(point, colour);
        rim.forEach((vertex, k) => mesh.triangle(vertex, at(rim, k + 1), middle));
      }
    }
  }
}

/**
 * Joins each loop to the next, and gives the first and the last with any corners that they have gained. The caller
 * has reserved two triangles for each corner.
 */
export function addSkin(
  mesh: MeshBuilder,
  given: readonly Loop[],
  reserve: Reserve,
): [first: Loop, last: Loop] {
  const { min, max } = boundsOf(given.flatMap((loop) => loop.map(({ point }) => point)))!;
  const size = distance(min, max);
  const loops = smoothed(given, size);
  const [before, after] = [given, loops].map((all) => all.reduce((sum, { length }) => sum + length, 0));
  reserve(2 * (after - before));
  for (let i = 1; i < loops.length; i++) addBand(mesh, loops[i - 1], loops[i], size, reserve);
  return [loops[0], loops[loops.length - 1]];
}
