import { AabbTree } from '../math/aabb-tree.js';
import { UnionFind } from '../math/union-find.js';
import {
  add,
  along,
  distance,
  dot,
  length,
  mix,
  normalize,
  ORIGIN,
  pointAt,
  subtract,
  type Vec3,
} from '../math/vector.js';
import { nextEdge, previousEdge } from '../mesh/edges.js';
import { areaOfFaces, type PlacedModel, shellThrough } from './placed-model.js';

/** A crease flatter than this, by the sine of its angle, is rounding. */
const LEAST_FOLD = 0.02;
/** In cubic millimetres. Anything smaller beyond a neck is a burr, and no piece. */
const LEAST_VOLUME = 2;
/** A piece is closed but for its necks, so its faces' normals all but cancel: to this share of its area. */
const MOST_OPENING = 0.05;
/** Something with more than this share of thin surface has been blamed for that already. */
const MOST_THIN = 0.25;
/** A piece whose mean thickness is under this share of a wall's is thin itself. Its edges pull the mean down. */
const SLENDER_SHARE = 0.8;
const MOST_STEPS = 3_000_000;

/** An edge along which the surface folds inward, as it does where two solids meet. */
interface Crease {
  readonly edge: number;
  /** Half-way between its faces' normals. */
  readonly outward: Vec3;
}

/** A ball round a place where two creases face away from each other, across very little plastic. */
interface Pinch {
  readonly centre: Vec3;
  readonly radius: number;
}

export interface NeckSplit {
  /** The faces of each piece. */
  readonly pieces: readonly (readonly number[])[];
  /** What would break off because it is as thin as its neck all the way up, such as a tall, fine letter. */
  readonly slender: readonly (readonly number[])[];
}

/**
 * What would be left if every neck narrower than `width` broke. A neck is ringed by creases, so
 * it cuts the mesh wherever creases pinch it, and sees what falls apart. A thin rod or wall is no neck.
 * Null if there are too many creases to try.
 */
export function splitAtNecks(model: PlacedModel, width: number, thinFaces: Uint8Array): NeckSplit | null {
  const { positions, triangles, shells } = model;
  const pinches = pinchesOf(model, width, thinFaces);
  if (!pinches) return null;
  if (pinches.length === 0) return { pieces: shells.map(({ faces }) => faces), slender: [] };

  const tree = new AabbTree(
    pinches.flatMap(({ centre }) => centre),
    [...pinches.keys()],
    1,
    width,
  );
  const linked = new UnionFind(positions.length / 3);
  const isLinked = new Uint8Array(positions.length / 3);
  let steps = 0;
  for (let edge = 0; edge < triangles.length; edge++) {
    const [a, b] = [triangles[edge], triangles[nextEdge(edge)]];
    if (a > b) continue;
    const [from, to] = [pointAt(positions, a), pointAt(positions, b)];
    let isCut = false;
    tree.searchAlong(from, subtract(to, from), 1, (index) => {
      const { centre, radius } = pinches[index];
      steps++;
      isCut ||= distance(centre, nearestOnSegment(centre, from, to)) <= radius;
    });
    if (steps > MOST_STEPS) return null;
    if (isCut) continue;
    linked.union(a, b);
    isLinked[a] = isLinked[b] = 1;
  }

  const isThin = (faces: readonly number[]) =>
    areaOfFaces(
      model,
      faces.filter((face) => thinFaces[face]),
    ) >
    MOST_THIN * areaOfFaces(model, faces);
  const slender: number[][] = [];
  const pieces = shells.flatMap(({ faces, volume }) => {
    if (volume < 0) return [faces];
    const groups = new Map<number, number[]>();
    for (const face of faces) {
      const vertex = triangles.subarray(3 * face, 3 * face + 3).find((corner) => isLinked[corner] === 1);
      if (vertex === undefined) continue;
      if (!groups.get(linked.find(vertex))?.push(face)) groups.set(linked.find(vertex), [face]);
    }
    const wholes = [...groups.values()].filter((group) => isWhole(model, group) && !isThin(group));
    if (wholes.length < 2) return [faces];
    const stout = wholes.filter((group) => meanThicknessOf(model, group) >= SLENDER_SHARE * width);
    if (stout.length === 0) return wholes;
    slender.push(...wholes.filter((group) => !stout.includes(group)));
    return stout.length > 1 ? stout : [faces];
  });
  return { pieces, slender };
}

/** The thickness of a sheet that has the same volume and surface. */
export const meanThicknessOf = (model: PlacedModel, faces: readonly number[]): number =>
  (2 * shellThrough(model, faces).volume) / areaOfFaces(model, faces);

function isWhole(model: PlacedModel, faces: readonly number[]): boolean {
  const opening = faces.reduce(
    (sum, face) => along(sum, pointAt(model.normals, face), model.areas[face]),
    ORIGIN,
  );
  return (
    length(opening) <= MOST_OPENING * areaOfFaces(model, faces) &&
    shellThrough(model, faces).volume >= LEAST_VOLUME
  );
}

function creasesOf(
  { positions: p, triangles, twins, normals }: PlacedModel,
  thinFaces: Uint8Array,
): Crease[] {
  const creases: Crease[] = [];
  for (let edge = 0; edge < triangles.length; edge++) {
    const face = Math.floor(edge / 3);
    const other = Math.floor(twins[edge] / 3);
    if (twins[edge] < edge || thinFaces[face] || thinFaces[other]) continue;
    const from = 3 * triangles[edge];
    const beyond = 3 * triangles[previousEdge(twins[edge])];
    let [rise, cosine] = [0, 0];
    for (let axis = 0; axis < 3; axis++) {
      rise += normals[3 * face + axis] * (p[beyond + axis] - p[from + axis]);
      cosine += normals[3 * face + axis] * normals[3 * other + axis];
    }
    if (rise <= 0 || cosine > 1 - LEAST_FOLD ** 2 / 2) continue;
    creases.push({ edge, outward: normalize(add(pointAt(normals, face), pointAt(normals, other))) });
  }
  return creases;
}

function pinchesOf(model: PlacedModel, width: number, thinFaces: Uint8Array): Pinch[] | null {
  const { positions, triangles } = model;
  const creases = creasesOf(model, thinFaces);
  const ends = creases.flatMap(({ edge }) => [triangles[edge], triangles[nextEdge(edge)]]);
  const tree = new AabbTree(positions, ends, 2, 0);
  const pinches = new Map<number, Pinch>();
  let steps = 0;
  for (const [index, vertex] of ends.entries()) {
    if (pinches.has(vertex)) continue;
    const point = pointAt(positions, vertex);
    const { outward } = creases[index >> 1];
    tree.someNear({ min: point, max: point }, width, (other) => {
      steps++;
      if (dot(outward, creases[other].outward) > 0.1) return false;
      const across = nearestOnSegment(
        point,
        pointAt(positions, ends[2 * other]),
        pointAt(positions, ends[2 * other + 1]),
      );
      const offset = subtract(across, point);
      const gap = length(offset);
      const isBehind = dot(offset, outward) < -0.5 * gap && dot(offset, creases[other].outward) > 0.5 * gap;
      if (gap >= width || !isBehind) return false;
      pinches.set(vertex, { centre: mix(point, across, 0.5), radius: 0.55 * gap + 0.001 });
      return true;
    });
    if (steps > MOST_STEPS) return null;
  }
  return [...pinches.values()];
}

function nearestOnSegment(point: Vec3, from: Vec3, to: Vec3): Vec3 {
  const way = subtract(to, from);
  return along(from, way, Math.max(0, Math.min(1, dot(subtract(point, from), way) / dot(way, way) || 0)));
}
