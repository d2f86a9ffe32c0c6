import { cross, degreesBetween, dot, length, normalize, pointAt, times, type Vec3 } from '../math/vector.js';
import { momentsOf, WORLD_AXES } from '../measure/moments.js';
import type { Rotation } from '../model/export-transform.js';
import { STEEPEST_SLOPE } from './overhangs.js';
import type { PlacedModel } from './placed-model.js';

const DOWN: Vec3 = [0, 0, -1];
const MOST_FLAT_SIDES = 32;
/** Principal axes are slow to find, and only worth it on a model of at most this many faces. */
const MOST_FACES_FOR_AXES = 40_000;
/** A face that lies wholly within this of the bed is in the first layer, or all but. */
const CONTACT_HEIGHT = 0.15;
/** How finely normals are quantised, to group the faces that look the same way. */
const DIRECTION_STEPS = 200;

/**
 * The turns that would lay a model on another side, the most promising first. A side is worth trying if many faces look
 * that way, or it is at an end of an axis. It is promising if much would touch the bed, and little would hang over it.
 */
export function sidesToTry(model: PlacedModel): Rotation[] {
  const axes = [...WORLD_AXES, ...(model.areas.length <= MOST_FACES_FOR_AXES ? momentsOf(model).axes : [])];
  const directions: Vec3[] = [];
  for (const direction of [...commonNormals(model), ...axes.flatMap((axis) => [axis, times(axis, -1)])]) {
    if (length(direction) > 0.5 && directions.every((known) => degreesBetween(known, direction) > 0.2))
      directions.push(direction);
  }
  return directions
    .map((down) => ({ down, ...contactAndOverhang(model, down) }))
    .filter(({ contact }) => contact > 0)
    .map(({ down, contact, overhang }) => ({ down, promise: contact - 2 * overhang }))
    .sort((a, b) => b.promise - a.promise)
    .map(({ down }) => turnToFace(down));
}

/** The directions in which the most area looks. */
function commonNormals({ normals, areas }: PlacedModel): Vec3[] {
  const groups = new Map<number, { area: number; largest: number }>();
  for (let face = 0; face < areas.length; face++) {
    let key = 0;
    for (let axis = 0; axis < 3; axis++)
      key = key * 4 * DIRECTION_STEPS + Math.round(normals[3 * face + axis] * DIRECTION_STEPS);
    const group = groups.get(key) ?? { area: 0, largest: face };
    groups.set(key, group);
    group.area += areas[face];
    if (areas[face] > areas[group.largest]) group.largest = face;
  }
  return [...groups.values()]
    .sort((a, b) => b.area - a.area)
    .slice(0, MOST_FLAT_SIDES)
    .map(({ largest }) => pointAt(normals, largest));
}

/** The areas that would lie on the bed, and hang over it, with a direction turned to point down. */
function contactAndOverhang({ positions, triangles, normals, areas }: PlacedModel, [x, y, z]: Vec3) {
  const depths = new Float64Array(positions.length / 3);
  let bed = -Infinity;
  for (let vertex = 0; vertex < depths.length; vertex++) {
    depths[vertex] =
      x * positions[3 * vertex] + y * positions[3 * vertex + 1] + z * positions[3 * vertex + 2];
    bed = Math.max(bed, depths[vertex]);
  }
  const steepest = Math.sin(STEEPEST_SLOPE);
  let [contact, overhang] = [0, 0];
  for (let face = 0, at = 0; face < areas.length; face++, at += 3) {
    if (x * normals[at] + y * normals[at + 1] + z * normals[at + 2] <= steepest) continue;
    const top = Math.min(depths[triangles[at]], depths[triangles[at + 1]], depths[triangles[at + 2]]);
    if (bed - top <= CONTACT_HEIGHT) contact += areas[face];
    else overhang += areas[face];
  }
  return { contact, overhang };
}

function turnToFace(down: Vec3): Rotation {
  const axis = cross(down, DOWN);
  if (length(axis) < 1e-6) return { axis: [1, 0, 0], degrees: dot(down, DOWN) > 0 ? 0 : 180 };
  return { axis: normalize(axis), degrees: Number(degreesBetween(down, DOWN).toFixed(4)) };
}
