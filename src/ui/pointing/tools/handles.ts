import {
  along,
  cross,
  dot,
  length,
  normalize,
  subtract,
  times,
  type Vec3,
} from '../../../geometry/math/vector.js';
import type { Ray } from '../../../geometry/mesh/cast-ray.js';
import type { Movable } from '../code/movable.js';
import type { Subject } from '../code/subject.js';

/** Something to take hold of: a shape's arrow, which has one axis, or a vertex's dot, which has up to two. */
export interface DragHandle {
  /** Stays the same from one run to the next, so that the focus does too. */
  readonly key: string;
  readonly movable: Movable;
  /** Indices into the movable's axes. */
  readonly axes: readonly number[];
}

/** The sine of the smallest angle from the line of sight at which an axis or a plane can be dragged along. */
const SHALLOWEST = 0.25;

/** From 0 for an axis that points at the eye to 1 for one that lies across the view. */
const breadthOf = (axis: Vec3, sight: Vec3) => length(cross(normalize(axis), sight));

/** A vertex of a flat outline stays in its plane, unless that is seen edge on. Any other moves across the view. */
function axesForVertex({ origin, axes }: Movable, all: readonly Movable[], sight: Vec3): number[] {
  const usable = [0, 1, 2].filter((index) => breadthOf(axes[index], sight) > SHALLOWEST);
  if (usable.length < 3) return usable;
  const score = (left: number) => {
    const normal = normalize(cross(axes[(left + 1) % 3], axes[(left + 2) % 3]));
    const facing = Math.abs(dot(normal, sight));
    const holdsAll = all.every((other) => Math.abs(dot(subtract(other.origin, origin), normal)) < 1e-6);
    return (
      facing +
      (holdsAll && facing > SHALLOWEST ? 1 : 0) +
      (holdsAll && left === 2 && facing > SHALLOWEST ? 1 : 0)
    );
  };
  const left = usable.reduce((best, index) => (score(index) > score(best) ? index : best));
  return usable.filter((index) => index !== left);
}

export function handlesOf({ kind, movables }: Subject, sight: Vec3): DragHandle[] {
  if (kind === 'vertices') {
    return movables
      .map((movable, index) => ({
        key: `vertex ${index}`,
        movable,
        axes: axesForVertex(movable, movables, sight),
      }))
      .filter(({ axes }) => axes.length > 0);
  }
  const [movable] = movables;
  return [0, 1, 2]
    .filter((index) => breadthOf(movable.axes[index], sight) > SHALLOWEST)
    .map((index) => ({ key: `arrow ${index}`, movable, axes: [index] }));
}

/** How far along each of a handle's axes a line of sight passes. Null if it runs away from them. */
export function amountsAt({ movable, axes }: DragHandle, ray: Ray, sight: Vec3): number[] | null {
  const first = movable.axes[axes[0]];
  const second = axes.length > 1 ? movable.axes[axes[1]] : cross(first, sight);
  const normal = cross(first, second);
  const approach = dot(ray.direction, normalize(normal));
  if (approach * dot(sight, normal) >= 0 || Math.abs(approach) < SHALLOWEST / 5) return null;
  const offset = subtract(ray.origin, movable.origin);
  const met = along(offset, ray.direction, -dot(offset, normal) / dot(ray.direction, normal));
  const dual = times(normal, 1 / dot(normal, normal));
  return [dot(cross(met, second), dual), dot(cross(first, met), dual)].slice(0, axes.length);
}
