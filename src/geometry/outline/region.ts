import { UnionFind } from '../math/union-find.js';
import { cross, dot, perpendicular, type Vec3 } from '../math/vector.js';
import type { Edge } from '../mesh/edges.js';
import { refuse } from '../support/errors.js';
import { orient2d, planarArrangement, type PlanarArrangement } from './arrangement.js';
import type { Corner, Outline, Plane } from './outline.js';
import { triangulate } from './triangulate.js';

/** What an outline encloses, by non-zero winding. Areas that touch at a point have a corner each there. */
export interface Region {
  readonly corners: readonly Corner[];
  /** Anticlockwise, seen from the side that the direction of view points to. */
  readonly triangles: readonly number[];
  /** For each triangle, how many times the outline goes round it anticlockwise. */
  readonly windings: readonly number[];
  /** The edges between inside and outside, with the inside on their left. */
  readonly border: readonly Edge[];
  /** Whether the outline touched or crossed itself. */
  readonly crossed: boolean;
}

/** Half-edge 2k runs along edge k, and 2k + 1 runs back. Each has a face on its left. */
interface Faces {
  readonly origin: (half: number) => number;
  /** The next half-edge anticlockwise that leaves the same corner. */
  readonly beside: Int32Array;
  readonly faceOf: Int32Array;
  readonly loops: readonly number[][];
}

function traceFaces({ points, edges }: PlanarArrangement): Faces {
  const origin = (half: number) => (half & 1 ? edges[half >> 1].to : edges[half >> 1].from);
  const bearings = new Float64Array(2 * edges.length);
  const exits = points.map((): number[] => []);
  for (let half = 0; half < bearings.length; half++) {
    const [from, to] = [points[origin(half)], points[origin(half ^ 1)]];
    bearings[half] = Math.atan2(to[1] - from[1], to[0] - from[0]);
    exits[origin(half)].push(half);
  }
  const beside = new Int32Array(bearings.length);
  const next = new Int32Array(bearings.length);
  for (const around of exits) {
    around.sort((a, b) => bearings[a] - bearings[b]);
    around.forEach((half, i) => {
      beside[half] = around[(i + 1) % around.length];
      next[beside[half] ^ 1] = half;
    });
  }
  const faceOf = new Int32Array(bearings.length).fill(-1);
  const loops: number[][] = [];
  for (let start = 0; start < faceOf.length; start++) {
    if (faceOf[start] >= 0) continue;
    const loop: number[] = [];
    for (let half = start; faceOf[half] < 0; half = next[half]) {
      faceOf[half] = loops.length;
      loop.push(half);
    }
    loops.push(loop);
  }
  return { origin, beside, faceOf, loops };
}

/** An outline is connected, so every face can be reached from the outside, the only one of negative area. */
function windingsOf(
  { points, edges }: PlanarArrangement,
  { origin, faceOf, loops }: Faces,
): Map<number, number> {
  const areas = loops.map((loop) =>
    loop.reduce((sum, half) => sum + orient2d(points[0], points[origin(half)], points[origin(half ^ 1)]), 0),
  );
  const outside = areas.reduce((least, area, face) => (area < areas[least] ? face : least), 0);
  const windings = new Map(loops.length ? [[outside, 0]] : []);
  for (const [face, winding] of windings) {
    for (const half of loops[face]) {
      const weight = half & 1 ? -edges[half >> 1].weight : edges[half >> 1].weight;
      if (!windings.has(faceOf[half ^ 1])) windings.set(faceOf[half ^ 1], winding - weight);
    }
  }
  return windings;
}

/**
 * Removes edges between inside faces, so that a star with thousands of crossings is not filled in thousands of
 * scraps. Edges that would close a ring round a hole stay, and the weights change to wind just once.
 */
function merged(arrangement: PlanarArrangement): PlanarArrangement {
  const faces = traceFaces(arrangement);
  const windings = windingsOf(arrangement, faces);
  const groups = new UnionFind(faces.loops.length);
  const edges = arrangement.edges.flatMap((edge, k) => {
    const [left, right] = [faces.faceOf[2 * k], faces.faceOf[2 * k + 1]];
    const [insideLeft, insideRight] = [left, right].map((face) => Number(Boolean(windings.get(face))));
    if (insideLeft && insideRight && groups.union(left, right)) return [];
    return { ...edge, weight: insideLeft - insideRight };
  });
  return { ...arrangement, edges };
}

/** Leaves out dead ends: stretches that go into a face and come straight back. */
function withoutSpurs(loop: readonly number[]): number[] {
  const kept: number[] = [];
  for (const half of loop) {
    if (kept.at(-1) === (half ^ 1)) kept.pop();
    else kept.push(half);
  }
  let trim = 0;
  while (2 * trim < kept.length && kept[trim] === (kept[kept.length - 1 - trim] ^ 1)) trim++;
  return kept.slice(trim, kept.length - trim);
}

/**
 * Fills an outline as it is seen from far along a unit `view`. The region may be empty.
 * Its `windings` are all 1 unless it is `layered`.
 */
export function fill({ corners: loop, tolerance }: Outline, view: Vec3, layered = false): Region {
  const across = perpendicular(view);
  const upward = cross(view, across);
  const drawn = planarArrangement(loop, (point) => [dot(point, across), dot(point, upward), 0], tolerance);
  const crossed = drawn.corners.length !== loop.length || drawn.edges.length !== loop.length;
  const arrangement = layered ? drawn : merged(drawn);
  const faces = traceFaces(arrangement);
  const { origin, beside, faceOf } = faces;
  const windingOfFace = windingsOf(arrangement, faces);
  const isInside = (half: number) => Boolean(windingOfFace.get(faceOf[half]));

  const corners: Corner[] = [];
  const numbers = new Int32Array(faceOf.length).fill(-1);
  const cornerOf = (start: number) => {
    if (numbers[start] >= 0) return numbers[start];
    for (let half = start; isInside(half) && numbers[half] < 0; half = beside[half])
      numbers[half] = corners.length;
    return corners.push(arrangement.corners[origin(start)]) - 1;
  };
  // Each fan of inside faces round a corner is numbered from the border edge that begins it.
  const borderHalves = [...faceOf.keys()].filter((half) => isInside(half) && !isInside(half ^ 1));
  borderHalves.forEach(cornerOf);

  const triangles: number[] = [];
  const windings: number[] = [];
  const border: Edge[] = [];
  for (const [face, winding] of windingOfFace) {
    if (winding === 0) continue;
    const halves = withoutSpurs(faces.loops[face]);
    const polygon = halves.map((half) => arrangement.points[origin(half)]);
    for (const k of triangulate(polygon, tolerance)) triangles.push(cornerOf(halves[k]));
    while (3 * windings.length < triangles.length) windings.push(winding);
    halves.forEach((half, k) => {
      if (!isInside(half ^ 1)) border.push([cornerOf(half), cornerOf(halves[(k + 1) % halves.length])]);
    });
  }
  return { corners, triangles, windings, border, crossed };
}

/** Fills an outline that must have an inside. One that is not flat may not cross itself, since it has no one height there. */
export function fillOrRefuse(outline: Outline, plane: Plane, view = plane.normal): Region {
  const region = fill(outline, view);
  if (region.crossed && !plane.flat) refuse('not-flat');
  return region.triangles.length > 0 ? region : refuse('no-inside');
}
