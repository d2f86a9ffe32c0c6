import { distanceSquared, faceNormal, LEAST_SINE } from '../mesh/faces.js';
import type { Skin } from '../mesh/half-edge-mesh.js';
import { previousEdge } from '../mesh/pair-edges.js';

/** One repair can call for another, so there is a budget: this many for each face. */
const MOST_REPAIRS = 8;

const normal = new Float64Array(3);
const otherNormal = new Float64Array(3);

/** Collapses edges that are too short, and flips away faces that are too narrow or lie folded on a neighbour. */
export function removeSlivers(skin: Skin, tolerance: number): void {
  let budget = (MOST_REPAIRS * skin.triangles.length) / 3;
  const flippedAway = new Set<number>();
  const collapse = (first: number) => collapseIfShort(skin, first, tolerance);
  const collapseOrFlip = (first: number) =>
    collapse(first) || flipIfFlat(skin, first, tolerance, flippedAway);
  // Short edges go first everywhere, because the faces beside them have no direction to speak of.
  for (const repair of [collapse, collapseOrFlip]) {
    for (let first = 0; first < skin.triangles.length; first += 3) {
      if (skin.has(first)) repair(first);
    }
    for (let next = 0; next < skin.touched.length && budget > 0; next++) {
      const edge = skin.touched[next];
      if (skin.has(edge) && repair(edge - (edge % 3))) budget--;
    }
    skin.touched.length = 0;
  }
}

function lengthSquared(skin: Skin, edge: number): number {
  return distanceSquared(skin.positions, skin.triangles[edge], skin.endOf(edge));
}

function collapseIfShort(skin: Skin, first: number, tolerance: number): boolean {
  for (let edge = first; edge < first + 3; edge++) {
    if (lengthSquared(skin, edge) > tolerance * tolerance) continue;
    skin.collapse(edge);
    return true;
  }
  return false;
}

/** An edge that was flipped away never comes back, or two narrow faces could swap for ever. */
function flipIfFlat(skin: Skin, first: number, tolerance: number, flippedAway: Set<number>): boolean {
  const { positions: p, triangles } = skin;
  const twiceArea = faceNormal(p, triangles[first], triangles[first + 1], triangles[first + 2], normal);
  const x = lengthSquared(skin, first);
  const y = lengthSquared(skin, first + 1);
  const z = lengthSquared(skin, first + 2);
  const most = Math.max(x, y, z);
  const longest = first + (most === x ? 0 : most === y ? 1 : 2);
  const width = twiceArea / Math.sqrt(most);
  const narrow = width <= tolerance / 2 || twiceArea < LEAST_SINE * Math.sqrt((x * y * z) / most);
  for (let edge = first; edge < first + 3; edge++) {
    if (
      narrow
        ? edge !== longest || !flipWidens(skin, edge, width)
        : !flipUnfolds(skin, edge, twiceArea, tolerance)
    )
      continue;
    const [a, b, c, d] = cornersAround(skin, edge);
    if (flippedAway.has(pairOf(c, d))) continue;
    flippedAway.add(pairOf(a, b));
    skin.flip(edge);
    return true;
  }
  return false;
}

const pairOf = (a: number, b: number) => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

/** The ends of an edge, the far corner of its own face, and that of the face across it. */
function cornersAround(skin: Skin, edge: number): [a: number, b: number, c: number, d: number] {
  const { triangles, twins } = skin;
  return [
    triangles[edge],
    skin.endOf(edge),
    triangles[previousEdge(edge)],
    triangles[previousEdge(twins[edge])],
  ];
}

function flipWidens(skin: Skin, edge: number, width: number): boolean {
  const p = skin.positions;
  const [a, b, c, d] = cornersAround(skin, edge);
  // In a row of faces with no width, only a shorter edge is progress.
  return (
    distanceSquared(p, c, d) < distanceSquared(p, a, b) ||
    Math.min(widthOf(p, c, a, d), widthOf(p, d, b, c)) > width
  );
}

function widthOf(p: Float32Array, a: number, b: number, c: number): number {
  const longest = Math.max(distanceSquared(p, a, b), distanceSquared(p, b, c), distanceSquared(p, c, a));
  return faceNormal(p, a, b, c, otherNormal) / Math.sqrt(longest);
}

/** Whether the face, whose normal is in `normal`, lies back to back on a larger one, and a flip would trim that flap. */
function flipUnfolds(skin: Skin, edge: number, twiceArea: number, tolerance: number): boolean {
  const { positions: p, triangles, twins } = skin;
  const across = faceNormal(
    p,
    skin.endOf(edge),
    triangles[edge],
    triangles[previousEdge(twins[edge])],
    otherNormal,
  );
  const facing = normal[0] * otherNormal[0] + normal[1] * otherNormal[1] + normal[2] * otherNormal[2];
  if (across < twiceArea || facing > -0.9 * twiceArea * across) return false;
  const [a, b, c, d] = cornersAround(skin, edge);
  const lift =
    otherNormal.reduce((sum, x, axis) => sum + x * (p[3 * c + axis] - p[3 * a + axis]), 0) / across;
  if (Math.abs(lift) > tolerance / 2) return false;
  const flipped = faceNormal(p, c, a, d, otherNormal) + faceNormal(p, d, b, c, otherNormal);
  const closesPocket = skin.fan(previousEdge(edge)).some((spoke) => skin.endOf(spoke) === d);
  return closesPocket || flipped < 0.999 * (twiceArea + across);
}
