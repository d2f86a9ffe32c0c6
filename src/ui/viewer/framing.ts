import { Box3, MathUtils, Matrix4, PerspectiveCamera, Quaternion, Vector3, type Vector2 } from 'three';
import type { Pose } from '../../engine/result.js';

const FIELD_OF_VIEW = 30;
export const GLIDE_MILLISECONDS = 260;

/** From the model towards the eye. The top view leans a hair to the front so that y points up the screen. */
export const directions = {
  corner: new Vector3(0.52, -1, 0.8).normalize(),
  front: new Vector3(0, -1, 0),
  top: new Vector3(0, -1e-4, 1).normalize(),
  side: new Vector3(1, 0, 0),
};
export type ViewDirection = keyof typeof directions;

/** Where the camera is. */
export interface Viewpoint {
  readonly target: Vector3;
  /** From the target towards the eye. */
  readonly direction: Vector3;
  /** Of the eye in full perspective. It gives a flat view its scale too. */
  readonly distance: number;
  /** From 0, in full perspective, to 1, in parallel projection. */
  readonly flatness: number;
  /** How far right of and below the middle of the view the target is, as shares of its size. */
  readonly shift: Vector2;
  /** The z axis, unless the camera rides with the cursor. */
  readonly up?: Vector3;
}

/** A view along an axis is flat, so that what lines up in the model lines up on the screen. */
export function flatnessAlong({ x, y, z }: Vector3): number {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1 - 1e-6 ? 1 : 0;
}

export function newCamera(): PerspectiveCamera {
  const camera = new PerspectiveCamera(FIELD_OF_VIEW);
  camera.up.set(0, 0, 1);
  return camera;
}

/** Half the height that is in view at this distance. */
export function halfHeightAt(distance: number): number {
  return distance * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
}

export function boxAround(arrays: readonly Float32Array[]): Box3 {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (const positions of arrays) {
    for (let axis = 0; axis < 3; axis++) {
      let least = min[axis];
      let most = max[axis];
      for (let i = axis; i < positions.length; i += 3) {
        const value = positions[i];
        if (value < least && value !== -Infinity) least = value;
        if (value > most && value !== Infinity) most = value;
      }
      min[axis] = least;
      max[axis] = most;
    }
  }
  return new Box3(new Vector3(...min), new Vector3(...max));
}

export function corners({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))),
  );
}

/** Turns x, y and z to the pose's right, forward and up. */
export function orientationOf(pose: Pose): Quaternion {
  const forward = new Vector3(...pose.forward).normalize();
  const right = forward
    .clone()
    .cross(new Vector3(...pose.up))
    .normalize();
  return new Quaternion().setFromRotationMatrix(
    new Matrix4().makeBasis(right, forward, right.clone().cross(forward)),
  );
}

/** Turns about the z axis and tilts separately, so that the horizon stays level on the way. */
export function between(from: Viewpoint, to: Viewpoint, progress: number): Viewpoint {
  const bearing = ({ direction }: Viewpoint) => Math.atan2(direction.y, direction.x);
  const tilt = ({ direction }: Viewpoint) => Math.asin(direction.z);
  const turn = MathUtils.euclideanModulo(bearing(to) - bearing(from) + Math.PI, 2 * Math.PI) - Math.PI;
  const around = bearing(from) + turn * progress;
  const above = MathUtils.lerp(tilt(from), tilt(to), progress);
  return {
    target: from.target.clone().lerp(to.target, progress),
    direction: new Vector3(Math.cos(around), Math.sin(around), Math.tan(above)).normalize(),
    distance: MathUtils.lerp(from.distance, to.distance, progress),
    flatness: MathUtils.lerp(from.flatness, to.flatness, progress),
    shift: from.shift.clone().lerp(to.shift, progress),
  };
}
