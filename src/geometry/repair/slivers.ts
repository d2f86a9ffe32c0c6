import { previousEdge, undirectedKey } from '../mesh/edges.js';
import { distanceSquared, faceNormal, LEAST_SINE } from '../mesh/faces.js';
import type { HalfEdgeMesh } from '../mesh/half-edge-mesh.js';

/** One repair can call for another, so there is a budget: this many for each face. */
const MOST_REPAIRS = 8;

const normal = new Float64Array(3);
const otherNormal = new Float64Array(3);

/**
 * Removes slivers: faces too thin to have a reliable normal in 32 bits. Booleans leave them wherever two surfaces
 * nearly coincide, and slicers report them as faults. There are three kinds:
 *
 * - A *needle* has an edge shorter than `tolerance`. That edge is collapsed.
 * - A *cap* has a corner almost on its longest edge. That edge is flipped, which splits the face across it at the corner.
 * - A *fold* lies back to back on a larger neighbour. Their shared edge is flipped, which trims the fold off.
 *
 * Each pass visits every face, and then the faces that its own repairs have changed.
 */
export function removeSlivers(mesh: HalfEdgeMesh, tolerance: number): void {
  let budget = (MOST_REPAIRS * mesh.triangles.length) / 3;
  const flippedAway = new Set<number>();
  const collapse = (first: number) => collapseIfShort(mesh, first, tolerance);
  const collapseOrFlip = (first: number) =>
    collapse(first) || flipIfDegenerate(mesh, first, tolerance, flippedAway);
  // All needles go before any flip, because flips are judged by normals, and a needle's normal is noise.
  for (const repair of [collapse, collapseOrFlip]) {
    for (let first = 0; first < mesh.triangles.length; first += 3) {
      if (mesh.has(first)) repair(first);
    }
    for (let next = 0; next < mesh.touched.length && budget > 0; next++) {
      const edge = mesh.touched[next];
      if (mesh.has(edge) && repair(edge - (edge % 3))) budget--;
    }
    mesh.touched.length = 0;
  }
}

function lengthSquared(mesh: HalfEdgeMesh, edge: number): number {
  return distanceSquared(mesh.positions, mesh.triangles[edge], mesh.endOf(edge));
}

function collapseIfShort(mesh: HalfEdgeMesh, first: number, tolerance: number): boolean {
  for (let edge = first; edge < first + 3; edge++) {
    if (lengthSquared(mesh, edge) > tolerance * tolerance) continue;
    mesh.collapse(edge);
    return true;
  }
  return false;
}

/** Repairs a cap or a fold. An edge in `flippedAway` is never made again, or two caps could flip to and fro for ever. */
function flipIfDegenerate(
  mesh: HalfEdgeMesh,
  first: number,
  tolerance: number,
  flippedAway: Set<number>,
): boolean {
  const { positions: p, triangles } = mesh;
  const twiceArea = faceNormal(p, triangles[first], triangles[first + 1], triangles[first + 2], normal);
  const x = lengthSquared(mesh, first);
  const y = lengthSquared(mesh, first + 1);
  const z = lengthSquared(mesh, first + 2);
  const most = Math.max(x, y, z);
  const longest = first + (most === x ? 0 : most === y ? 1 : 2);
  const width = twiceArea / Math.sqrt(most);
  const isCap = width <= tolerance / 2 || twiceArea < LEAST_SINE * Math.sqrt((x * y * z) / most);
  for (let edge = first; edge < first + 3; edge++) {
    const helps = isCap
      ? edge === longest && flipWidens(mesh, edge, width)
      : flipUnfolds(mesh, edge, twiceArea, tolerance);
    if (!helps) continue;
    const [a, b, c, d] = cornersAround(mesh, edge);
    if (flippedAway.has(undirectedKey(c, d))) continue;
    flippedAway.add(undirectedKey(a, b));
    mesh.flip(edge);
    return true;
  }
  return false;
}

/** The ends of an edge, the far corner of its own face, and that of the face across it. */
function cornersAround(mesh: HalfEdgeMesh, edge: number): [a: number, b: number, c: number, d: number] {
  const { triangles, twins } = mesh;
  return [
    triangles[edge],
    mesh.endOf(edge),
    triangles[previousEdge(edge)],
    triangles[previousEdge(twins[edge])],
  ];
}

function flipWidens(mesh: HalfEdgeMesh, edge: number, width: number): boolean {
  const p = mesh.positions;
  const [a, b, c, d] = cornersAround(mesh, edge);
  // Where many corners lie in one line, no single flip adds width, so a shorter diagonal counts as progress too.
  return (
    distanceSquared(p, c, d) < distanceSquared(p, a, b) ||
    Math.min(widthOf(p, c, a, d), widthOf(p, d, b, c)) > width
  );
}

function widthOf(p: Float32Array, a: number, b: number, c: number): number {
  const longest = Math.max(distanceSquared(p, a, b), distanceSquared(p, b, c), distanceSquared(p, c, a));
  return faceNormal(p, a, b, c, otherNormal) / Math.sqrt(longest);
}

/** Whether the face, whose normal is in `normal`, is a fold that flipping this edge would trim off. */
function flipUnfolds(mesh: HalfEdgeMesh, edge: number, twiceArea: number, tolerance: number): boolean {
  const { positions: p, triangles, twins } = mesh;
  const across = faceNormal(
    p,
    mesh.endOf(edge),
    triangles[edge],
    triangles[previousEdge(twins[edge])],
    otherNormal,
  );
  const facing = normal[0] * otherNormal[0] + normal[1] * otherNormal[1] + normal[2] * otherNormal[2];
  if (across < twiceArea || facing > -0.9 * twiceArea * across) return false;
  const [a, b, c, d] = cornersAround(mesh, edge);
  const lift =
    otherNormal.reduce((sum, x, axis) => sum + x * (p[3 * c + axis] - p[3 * a + axis]), 0) / across;
  if (Math.abs(lift) > tolerance / 2) return false;
  const flipped = faceNormal(p, c, a, d, otherNormal) + faceNormal(p, d, b, c, otherNormal);
  // If c and d are joined already, the flip leaves two faces back to back, which `HalfEdgeMesh` removes.
  const isJoined = mesh.fan(previousEdge(edge)).some((spoke) => mesh.endOf(spoke) === d);
  return isJoined || flipped < 0.999 * (twiceArea + across);
}
