import type { AabbTree } from '../math/aabb-tree.js';
import { cross, dot, length, mix, normalize, subtract, type Vec3 } from '../math/vector.js';
import { cornersOf } from '../mesh/faces.js';
import type { Mesh } from '../mesh/mesh.js';

/** A line across a face along which another face meets it. */
export type CutSegment = readonly [Vec3, Vec3];

export interface PlanarFace {
  readonly corners: readonly Vec3[];
  /** A unit vector, or zero for a face too thin to have one. */
  readonly normal: Vec3;
}

export function facesOf(mesh: Mesh, tolerance: number): PlanarFace[] {
  return Array.from({ length: mesh.triangles.length / 3 }, (_, face) => {
    const corners = cornersOf(mesh, face);
    const [u, v] = [subtract(corners[1], corners[0]), subtract(corners[2], corners[0])];
    const area = cross(u, v);
    return {
      corners,
      normal: length(area) > tolerance * (length(u) + length(v)) ? normalize(area) : [0, 0, 0],
    };
  });
}

export const isDegenerate = ({ normal }: PlanarFace): boolean => dot(normal, normal) === 0;

/** How far each point is along a unit `normal` from `base`; 0 if within the tolerance. */
export function heightsOf(points: readonly Vec3[], base: Vec3, normal: Vec3, tolerance: number): number[] {
  const level = dot(base, normal);
  return points.map((point) => {
    const height = dot(point, normal) - level;
    return Math.abs(height) <= tolerance ? 0 : height;
  });
}

/** Where the edges of a convex polygon are at height 0. */
export function levelPoints(points: readonly Vec3[], heights: readonly number[]): Vec3[] {
  const level: Vec3[] = [];
  heights.forEach((height, i) => {
    const next = (i + 1) % heights.length;
    if (height === 0) level.push(points[i]);
    else if (height * heights[next] < 0)
      level.push(mix(points[i], points[next], height / (height - heights[next])));
  });
  return level;
}

/** The segment that two segments of one line have in common, if it is more than a point. */
export function sharedSegment(
  a: readonly Vec3[],
  b: readonly Vec3[],
  tolerance: number,
): CutSegment | undefined {
  if (a.length < 2 || b.length < 2) return undefined;
  const line = normalize(subtract(a[1], a[0]));
  const [near, far] = dot(b[0], line) < dot(b[1], line) ? b : [b[1], b[0]];
  const from = dot(a[0], line) > dot(near, line) ? a[0] : near;
  const to = dot(a[1], line) < dot(far, line) ? a[1] : far;
  return dot(to, line) - dot(from, line) > tolerance ? [from, to] : undefined;
}

const sidesOf = ({ corners }: PlanarFace): CutSegment[] =>
  corners.map((corner, i) => [corner, corners[(i + 1) % 3]]);

/** For faces in one plane: whether one of this face's sides has all of the other outside it. */
function hasSeparatingSide(face: PlanarFace, other: PlanarFace, tolerance: number): boolean {
  return sidesOf(face).some(([from, to]) => {
    const inward = normalize(cross(face.normal, subtract(to, from)));
    return heightsOf(other.corners, from, inward, tolerance).every((height) => height <= 0);
  });
}

/** For each face that others cross, touch or lie upon, the lines along which they do. */
export function findCuts(
  mesh: Mesh,
  faces: readonly PlanarFace[],
  tree: AabbTree,
  tolerance: number,
): Map<number, CutSegment[]> {
  const cuts = new Map<number, CutSegment[]>();
  const add = (face: number, ...lines: CutSegment[]) => {
    if (!cuts.get(face)?.push(...lines)) cuts.set(face, lines);
  };
  tree.forEachPair((i, j) => {
    const [p, q] = [faces[i], faces[j]];
    if (isDegenerate(p) || isDegenerate(q)) return;
    const overP = heightsOf(q.corners, p.corners[0], p.normal, tolerance);
    const onQ = levelPoints(q.corners, overP);
    if (onQ.length < 2) return;
    const onP = levelPoints(p.corners, heightsOf(p.corners, q.corners[0], q.normal, tolerance));
    if (onP.length === 3 || onQ.length === 3) {
      if (hasSeparatingSide(p, q, tolerance) || hasSeparatingSide(q, p, tolerance)) return;
      add(i, ...sidesOf(q));
      add(j, ...sidesOf(p));
    } else if (sharedVertices(mesh, i, j) < 2) {
      const cut = sharedSegment(onP, onQ, tolerance);
      if (!cut) return;
      add(i, cut);
      add(j, cut);
    }
  });
  return cuts;
}

function sharedVertices({ triangles }: Mesh, i: number, j: number): number {
  let count = 0;
  for (let k = 0; k < 9; k++)
    if (triangles[3 * i + (k % 3)] === triangles[3 * j + Math.floor(k / 3)]) count++;
  return count;
}
