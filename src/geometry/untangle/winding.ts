import type { BoxTree } from '../box-tree.js';
import type { Vec3 } from '../solid.js';
import { along, cross, dot, normalize, subtract } from '../vector.js';
import { type Face, isThin } from './contacts.js';

/** Directions that no drawing is likely to line up with. Every face is well turned towards one of them. */
const RAYS = (
  [
    [0.9411, 0.2718, 0.1732],
    [0.1414, 0.9533, 0.2236],
    [0.2449, 0.1618, 0.9697],
  ] as const
).map(normalize);

/**
 * Which way a point on a face looks out of the space that the mesh encloses: 1 if the way the face does, -1 if the
 * other way, and 0 if the point is buried. Where faces lie upon each other, only the first is ever exposed.
 */
export function exposure(
  faces: readonly Face[],
  tree: BoxTree,
  index: number,
  point: Vec3,
  tolerance: number,
): number {
  const { normal } = faces[index];
  const ray = RAYS.reduce((best, next) =>
    Math.abs(dot(next, normal)) > Math.abs(dot(best, normal)) ? next : best,
  );
  const facing = Math.sign(dot(ray, normal));
  let beyond = 0;
  let here = facing;
  let covered = false;
  tree.search(
    (boxes, at) => rayMeetsBox(point, ray, boxes, at),
    (other) => {
      const face = faces[other];
      if (other === index || isThin(face)) return;
      const slope = dot(ray, face.normal);
      const depth = dot(subtract(face.corners[0], point), face.normal);
      const touching = Math.abs(depth) <= 2 * tolerance && Math.abs(dot(normal, face.normal)) > 1 - 1e-6;
      if (!touching && !(depth / slope > 0)) return;
      if (!holds(face, along(point, ray, depth / slope))) return;
      if (touching) here += Math.sign(slope);
      else beyond += Math.sign(slope);
      covered ||= touching && other < index;
    },
  );
  if (covered) return 0;
  return facing * (Number(beyond + here !== 0) - Number(beyond !== 0));
}

function holds({ corners, normal }: Face, point: Vec3): boolean {
  return corners.every(
    (from, i) => dot(normal, cross(subtract(corners[(i + 1) % 3], from), subtract(point, from))) >= 0,
  );
}

/** Every ray rises along all three axes, so it enters a box by the least sides and leaves by the greatest. */
function rayMeetsBox(start: Vec3, ray: Vec3, boxes: ArrayLike<number>, at: number): boolean {
  let enter = 0;
  let leave = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    enter = Math.max(enter, (boxes[at + axis] - start[axis]) / ray[axis]);
    leave = Math.min(leave, (boxes[at + axis + 3] - start[axis]) / ray[axis]);
  }
  return enter <= leave;
}
