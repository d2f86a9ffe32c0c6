import type { AabbTree } from '../math/aabb-tree.js';
import { along, cross, dot, normalize, subtract, type Vec3 } from '../math/vector.js';
import { isDegenerate, type PlanarFace } from './intersections.js';

/** Directions that no drawing is likely to line up with. Every face is well turned towards one of them. */
const RAYS = (
  [
    [0.9411, 0.2718, 0.1732],
    [0.1414, 0.9533, 0.2236],
    [0.2449, 0.1618, 0.9697],
  ] as const
).map(normalize);

/**
 * Whether the mesh winds round the space in front of a point on a face, and round the space behind it.
 * It counts signed crossings along a ray. Of faces that coincide, only the first gets an answer.
 */
export function woundSides(
  faces: readonly PlanarFace[],
  tree: AabbTree,
  index: number,
  point: Vec3,
  tolerance: number,
) {
  const { normal } = faces[index];
  const ray = RAYS.reduce((best, next) =>
    Math.abs(dot(next, normal)) > Math.abs(dot(best, normal)) ? next : best,
  );
  const facing = Math.sign(dot(ray, normal));
  let beyond = 0;
  let here = facing;
  let covered = false;
  tree.searchAlong(point, ray, Infinity, (other) => {
    const face = faces[other];
    if (other === index || isDegenerate(face)) return;
    const slope = dot(ray, face.normal);
    const depth = dot(subtract(face.corners[0], point), face.normal);
    const touching = Math.abs(depth) <= 2 * tolerance && Math.abs(dot(normal, face.normal)) > 1 - 1e-6;
    if (!touching && !(depth / slope > 0)) return;
    if (!contains(face, along(point, ray, depth / slope))) return;
    if (touching) here += Math.sign(slope);
    else beyond += Math.sign(slope);
    covered ||= touching && other < index;
  });
  if (covered) return undefined;
  const [far, near] = [beyond !== 0, beyond + here !== 0];
  return facing > 0 ? { front: far, back: near } : { front: near, back: far };
}

function contains({ corners, normal }: PlanarFace, point: Vec3): boolean {
  return corners.every(
    (from, i) => dot(normal, cross(subtract(corners[(i + 1) % 3], from), subtract(point, from))) >= 0,
  );
}
